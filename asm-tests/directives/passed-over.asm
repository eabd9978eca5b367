;! 6811 2.0
; What the original lets pass without a word.
	.module	first
	.module	first
	.module	second			; warning the first name counts
	.area	ROM	(ABS,CON)	; warning make the area overlaid
	.org	0x12345			; warning is cut to 0x2345
	.ifdef	.
	.byte	1			; 01
	.endif
