; The functions of ../fill_rect.c.
	.module fill_rect
	.include "core/driver/layout.inc"
	.area _CODE

_vtgx_fill_rect::		; g in HL, x0 in DE, the rest on the stack
	call _vtgi_enter
	ld (box),de
	pop bc
	pop hl
	ld (box+2),hl
	pop hl
	ld (box+4),hl
	pop hl
	ld (box+6),hl
	push bc
	ld hl,#box
	ld a,(_vtgi_context+G_MAP+1)
	or a,a
	call nz,_vtgi_map_corners
	ld hl,#box
	ld de,(_vtgi_context+G_PATTERNED)
	ld a,d
	or a,a
	jr z,_vtgi_fill
	ld de,#_vtgi_context+G_PATTERN
_vtgi_fill::			; the box in HL, the pattern in DE
	push de
	push hl
	call _vtgi_box_order
	pop hl
	push hl
	call _vtgi_box_visible
	pop hl
	push hl
	ld de,#_vtgi_context+G_CLIP
	call z,_vtgi_box_cut
	pop hl
	pop de
	or a,a
	ret z
	jp vtgi_put_box

	.area _VTGI
box:	.ds 8
