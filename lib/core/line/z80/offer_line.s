; vtgi_offer_line(ends in HL), as ../offer_line.c defines it.
	.module offer_line
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_offer_line::
	ex de,hl
	ld a,(_vtgi_context+G_EXACT)
	ld hl,#_vtgi_context+G_DASHED+1
	or a,(hl)
	ld hl,#_vtgi_context+G_INVERTER+1
	or a,(hl)
	ld a,#0
	ret nz
	push de
	ex de,hl
	call _vtgi_ends_visible
	pop de
	ret z
	ld bc,#HOOK_PATH
	call vtgi_find_hook
	ret z
	ld hl,#1
	push hl
	call vtgi_call_hook
	ld a,e
	ret
