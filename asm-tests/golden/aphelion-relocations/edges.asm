; Each relocation at the edges of its range. The area starts at `origin`.
	.globl	origin, bottom, top
	.area	CODE
	.bndry	8
	.8byte	bottom, top			; WORD
	.8byte	origin - 0x8000, origin + 0x7FFF
	call	origin + 0x20 + 0x7FFFFFFC	; CALL, at origin + 0x20
	call	origin + 0x28 - 0x80000000
	bz	a0, origin + 0x34 + 0xFFFFC	; A branch counts from origin + 0x34
	bn	a0, origin + 0x38 - 0x100000
	fcall	bottom				; FCALL
	fcall	top - 3
	li	a0, bottom			; LI
	li	a0, top
	li	a0, origin - 0x8000
	.byte	0xEE
	.8byte	top, origin + 0x7FFF		; WORD_UNALIGNED
