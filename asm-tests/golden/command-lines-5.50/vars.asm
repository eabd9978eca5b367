	.area	VARS
count::	.byte	first
first	=	second
second	=	third
third	=	fourth
fourth	=	7
