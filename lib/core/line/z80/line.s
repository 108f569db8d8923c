; vtgx_line(g in HL, x0 in DE, the rest on the stack), as ../line.c defines it.
	.module line
	.include "core/driver/layout.inc"
	.area _CODE

_vtgx_line::
	call _vtgi_enter
	ld (ends),de
	pop bc
	pop hl
	ld (ends+2),hl
	pop hl
	ld (ends+4),hl
	pop hl
	ld (ends+6),hl
	push bc
	ld a,(_vtgi_context+G_MAP+1)
	ld hl,#_vtgi_context+G_WIDE+1
	or a,(hl)
	jr nz,general
	ld hl,#ends
	call _vtgi_offer_line
	or a,a
	ret nz
	.if FOR_SPEED
	ld h,a			; vtgi_draw_line() would offer it again
	ld l,a
	ld (_vtgi_context+G_PHASE),hl
	ld b,a
	ld de,#ends
	jp vtgi_declined_line
	.endif
general:
	ld hl,#ends
	jp _vtgi_draw_line

	.area _VTGI
ends:	.ds 8
