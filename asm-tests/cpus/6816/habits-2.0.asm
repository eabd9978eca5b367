;! 6816 2.0
	jmp	1,0x2344,x		; 4B 01 23 44
	jmp	#1,0x2344,y		; 5B 01 23 44
	jmp	1,,z16		; 6B 01 00 00
	jsr	1,0x2344,x		; 89 01 23 44
	jsr	1,0x2344,y		; 99 01 23 44
	jsr	1,0x2344,z		; A9 01 23 44
	jsr	1,0x2344		; FA 01 23 44
	jmp	1,0x2344		; 70 01 23 44 warning the CPU needs 7A
	jsr	16,0		; FA 10 00 00 warning the banks are 0 to 15
	sted ; 27 73 warning needs an address
	movb	1,y,5		; 30 01 00 05 warning the CPU will use x
	mac	#16,#1		; 7B 01 warning does not fit
	ldaa	#300		; 75 2C warning does not fit
	lde	5,y8		; 37 55 00 05
	bset	5,1		; 39 01 00 05
	brset	200,x,#1,.		; 8B 01 C8 FA
	jmp	0x2344		; error <q> a bank
	jmp	1,2,x8		; error <a> bank,offset,x
	bra	.+134		; error <r> 1 byte beyond
	.setdp	0x100		; error <b> at address 0
	ldaa	0x10000,x	; 45 00 warning does not fit in 16 bits
