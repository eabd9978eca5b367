;! 6811 2.0
; Habits from other assemblers.
size	equ	5		; error <o> write 'size = value'
loop	nop			; error <o> a label needs a colon
5:	nop			; error <q> written 5$:
	.db	"abc"		; error <o> store a string with .ascii
	ldaa	(1,x)		; error <q> round brackets only group
	.include "inc/label.inc" ; error <m> read more than once
	.include "inc/label.inc" ; error <m> read more than once
