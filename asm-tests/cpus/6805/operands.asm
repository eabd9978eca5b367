;! 6805 2.0 5.44
	.globl	ext
s = 0x1234
	lda	*255			; B6 FF
	lda	*256			; error <d> outside the direct page
	lda	s			; C6 12 34
	lda	,x			; F6
	lda	0,x			; E6 00
	lda	255,x			; E6 FF
	lda	256,x			; D6 01 00
	lda	-1,x			; D6 FF FF
	lda	later,x			; E6 34
	lda	ext,x			; D6 00 00
	lda	*ext,x			; E6 00
	lda	1,a			; error <a> not an index register
	lda	x			; error <a> no index register (x) mode
	jsr	#1			; error <a> no immediate
	lda	1,2			; error <q> only one operand
	sta	#1			; error <a> no immediate
; These have only the short modes.
	neg	a			; 40
	neg	x			; 50
	neg	5			; 30 05
	neg	ext			; 30 00
	neg	ext,x			; 60 00
	bset	#7,*255			; 1E FF
	bset	#8,*1			; error <a> there is no bit 8
	bset	1,*1			; error <a> the bit number must be an immediate
	bset	#1,ext			; error <a> it takes direct (*n)
	brclr	#0,*1,.+130		; 01 01 7F
	brclr	#0,*1,.+131		; error <a> 1 byte beyond
	mul				; error <o> .hc05
later = 0x34
	lda				; error <q> it takes immediate (#n), direct
