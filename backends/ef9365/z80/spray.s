; The functions of ../spray.c, with the point in HL and the bits on the stack.
	.module spray
	.include "ef9365/chip.inc"
	.area _CODE

_vtgi_ef_dots_across::
	call arguments
	jr across
next_x:	inc de
across:	add a,a
	call c,dot
	jr nz,next_x
	ret

_vtgi_ef_dots_up::
	call arguments
	jr up
next_y:	inc hl
up:	srl a
	call c,dot
	jr nz,next_y
	ret

; Leaves x in DE, y in HL and the bits in A.
arguments:
	pop iy
	pop bc
	dec sp
	pop af
	push bc
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld c,(hl)
	inc hl
	ld h,(hl)
	ld l,c
	jp (iy)

dot:	push af
	push de
	push hl
	call vtgi_ef_dot
	pop hl
	pop de
	pop af
	ret
