; vtgi_map_by(point in HL, axes in DE), as ../map_by.c defines it.
	.module map_by
	.area _CODE

_vtgi_map_by::
	call axis
	push af
	call axis
	pop bc
	or a,b
	ret

; Maps the coordinate at HL by the axis at DE, and steps past both.
axis:	push hl
	ld c,(hl)
	inc hl
	ld b,(hl)
	ex de,hl
	ld e,(hl)
	inc hl
	ld d,(hl)		; from
	inc hl
	push hl
	ld h,b
	ld l,c
	call _vtgi_distance
	pop hl
	xor a,(hl)		; reversed
	inc hl
	push hl
	push af
	ld c,(hl)
	inc hl
	ld b,(hl)		; span
	inc hl
	push bc
	srl b
	rr c
	push bc
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a			; size
	call _vtgi_muldiv
	bit 7,d
	jr z,in_range
	ld de,#0x7FFF
in_range:
	pop af
	jr z,signed
	ld hl,#0
	sbc hl,de
	ex de,hl
signed:	pop hl
	ld bc,#4
	add hl,bc
	ld a,(hl)
	inc hl
	ld b,h
	ld c,l
	ld h,(hl)
	ld l,a			; to
	call _vtgi_add
	pop hl
	ld (hl),e
	inc hl
	ld (hl),d
	inc hl
	ld a,d
	add a,#0x40
	and a,#0x80
	ld d,b
	ld e,c
	inc de
	ret
