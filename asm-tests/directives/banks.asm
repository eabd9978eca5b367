;! check 5.44 5.50
	.area	EARLY	(BANK=ROM)
	.bank	ROM	(BASE=0x8000, SIZE=0x100, MAP=1, FSFX=_rom)
	.bank	ROM	(SIZE=0x100)
	.bank	ROM	(BASE=0)	; error <m> another BASE
	.bank	RAM	(START=0)	; error <u> not a parameter
	.bank	RAM	(FSFX="_r")	; error <q> without quotes
	.bank	RAM	(FSFX=/../r)	; error <q> cannot name a folder
	.area	LOST	(BANK=NONE)	; error <u> no bank 'NONE'
	.area	LATE	(BANK=ROM)
	.area	LATE	(BANK=RAM)	; error <m> other attributes
	.area	WIDE
	.bndry	0x8000			; error <c> no common multiple
