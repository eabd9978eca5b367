	.area	_CODE
	ld	a,#2
	ld	(0x2000),a
	call	far
	.area	_CODE_2
far:	ld	hl,#saved
	ret
	.area	_DATA_1
saved:	.ds	1
