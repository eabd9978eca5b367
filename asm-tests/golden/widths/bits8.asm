	.8bit
	.hilo
	.area	CODE
	.blkb	0x12
here:	.byte	here
