; vtgi_map_point(point in HL, x in DE, y on the stack), as ../map_point.c defines it.
	.module map_point
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_map_point::
	pop af
	pop bc
	push af
	push hl
	ld (hl),e
	inc hl
	ld (hl),d
	inc hl
	ld (hl),c
	inc hl
	ld (hl),b
	pop de
	ld bc,(_vtgi_context+G_MAP)
	ld a,b
	or a,a
	ret z
	jp vtgi_call_hook
