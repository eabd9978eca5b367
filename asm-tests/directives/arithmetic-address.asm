;! 6811 5.44 5.50
	.word	-4/2			; 7F FE
	.word	0x12345>>4		; 02 34
	.word	0x8000*2/2		; 00 00
	.ascii	"\\\q"			; 5C 5C 71
	.ascii	"é"			; 43 29 warning --charset
	.ascis	""			; 80
