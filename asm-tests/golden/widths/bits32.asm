	.32bit
	.lohi
	.area	CODE
	.blkb	0x12
here:	.4byte	here
