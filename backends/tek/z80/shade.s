; The twin of ../shade.c, which has the reasons.
	.module tek_shade
	.include "tek/z80/board.inc"
	.area _CODE

_vtgi_tek_reach::		; HL: x, DE: y
	ld bc,(_vtgi_tek_board+BEAM_X)
	call distance
	ex de,hl
	ld bc,(_vtgi_tek_board+BEAM_Y)
	call distance
	ld a,e
	sub a,l
	ld a,d
	sbc a,h
	ret nc
	ex de,hl
	ret

distance:			; HL = |HL dots - BC units|, in dots
	srl b
	rr c
	srl b
	rr c
	xor a,a
	sbc hl,bc
	ret p
	sub a,l
	ld l,a
	sbc a,a
	sub a,h
	ld h,a
	ret

_vtgi_tek_stroke::		; HL: the line
	ld de,#ends
	ld bc,#8
	ldir
	ld hl,(ends)
	ld de,(ends+4)
	or a,a
	sbc hl,de
	jr nz,line
	ld hl,(ends+2)
	ld de,(ends+6)
	sbc hl,de
	jr nz,line
	ld a,(_vtgi_tek_board+IS_4014)
	ld hl,#_vtgi_tek_board+STYLE
	or a,(hl)
	jr nz,line
	ld hl,(ends)

; A stroke of no length on a 4010 in the solid style. HL: x, DE: y.
vtgi_tek4010_dot::
	push hl
	push de
	call _vtgi_tek_reach
	dec de
	ld a,(_vtgi_tek_board+LIT)
	dec a
	or a,d
	or a,e			; 0 if a lit dot is its neighbour
	pop hl
	add hl,hl
	add hl,hl
	ex de,hl
	pop hl
	add hl,hl
	add hl,hl
	jr nz,lone_dot
	ld a,(_vtgi_tek_board+MODE)
	cp a,#GS
	jp z,_vtgi_tek_draw
lone_dot:
	call _vtgi_tek_move
	jp vtgi_tek_draw_again

line:	ld hl,(ends)
	ld de,(ends+2)
	call _vtgi_tek_reach
	push de
	ld hl,(ends+4)
	ld de,(ends+6)
	call _vtgi_tek_reach
	pop hl
	ld a,e
	sub a,l
	ld a,d
	sbc a,h
	jr nc,in_order
	push de
	ld hl,(ends)
	ld de,(ends+4)
	ld (ends+4),hl
	ld (ends),de
	ld hl,(ends+2)
	ld de,(ends+6)
	ld (ends+6),hl
	ld (ends+2),de
	pop hl
in_order:
	dec hl
	ld a,h
	or a,l
	ld c,a			; C: 0 if the nearer end is next to the beam
	ld hl,(ends+4)
	add hl,hl
	add hl,hl
	ld (ends+4),hl
	ld hl,(ends+6)
	add hl,hl
	add hl,hl
	ld (ends+6),hl
	ld hl,(ends+2)
	add hl,hl
	add hl,hl
	ex de,hl
	ld hl,(ends)
	add hl,hl
	add hl,hl
	ld a,(_vtgi_tek_board+STYLE)
	or a,a
	jr nz,general
	ld a,(_vtgi_tek_board+LIT)
	dec a
	or a,c
	jr nz,apart
	ld a,(_vtgi_tek_board+MODE)
	cp a,#GS
	jr nz,apart
	call _vtgi_tek_draw
	call far_end
	call _vtgi_tek_is_at
	or a,a
	ret nz
draw:	call far_end
	jp _vtgi_tek_draw

apart:	ld a,(_vtgi_tek_board+IS_4014)
	or a,a
	jr nz,general
	call _vtgi_tek_move	; all that vtgi_tek_vector() would do on a 4010
	jr draw

general:
	ld (ends),hl
	ld (ends+2),de
	ld hl,#ends
	jp _vtgi_tek_vector

far_end:
	ld hl,(ends+4)
	ld de,(ends+6)
	ret

	.area _VTGI
ends:	.ds 8
