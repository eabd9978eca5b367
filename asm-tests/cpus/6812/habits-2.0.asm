;! 6812 2.0
	.globl far
	dbne	a,5		; 04 20 02 warning only if this area is linked at address 0
	dbne	a,far		; error <r>
	ldaa	5		; B6 00 05
	call	5,300		; 4A 00 05 2C warning does not fit
	adca	*0x134		; 99 34 warning outside the direct page
	.setdp	0x101		; error <b> a multiple of 0x100
	.hcs12 ; error <o> 5.44
