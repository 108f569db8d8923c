; The functions of ../box_cut.c, with the box in HL and the limit in DE.
	.module box_cut
	.area _CODE

_vtgi_box_order::
	ld d,h
	ld e,l
	ld bc,#4
	add hl,bc
	call order
	inc hl
order:	call compare
	ret nc
	dec de
	ld a,(hl)
	ld (de),a
	ld (hl),b
	dec de
	dec hl
	ld a,(hl)
	ld (de),a
	ld (hl),c
	inc hl
	inc de
	inc de
	ret

_vtgi_box_cut::
	push hl
	call raise
	call raise
	push hl
	call lower
	call lower
	pop hl
	pop de
	call compare
	inc hl
	call nc,compare
	sbc a,a
	inc a
	ret

lower:	call compare
	jr c,kept
	jr take
raise:	call compare
	jr nc,kept
take:	dec hl
	ld (hl),c
	inc hl
	ld (hl),b
kept:	inc hl
	ret

; Takes the int at DE into BC, and sets the carry if that at HL is less. DE moves on 2, and HL 1.
compare:
	ld a,(de)
	ld c,a
	inc de
	ld a,(de)
	ld b,a
	inc de
	ld a,(hl)
	sub a,c
	inc hl
	ld a,(hl)
	sbc a,b
	jp po,signed
	cpl
signed:	rla
	ret
