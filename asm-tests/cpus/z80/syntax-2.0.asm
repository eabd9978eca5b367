;! z80 2.0
	.globl	far
c = 0x10
ix = 0x20
	jp	c+1		; C3 11 00
	ld	a,(c+1)		; 3A 11 00
	ld	a,(ix+1)	; 3A 21 00 warning a symbol here, not a register
	ld	a,5		; error <a> write #n for the value itself or (n)
	out	(far+1),a	; D3 01 warning does not relocate a port
	ld	a,(iy+1)	; error <u> a symbol here, not a register
	bit	0x10000,b	; CB 40 warning does not fit in 16 bits
	jr	0x10081		; 18 81 warning does not fit in 16 bits
