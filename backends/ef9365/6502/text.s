; vtgi_ef_text(g, at, codes, count), as ../text.c defines it.
	.include "core/driver/layout.inc"
	.include "ef9365/chip.inc"
	.export _vtgi_ef_text
	.import _vtgi_context, _vtgi_ef_begin, _vtgi_ef_set_size, _vtgi_ef_move, _vtgi_ef_send_codes
	.import pushax, ldaxysp, popax, incsp4, incsp8

UPWARDS = 900
text = _vtgi_context+G_TEXT	; width, height, angle, slanted

_vtgi_ef_text:
	jsr pushax
	lda text+4
	ora text+5
	beq :+
	lda text+4
	cmp #<UPWARDS
	bne decline
	lda text+5
	cmp #>UPWARDS
	bne decline
	lda #EF_VERTICAL
:	ldx text+6
	beq :+
	ora #EF_TILTED
:	jsr _vtgi_ef_begin
	tax
	beq decline
	lda text
	ldx #$FF
	sec
:	inx
	sbc #EF_CELL_WIDTH
	bcs :-
	lda text+2
	lsr a
	lsr a
	lsr a
	jsr _vtgi_ef_set_size
	ldy #5
	jsr ldaxysp
	jsr _vtgi_ef_move
	jsr popax
	jsr _vtgi_ef_send_codes
	jmp incsp4

decline:
	lda #0
	tax
	jmp incsp8
