; vtgi_turn_step(point in DE, `along` and `up` on the stack), as ../turn.c defines it.
; It keeps the sine and cosine of the last angle, as the factors that vtgi_quarter_sine() uses.
	.module turn
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_turn_step::
	pop bc
	pop hl
	ld (along),hl
	pop hl
	ld (up),hl
	push bc
	push de
	ld hl,(_vtgi_context+G_TEXT_ANGLE)
	ld de,(angle)
	or a,a
	sbc hl,de
	call nz,new_angle
	ld hl,(along)
	call _vtgi_upright
	ex de,hl
	call by_sine
	push de
	ld hl,(up)
	call by_cosine
	pop hl
	call _vtgi_add
	push de			; the step in y
	ld hl,(up)
	call _vtgi_level
	ex de,hl
	call by_sine
	call negate
	push de
	ld hl,(along)
	call by_cosine
	pop hl
	call _vtgi_add
	pop bc
	pop hl
	call add_step
	ld d,b
	ld e,c
add_step:			; DE to the coordinate at HL, which it steps past
	push hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	call _vtgi_add
	pop hl
	ld (hl),e
	inc hl
	ld (hl),d
	inc hl
	ret

new_angle:
	add hl,de
	ld (angle),hl
	ex de,hl
	ld hl,#0x8000
	call _vtgi_sine
	ld (sine),de
	ld hl,#0x8000
	ld de,(angle)
	call _vtgi_cosine
	ld (cosine),de
	ret

by_sine:			; from HL to DE
	ld de,(sine)
	ld bc,#_vtgi_sine
	jr by_factor
by_cosine:
	ld de,(cosine)
	ld bc,#_vtgi_cosine
by_factor:			; DE is negated, and BC the function to ask if it has saturated
	push bc
	ld a,d
	xor a,h
	ld c,a
	bit 7,d
	call nz,negate
	ld a,d
	or a,#0x80
	and a,e
	inc a
	jr nz,known
	ld de,(angle)
	ret
known:	ld a,c
	pop bc
	push af
	ex de,hl
	bit 7,d
	call nz,negate
	ex de,hl
	call vtgi_by_sine
	pop af
	rla
	ret c
negate:	xor a,a
	sub a,e
	ld e,a
	sbc a,a
	sub a,d
	ld d,a
	ret

	.area _VTGI
along:	.ds 2
up:	.ds 2

; Start-up code clears these, and no step is turned by an angle of 0.
	.area _DATA
angle:	.ds 2
sine:	.ds 2
cosine:	.ds 2
