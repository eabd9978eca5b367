;! 8051 2.0
	mov	a,0x123			; E5 23 warning is cut
	mov	a,Psw			; E5 D0
	push	a			; error <a> direct address is acc
	ajmp	0x100a5			; 01 A5 warning does not fit in 16 bits
