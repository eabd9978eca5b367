	.module	main
	.bank	ROM	(BASE=0x100)
	.globl	count
	.area	CODE	(BANK=ROM)
start:	ld	hl,#count
	jp	start
	.end	start
