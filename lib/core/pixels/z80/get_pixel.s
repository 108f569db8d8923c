; vtgx_get_pixel(g in HL, x in DE, y on the stack), as ../get_pixel.c defines it.
	.module get_pixel
	.include "core/driver/layout.inc"
	.include "core/context/figure_layout.inc"
	.area _CODE

_vtgx_get_pixel::
	call _vtgi_enter
	ld (box),de
	pop hl
	ex (sp),hl
	ld (box+2),hl
	ld a,#BLOCK_FEATURE_READBACK
	ld de,#name
	call _vtgi_require
	or a,a
	jr z,failed
	ld de,#box
	ld bc,(_vtgi_context+G_MAP)
	ld a,b
	or a,a
	call nz,vtgi_call_hook
	ld hl,(box)
	ld (box+4),hl
	ld de,(_vtgi_context+G_MEMORY_WIDTH)
	or a,a
	sbc hl,de
	jr nc,failed
	ld hl,(box+2)
	ld (box+6),hl
	ld de,(_vtgi_context+G_MEMORY_HEIGHT)
	or a,a
	sbc hl,de
	jr nc,failed
	ld bc,#HOOK_READ
	call vtgi_find_hook
	ld hl,#1
	push hl
	ld hl,#pixel
	ld (hl),#0
	push hl
	ld de,#box
	call vtgi_call_hook
	ld de,(pixel)
	xor a,a
	ld d,a
	ld hl,(_vtgi_context+G_LINK)
	or a,h
	ret z
	ld bc,#LINK_STATUS
	add hl,bc
	ld a,(hl)
	or a,a
	ret z
failed:	ld de,#-1
	ret

name:	.asciz "readback"

	.area _VTGI
pixel:	.ds 1
box:	.ds 8
