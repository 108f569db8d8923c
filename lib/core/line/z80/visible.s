; The functions of ../visible.c. Each takes its pointer in HL, and answers in A and the zero flag.
; A clip box is never negative, so unsigned comparisons also turn negative coordinates away.
	.module visible
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_ends_visible::
_vtgi_box_visible::
	call _vtgi_point_visible
	ret z
_vtgi_point_visible::		; leaves HL behind the point
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld c,(hl)
	inc hl
	ld b,(hl)
	inc hl
vtgi_inside::			; for x in DE and y in BC, which it keeps
	push hl
	xor a,a
	ld hl,(_vtgi_context+G_CLIP+4)
	sbc hl,de
	jr c,answer
	ld hl,(_vtgi_context+G_CLIP+6)
	sbc hl,bc
	jr c,answer
	ld hl,(_vtgi_context+G_CLIP)
	scf
	sbc hl,de
	jr nc,answer
	ld hl,(_vtgi_context+G_CLIP+2)
	sbc hl,bc
	rla
answer:	pop hl
	or a,a
	ret
