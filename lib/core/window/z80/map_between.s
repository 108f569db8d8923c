; vtgi_map_between(point in HL, from in DE, to on the stack), as ../map_between.c defines it.
	.module map_between
	.area _CODE

_vtgi_map_between::
	pop bc
	pop iy
	push bc
	push de
	ex (sp),ix		; IX: from, IY: to
	call axis
	inc ix
	inc ix
	inc iy
	inc iy
	call axis
	pop ix
	ret

; Maps the coordinate at HL, and steps past it.
axis:	push hl
	push iy
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	ld e,0(ix)
	ld d,1(ix)
	ld c,e
	ld b,d
	call _vtgi_distance
	push de			; how far the value is from from0
	ld e,c
	ld d,b
	ld b,a			; B: FFh while the offset is negative
	ld l,4(ix)
	ld h,5(ix)
	call _vtgi_distance
	xor a,b
	ld b,a
	push de			; the span
	ld e,0(iy)
	ld d,1(iy)
	ld l,4(iy)
	ld h,5(iy)
	call _vtgi_distance
	xor a,b
	pop bc
	pop hl
	push af
	push bc
	srl b
	rr c
	push bc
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
signed:	pop iy
	ld l,0(iy)
	ld h,1(iy)
	call _vtgi_add
	pop hl
	ld (hl),e
	inc hl
	ld (hl),d
	inc hl
	ret
