;! 6811 2.0 5.44 5.50 sdcc
	.include	"inc/part.inc"		; 11
	.include	/inc\outer.inc/		; 11
	.byte	INNER				; 07
	.include	"inc/faulty.inc"	; error <u> 'nowhere'
	.include	"absent.inc"		; error <i> the working folder
	.incbin	"inc/six.bin"			; 41 42 43 44 45 46
	.incbin	"inc/six.bin", 4		; 45 46
	.incbin	"inc/six.bin", 1, 2		; 42 43
	.incbin	"inc/six.bin", , 1		; 41
	.incbin	"inc/six.bin", 5, 9		; 46
	.incbin	"inc/six.bin", 6		; error <i> has 6 bytes
	.include	nofile.inc		; error <i> put the name between quotes
