; vtgi_map_corners(box in A and X), as ../map_corners.c defines it.
	.include "core/driver/layout.inc"
	.export _vtgi_map_corners, vtgi_map_in_place
	.import _vtgi_context, _vtgi_box_order, vtgi_begin_feature, jmpvec, incax4, decax4

_vtgi_map_corners:
	ldy _vtgi_context+G_MAP+1
	beq :+
	jsr vtgi_map_in_place
	jsr incax4
	jsr vtgi_map_in_place
	jsr decax4
:	jmp _vtgi_box_order

; Maps the point at A and X, and keeps those.
vtgi_map_in_place:
	ldy _vtgi_context+G_MAP+1
	beq done
	sta point
	stx point+1
	ldy #G_MAP
	jsr vtgi_begin_feature
	jsr get_point
	jsr jmpvec
get_point:
	lda point
	ldx point+1
done:	rts

	.bss
point:	.res 2
