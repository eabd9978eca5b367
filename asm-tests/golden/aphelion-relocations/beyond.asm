; Each of these is one step outside its range, or off its alignment. The area starts at `origin`.
	.globl	origin
	.area	CODE
	call	origin + 0x80000000
	call	origin + 8 - 0x80000004
	bz	a0, origin + 0x14 + 0x100000
	bn	a0, origin + 0x18 - 0x100004
	call	origin + 2
	fcall	origin + 2

	.area	ASKEW
	call	origin
	fcall	origin
	li	a0, origin

	.area	DATA (ABS)
	.org	8
	.8byte	origin
