;! h8 2.0 5.44 5.50
	bra	.+3			; 40 01 warning odd distance
	.globl	far
; The registers decide the size.
	mov	r1l,r2h			; 0C 92
	mov	r1,sp			; 0D 17
	mov	spl,sph			; 0C F7
	add	#1,r0l			; 88 01
	cmp	r1,r2			; 1D 12
; Other spellings
	and	#0x7F,ccr		; 06 7F
	orc	#0x80			; 04 80
	ldc	r1l			; 03 09
	stc	r1l			; 02 09
	blos	.			; 43 FE
	bhis	.			; 44 FE
	adds.w	#1,r1			; 0B 01
	mov	@-2,r0			; 6B 00 FF FE
; The top page
	mov	0xFEFF,r0l		; 6A 08 FE FF
	mov	0xFF00,r0l		; 28 00
	mov	r0l,@port		; 38 20
	mov	far,r0l			; 6A 08 00 00
	mov	*@far,r0l		; 28 00
	mov	*0xFF10,r0		; 6B 00 FF 10
	bset	#7,far+1		; 7F 01 70 70
	mov	*0xFEFF,r0l		; error <a> 0xFF00 to 0xFFFF
	bclr	#0,0x10			; error <a> 0xFF00 to 0xFFFF
	.setdp	0xFE00			; error <b> always at 0xFF00
port = 0xFF20
; Boundaries
	mov	#-128,r0l		; F8 80
	mov	#255,r0l		; F8 FF
	mov	#-129,r0l		; error <a> -128 to 255
	mov	#256,r0l		; error <a> -128 to 255
	bld	#8,r0l			; error <a> 0 to 7, not 8
	bld	#far,r0l		; error <a> must be known now
	subs	#3,r0			; error <a> 1 or 2
	jmp	@@0xFE			; 5B FE
	jmp	@@0x100			; error <a> 0x00 to 0xFF
	bra	.+128			; 40 7E
	bra	.+130			; error <a> 1 byte beyond
	bra	.-126			; 40 80
; Wrong operands
	mov	r0l,r1			; error <a> r1h and r1l
	add.w	#1,r0l			; error <a> takes rn as its source
	add	r0h,#1			; error <a> with rnB as its source, 'add' takes rnB
	push	r0l			; error <a> the 16-bit register is r0
	adds	2,r0			; error <a> starts with '#'
	mov	@-r1,r0			; error <a> the source comes first
	mov	@r1l,r0			; error <a> only a 16-bit register
	mov	@[2,r1l],r0		; error <a> only a 16-bit register
	.db	1			; 01
	nop				; error <b> odd address
	nop				; 00 00
