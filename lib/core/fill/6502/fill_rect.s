; The functions of ../fill_rect.c.
	.include "core/driver/layout.inc"
	.export _vtgx_fill_rect, _vtgi_fill
	.import _vtgi_context, _vtgi_map_corners, _vtgi_box_order, _vtgi_box_cut, _vtgi_put_solid_box
	.import vtgi_take_corners, vtgi_begin_feature, jmpvec, popax, pushax

_vtgx_fill_rect:
	jsr vtgi_take_corners
	sta box
	stx box+1
	jsr _vtgi_map_corners
	lda #<(_vtgi_context+G_PATTERN)
	sta pattern
	lda _vtgi_context+G_PATTERNED+1
	beq :+
	lda #>(_vtgi_context+G_PATTERN)
:	sta pattern+1		; nothing lies in page 0
	jmp cut

_vtgi_fill:
	sta pattern
	stx pattern+1
	jsr popax
	sta box
	stx box+1
	jsr _vtgi_box_order
cut:	jsr get_box
	jsr pushax
	lda #<(_vtgi_context+G_CLIP)
	ldx #>(_vtgi_context+G_CLIP)
	jsr _vtgi_box_cut
	tax
	beq done
	lda pattern+1
	bne patterned
	jsr get_box
	jmp _vtgi_put_solid_box

patterned:
	ldy #G_PATTERNED
	jsr vtgi_begin_feature
	jsr get_box
	jsr pushax
	lda pattern
	ldx pattern+1
	jmp jmpvec

get_box:
	lda box
	ldx box+1
done:	rts

	.bss
box:	.res 2
pattern:
	.res 2
