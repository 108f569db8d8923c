; vtgi_muldiv(a in HL, b in DE, c and divisor on the stack), as ../muldiv.c defines it.
	.module muldiv
	.area _CODE

_vtgi_muldiv::
	ld b,h
	ld c,l
	ld hl,#0
	ld a,#16
multiply:			; DEHL = BC * DE
	add hl,hl
	rl e
	rl d
	jr nc,next
	add hl,bc
	jr nc,next
	inc de
next:	dec a
	jr nz,multiply

	pop iy
	pop bc
	add hl,bc
	jr nc,added
	inc de
added:	pop bc
	ex de,hl		; HLDE / BC; the quotient's bits enter DE from the right
	or a,a
	sbc hl,bc
	jr nc,too_large
	add hl,bc
	ld a,#16
divide:	sla e
	rl d
	adc hl,hl
	jr c,exceeds
	sbc hl,bc
	jr nc,fits
	add hl,bc
	jr shifted
exceeds:
	or a,a
	sbc hl,bc
fits:	inc e
shifted:
	dec a
	jr nz,divide
	jp (iy)

too_large:
	ld de,#0xFFFF
	jp (iy)
