; vtgi_dot_label(label in A and X), as ../dot_label.c defines it.
	.include "core/context/figure_layout.inc"
	.include "core/driver/layout.inc"
	.include "core/math/word_block.inc"
	.export _vtgi_dot_label
	.import _vtgi_context, _vtgi_turn_dots, _vtgi_cell_dots, _vtgi_next_character
	.import _vtgi_box_visible, _vtgi_box_cut, _vtgx_cell_glyph
	.import vtgi_find_hook, jmpvec, tosudivax, tosumulax
	.importzp ptr1, tmp1

FIRST_PLAIN = $20

	begin_words LABEL_WORDS
	words at_x, at_y, text	; what is left of the vtgi_label
	words step_x, step_y, step_x1, step_y1
	words cell_x0, cell_y0, cell_x1, cell_y1
	words bounds_x0, bounds_y0, bounds_x1, bounds_y1
	words columns, count
	bytes has_glyphs, 1	; 0 on a diagonal
	bytes code, 1
	end_words DOT_WORDS

_vtgi_dot_label:
	store ptr1
	take at_x, LABEL_SIZE
	sty has_glyphs
	lda #0
	ldx #<(cell_x1 - step_x - 1)
:	sta step_x,x
	dex
	bpl :-
	load _vtgi_context+G_TEXT_WIDTH
	store step_x
	store step_x1
	store cell_x1
	load _vtgi_context+G_TEXT_HEIGHT
	store cell_y1
	decrement cell_x1
	decrement cell_y1
	lda _vtgi_context+G_TEXT_SLANTED
	beq :+
	add cell_x1, cell_y1
:	jsr is_turned
	beq find_bounds
	load_constant step_x
	jsr _vtgi_turn_dots
	load_constant cell_x0
	jsr _vtgi_turn_dots
	lda step_x
	ora step_x+1
	beq find_bounds
	lda step_y
	ora step_y+1
	beq find_bounds
	inc has_glyphs

find_bounds:
	jsr point_at_text
	beq done
	ldx #3
:	lda at_x,x
	sta bounds_x0,x
	sta bounds_x1,x
	dex
	bpl :-
	add_box_limited bounds_x0, cell_x0
	load_constant bounds_x0
	jsr _vtgi_box_visible
	tay
	beq cut_cell
	jsr offer_string
	bne find_bounds
	jsr next_code
	jsr offer_character
	tay
	bne advance
	beq as_dots
cut_cell:
	jsr next_code
	push_constant bounds_x0
	load_constant _vtgi_context+G_CLIP
	jsr _vtgi_box_cut
	tay
	beq advance
as_dots:
	push_constant at_x
	lda code
	jsr _vtgi_cell_dots
advance:
	add_point_limited at_x, step_x
	jmp find_bounds

is_turned:
	lda _vtgi_context+G_TEXT_ANGLE
	ora _vtgi_context+G_TEXT_ANGLE+1
done:	rts

; Points (ptr1),Y at the text, and sets the zero flag at its end.
point_at_text:
	load text
	store ptr1
	ldy #0
	lda (ptr1),y
	rts

next_code:
	load_constant text
	jsr _vtgi_next_character
	sta code
	rts

; Gives A = 0 unless the driver has drawn it.
offer_character:
	lda _vtgi_context+G_BOARD_FONT
	beq offer_glyph
	ldy #HOOK_CHARACTER
	jsr begin_at
	lda code
	ldx #0
	jmp jmpvec
offer_glyph:
	lda has_glyphs
	beq declined
	ldy #HOOK_GLYPH
	jsr vtgi_find_hook
	beq declined
	lda code
	ldx #0
	jsr _vtgx_cell_glyph
	store columns
	ldy #HOOK_GLYPH
	jsr begin_at
	load columns
	jmp jmpvec

begin_at:
	jsr vtgi_begin_hook
	push at_x
	push at_y
declined:
	lda #0
	rts

; Offers the ASCII characters whose cells show whole. Sets the zero flag if none was drawn.
offer_string:
	lda _vtgi_context+G_BOARD_FONT
	beq declined
	jsr is_turned
	bne declined
	ldy #HOOK_TEXT
	jsr vtgi_find_hook
	beq declined
	load _vtgi_context+G_CLIP+4
	store count
	subtract count, bounds_x1
	push count
	load step_x
	jsr tosudivax
	cpx #0
	bne :+
	cmp #$FF
	bne :++
:	lda #$FE
:	sta tmp1		; how many cells may follow the first
	jsr point_at_text
:	lda (ptr1),y
	cmp #FIRST_PLAIN
	bcc :+
	cmp #TEXT_STAND_IN
	bcs :+
	cpy tmp1
	iny
	bcc :-
:	sty count
	tya
	beq declined
	begin_hook HOOK_TEXT
	push_constant at_x
	push text
	lda count
	ldx #0
	jsr jmpvec
	store count
	tay
	beq :++
	add text, count
	jsr point_at_text
	beq :+
	push step_x
	load count
	jsr tosumulax
	store count
	add at_x, count
:	lda #1
:	rts
