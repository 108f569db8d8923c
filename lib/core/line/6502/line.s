; vtgx_line(), as ../line.c defines it. y1 comes in A and X, the rest on cc65's stack.
	.include "core/driver/layout.inc"
	.export _vtgx_line
	.import _vtgi_context, _vtgi_enter, _vtgi_offer_line, _vtgi_draw_line, incsp8
	.importzp sp

_vtgx_line:
	pha
	txa
	pha
	ldy #7
	lda (sp),y
	tax
	dey
	lda (sp),y
	jsr _vtgi_enter
	pla
	sta ends+7
	pla
	sta ends+6
	ldy #0
	.repeat 6, i
	lda (sp),y
	sta ends + 4 - (i & 6) + (i & 1)
	iny
	.endrepeat
	jsr incsp8
	lda _vtgi_context+G_MAP+1
	ora _vtgi_context+G_WIDE+1
	bne general
	lda #<ends
	ldx #>ends
	jsr _vtgi_offer_line
	tax
	beq general
	rts

general:
	lda #<ends
	ldx #>ends
	jmp _vtgi_draw_line

	.bss
ends:	.res 8
