; vtgx_plot(g in HL, x in DE, y on the stack), as ../plot.c defines it.
	.module plot
	.include "core/driver/layout.inc"
	.area _CODE

_vtgx_plot::
	call _vtgi_enter
	pop hl
	pop bc
	ld a,(_vtgi_context+G_MAP+1)
	or a,a
	jr nz,general
	call vtgi_inside
	jr z,done
	push bc
	push hl
	ld hl,(_vtgi_context+G_DRIVER)
	ld bc,#HOOK_POINT
	add hl,bc
	ld c,(hl)
	inc hl
	ld b,(hl)
	inc b
	dec b
	jp nz,vtgi_call_hook	; which takes x and y where they are
	pop hl
	pop bc
general:
	push hl
	ld (at),de
	ld (at+2),bc
	ld hl,#at
	jp _vtgi_draw_point

done:	jp (hl)

	.area _VTGI
at:	.ds 4
