; The twin of ../aim.c.
	.module vis3_aim
	.include "vis3/z80/figure.inc"
	.area _CODE

LEFTWARDS = 2
FALLING = 4

_vtgi_vis3_aim::		; HL: the point
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld c,(hl)
	inc hl
	ld b,(hl)
	push bc
	ld hl,(_vtgi_vis3_shared_figure+START_X)
	ld (_vtgi_vis3_shared_figure+START_X),de
	ex de,hl
	xor a,a
	ld c,a			; C: the octant
	sbc hl,de
	jp p,rightwards
	call negate
	ld c,#LEFTWARDS
rightwards:
	ex (sp),hl
	ld de,(_vtgi_vis3_shared_figure+START_Y)
	ld (_vtgi_vis3_shared_figure+START_Y),hl
	or a,a
	sbc hl,de
	jp p,rising
	call negate
	set 2,c			; FALLING
rising:	pop de
	ld b,#LEFTWARDS		; B: the bit that means backwards
	ld a,e
	sub a,l
	ld a,d
	sbc a,h
	jr nc,sorted
	ex de,hl
	inc c			; steep
	ld b,#FALLING
sorted:	ld (_vtgi_vis3_shared_figure+VALUE_D1),hl
	ex de,hl
	ld (_vtgi_vis3_shared_figure+VALUE_DC),hl
	ld (_vtgi_vis3_shared_figure+VALUE_D2),hl
	ld a,c
	and a,b
	jr nz,halve
	dec hl
halve:	sra h
	rr l
	ld (_vtgi_vis3_shared_figure+VALUE_D),hl
	ld a,c
	jp _vtgi_vis3_slope

negate:	xor a,a
	sub a,l
	ld l,a
	sbc a,a
	sub a,h
	ld h,a
	ret
