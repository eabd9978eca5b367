;! 6811 2.0 5.44 sdcc
; Three passes resolve two forward references in a row, and no more.
	.db	two		; 05
two	=	one
	.db	three		; 00
three	=	second		; warning only in the last pass
second	=	one
one	=	5
