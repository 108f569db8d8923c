; vtgi_walk_rim(), as ../walk_rim.c defines it. IY holds `room` throughout.
	.module walk_rim
	.area _CODE

ROOM = 0
SPARE = 2
UP = 4
ACROSS = 6
PART = 8
HEIGHT = 10
PACE = 12
PACE_REST = 14
STRIDE = 16
STEPS = 18

_vtgi_walk_rim::
	ld hl,(_vtgi_the_rim+PART)
	ld de,(_vtgi_the_rim+STRIDE)
	add hl,de
	ld bc,(_vtgi_the_rim+HEIGHT)
	ld a,(_vtgi_the_rim+STEPS)
	ld iy,(_vtgi_the_rim+ROOM)
	ld de,(_vtgi_the_rim+UP)
	sbc hl,bc
	jr nc,one_more
	add hl,bc
	jr stepped
one_more:
	add iy,de
	inc a
stepped:
	ld (_vtgi_the_rim+PART),hl
	add hl,hl
	push hl			; twice `part`

	ld hl,(_vtgi_the_rim+PACE)	; HL gathers what `room` loses
	ld b,a
	or a,a
	jr z,risen
rise:	add hl,de
	inc de
	inc de
	djnz rise
	ld (_vtgi_the_rim+UP),de
risen:	ex (sp),hl
	ex de,hl

	ld hl,(_vtgi_the_rim+SPARE)
	ld bc,(_vtgi_the_rim+PACE_REST)
	or a,a
	sbc hl,bc
	ld b,a
	inc b
	jr spent
spend:	or a,a
	sbc hl,de
spent:	djnz spend
	ld de,(_vtgi_the_rim+HEIGHT)
	or a,a
	sbc hl,de
	pop bc
	jp p,borrowed
borrow:	inc bc
	add hl,de
	jr nc,borrow
borrowed:
	ld (_vtgi_the_rim+SPARE),hl
	push bc

	ld hl,(_vtgi_the_rim+PACE_REST)
	ld bc,(_vtgi_the_rim+STRIDE)
	inc a
	jr paced
quicken:
	add hl,bc
	add hl,bc
paced:	dec a
	jr nz,quicken
	ld bc,(_vtgi_the_rim+PACE)
	bit 7,h
	jr nz,carried
	or a,a
carry:	inc bc
	sbc hl,de
	jr nc,carry
carried:
	ld (_vtgi_the_rim+PACE),bc
	ld (_vtgi_the_rim+PACE_REST),hl

	pop bc
	push iy
	pop hl
	or a,a
	sbc hl,bc
	ld de,(_vtgi_the_rim+ACROSS)
	jp p,inside
narrow:	bit 7,d
	jr nz,inside
	add hl,de
	dec de
	dec de
	jr nc,narrow
inside:	ld (_vtgi_the_rim+ROOM),hl
	ld (_vtgi_the_rim+ACROSS),de
	inc de
	srl d
	rr e
	ret
