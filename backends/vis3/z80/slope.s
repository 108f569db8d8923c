; The twin of ../slope.c, which has the reasons.
	.module vis3_slope
	.include "vis3/z80/figure.inc"
	.area _CODE

LINE = 0x08

_vtgi_vis3_slope::		; A: the octant
	ld hl,#0
	ld (_vtgi_vis3_shared_figure+MASK),hl
	ld c,a
	ld b,h
	ld de,(_vtgi_vis3_shared_figure+VALUE_DC)
	ld a,d
	or a,e
	jr z,store
	ld hl,#directions
	add hl,bc
	ld a,(hl)
	or a,#LINE
	ld c,a
	ld hl,(_vtgi_vis3_shared_figure+VALUE_D1)
	ld a,h
	or a,l
	jr z,straight
	ld de,(_vtgi_vis3_shared_figure+VALUE_D2)
	sbc hl,de
	jr z,diagonal
	ld (_vtgi_vis3_shared_figure+VALUE_D2),hl
	ld de,(_vtgi_vis3_shared_figure+VALUE_D)
	add hl,de
	ld (_vtgi_vis3_shared_figure+VALUE_D),hl
	ld l,c
	ld h,#4
store:	ld (_vtgi_vis3_shared_figure+TYPE),hl	; L: the type, H: the count
	ret

straight:
	sbc hl,de
	ld (_vtgi_vis3_shared_figure+VALUE_D),hl
	ld a,c
	inc a
	and a,#6
	or a,#LINE
	ld l,a
	ld h,#2
	jr store

diagonal:
	ld l,c
	set 0,l
	inc h
	jr store

directions:
	.db 2, 3, 5, 4, 1, 0, 6, 7
