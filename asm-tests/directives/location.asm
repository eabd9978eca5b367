;! 6811 2.0 5.44 5.50 sdcc
	.area	ROM	(ABS)
	.org	0x100
start:	.blkb	1
	.ds	1
	.rmb	1
	.rs	1
	.blkw	2
	.blk3	1
	.blk4	1
	.byte	. - start		; 0F
	.even
	.byte	. - start		; 10
	.odd
	.byte	. - start		; 11
	.odd
	.byte	. - start		; 13
	.bndry	8
	.byte	. - start		; 18
	. = . + 7
	.byte	. - start		; 20
	.bndry	0			; error <q> 1 or more
	. = 0x200			; error <.> set an address with .org
	.area	MOVABLE
	.org	0x100			; error <o> 'MOVABLE' is relocatable
	.area	OTHER	(REL,OVER)	; error <u> did you mean OVR
	.area	ROM	(REL)		; error <m> other attributes
	.area	BOTH	(REL,ABS)	; warning REL is ignored
