;! 6811 2.0
	.area	PAGE0 (pag)
	.ds	2
flag: .ds 1
	.area	CODE
	.setdp	0,PAGE0
	ldaa	flag			; B6 00 02
	ldaa	*flag			; 96 02
	ldaa	256,x			; error <d> outside the range 0 to 255
	jmp	*5			; error <a> no direct
	clr	*256			; error <d> outside the direct page
	bset	5,#1			; error <a> write '*'
; Only a whole operand is a register.
x = 4
	ldaa	x+1			; 96 05
	ldaa	#-128			; 86 80
	ldaa	#-129			; 86 7F warning does not fit in 8 bits
	anda	#~0x80			; 84 7F
	ldx	#-0xE000		; CE 20 00
	ldaa	0x10001,x		; error <d> the offset 65537
	ldaa	*0x10001		; error <d> 0x10001 is outside
	ldaa				; error <q> it takes immediate (#n), direct
	ldaa	#1,x			; error <a> an immediate value cannot be indexed
