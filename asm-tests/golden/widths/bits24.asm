	.24bit
	.hilo
	.area	CODE
	.blkb	0x12
here:	.3byte	here
