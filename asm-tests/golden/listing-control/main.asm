	.title	Listing control
	.sbttl	First part
	.area	CODE
	.macro	twice	value
	.byte	value
	.byte	value
	.endm
	twice	1
	.list	(me)
	twice	2
	.nlist	(me)
	.list	(meb)
	twice	3
	.nlist
	nop			; hidden
	.list
	.nlist	(bin,cyc)
	nop			; without its byte
	.list	(src,!)
	nop			; the text alone
	.list
	.page
	.sbttl	Second part
	.msg	/Nearly done/
	rts
