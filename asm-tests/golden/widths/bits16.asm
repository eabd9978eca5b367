	.16bit
	.lohi
	.area	CODE
	.blkb	0x12
here:	.word	here
