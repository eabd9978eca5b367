;! check 5.50
	.byte	$@1F			; 1F
	.byte	^b101, ^o17, ^xFF, ^h 1F	; 05 0F FF 1F
	.byte	^x(10+10)+10, 1^^x10	; 2A 11
	.word	^x(0d10)		; 0D 10
	.ascii	/\351/			; E9
	.radix	16
	.byte	10, 10.			; 10 0A
	.radix	10			; warning leaves the radix at 16
	.byte	10			; 10
	.radix	16			; error <q> it is read in radix 16
	.radix	8
	.radix	10.
	.enabl	(csn)			; warning does nothing
	.byte	010, 0d10, 0x10		; 0A 0A 10
	.dsabl	(csn)
	.enabl	(fast)			; error <u> not an option
	.asciz	/a/(13)(10)/b/		; 61 0D 0A 62 00
	.long	1			; 00 00 00 01
	.dl	2			; 00 00 00 02
	.macro	entry	name, size=4
	.byte	name, size
	.endm
	entry	1			; 01 04
	entry	size=2, 3		; 03 02
	entry	width=2			; error <q> no parameter 'width'
	.trace
	.ntrace
first:	.psharea
	.area	ELSEWHERE
	.blkl	1
	.byte	0xAA			; AA
	.poparea
	.byte	. - first		; 00
	.poparea			; error <q> no area was saved
	.word				; 00 00
	.macro	.long	value
	.byte	value
	.endm
	.long	1			; 01
