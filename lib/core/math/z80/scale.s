; vtgi_scale(value in HL, numerator in DE, denominator on the stack), as ../scale.c defines it.
	.module scale
	.area _CODE

_vtgi_scale::
	pop af
	pop bc
	push af
	push hl
	ex de,hl
	bit 7,d
	call nz,negate
	or a,a
	sbc hl,bc
	jr z,scaled
	add hl,bc
	push bc
	srl b
	rr c
	push bc
	call _vtgi_muldiv
scaled:	bit 7,d
	jr z,signed
	ld de,#0x7FFF
signed:	pop af
	rla
	ret nc
negate:	xor a,a
	sub a,e
	ld e,a
	sbc a,a
	sub a,d
	ld d,a
	ret
