; The twin of ../straight.c.
	.module vis3_straight
	.include "vis3/z80/figure.inc"
	.area _CODE

LINE_RIGHT = 0x020A		; with the count of values
LINE_UP = 0x020C

_vtgi_vis3_run_figure::		; HL: the box
	ld de,#_vtgi_vis3_shared_figure+START_X
	ldi
	ldi
	ldi
	ldi
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	ld bc,(_vtgi_vis3_shared_figure+START_Y)
	xor a,a
	sbc hl,bc
	ex de,hl		; DE: the rise
	ld bc,(_vtgi_vis3_shared_figure+START_X)
	jr nz,upright
	sbc hl,bc
	ex de,hl
	ld bc,#LINE_RIGHT
	jr measured
upright:
	sbc hl,bc
	ret nz
	ld bc,#LINE_UP
measured:			; HL: 0, DE: the length
	ld (_vtgi_vis3_shared_figure+TYPE),bc
	ld (_vtgi_vis3_shared_figure+MASK),hl
	ld (_vtgi_vis3_shared_figure+VALUE_DC),de
	sbc hl,de
	ld (_vtgi_vis3_shared_figure+VALUE_D),hl
	inc a
	ret
