; The twin of ../reach.c.
	.module tek_reach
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
