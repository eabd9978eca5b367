;! 6809 2.0
; Only * gives direct addressing.
	.area PAGE
	.setdp
slot: .blkb 1
	lda	5		; B6 00 05
	lda	slot		; B6 00 00
	lda	*slot		; 96 00
	lda	*0x105		; 96 05 warning outside the direct page at 0x0000
	.setdp	0x100
	lda	*0x105		; 96 05
	lda	*5		; 96 05
	lda	*0x205		; 96 05 warning outside the direct page at 0x0100
	.setdp	0x123		; error <b> a multiple of 0x100
