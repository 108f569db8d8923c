; Where the 6502's vtgi_muldiv_in_place takes its arguments.
	.importzp ptr1, ptr2, ptr4

divisor = ptr1
factor = ptr2			; b, which follows the divisor in memory
high = ptr4			; c, which is shifted down with the product
	.assert factor = divisor+2, lderror
