;! 6811 5.44
	.ascii	"\301"			; 41 warning top bit
