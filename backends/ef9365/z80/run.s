; vtgi_ef_box(box in DE, pattern on the stack), as ../run.c defines it.
	.module run
	.area _CODE

_vtgi_ef_box::
	ld hl,#3
	add hl,sp
	ld a,(hl)		; nothing lies in page 0
	or a,a
	jr nz,area
	ld h,d
	ld l,e
	inc hl
	inc hl
	call same
	ld h,d
	ld l,e
	call nz,same
	jr nz,area
	call vtgi_ef_begin_solid
	jr z,area
	ex de,hl
	call _vtgi_ef_vector
	ld de,#1
	pop hl
	pop af
	jp (hl)
area:	jp _vtgi_ef_area

; Compares the coordinate at HL with that of the other corner.
same:	ld c,(hl)
	inc hl
	ld a,(hl)
	inc hl
	inc hl
	inc hl
	inc hl
	cp a,(hl)
	ret nz
	dec hl
	ld a,c
	cp a,(hl)
	ret
