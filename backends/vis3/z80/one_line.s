; The hook for paths. It draws a single line itself while the ink and the solid pattern are in
; force, and leaves every other call to ../path.c, which is its reference.
	.module vis3_one_line
	.include "core/driver/layout.inc"
	.include "vis3/z80/figure.inc"
	.area _CODE

GDC_FIGD = 0x6C

_vtgi_vis3_path::		; DE: the points; their count on the stack
	ld hl,#2
	add hl,sp
	ld a,(hl)
	dec a
	inc hl
	or a,(hl)
	jr nz,any_path
	ld hl,(_vtgi_context+G_COLOR)	; and the mode
	ld bc,(_vtgi_vis3_board+READY)
	sbc hl,bc
	jr nz,any_path
	ld (_vtgi_vis3_shared_figure+MASK),hl
	ld hl,(_vtgi_vis3_board+TILE)
	ld a,l
	and a,h
	inc a
any_path:
	jp nz,_vtgi_vis3_any_path
	ex de,hl
	ld de,#_vtgi_vis3_shared_figure+START_X
	ldi
	ldi
	ldi
	ldi
	push hl
	call _vtgi_vis3_cursor
	pop hl
	call _vtgi_vis3_aim
	ld a,#GDC_FIGD
	call _vtgi_vis3_describe
	pop hl
	pop de
	jp (hl)
