; The functions of ../cell_dots.c.
	.include "core/context/figure_layout.inc"
	.include "core/driver/layout.inc"
	.include "core/math/word_block.inc"
	.export _vtgi_cell_dots, _vtgi_turn_dots
	.import _vtgi_context, _vtgi_erase_cells, _vtgx_cell_glyph
	.import _vtgi_box_visible, _vtgi_box_cut, _vtgi_put_solid_box
	.import popax, shrax3, tosudiva0
	.importzp ptr1, ptr2

QUARTER_TURN = 900

	begin_words DOT_WORDS
	words at_x, at_y
	words dots_x0, dots_y0, dots_x1, dots_y1
	words part_x0, part_y0, part_x1, part_y1
	words old_x0, old_y0, old_x1, old_y1
	words pixel_x, pixel_y
	words width, height
	words base_y		; the row below the cell
	words glyph
	bytes column, 1
	bytes bits, 1
	bytes diagonal, 1
	bytes is_styled, 1	; turned or slanted: `dots` counts from the cell's corner, not from 0, 0
	end_words ALL_WORDS

angle = ptr2

; Nothing calls this while `part` is being drawn, so it may borrow that.
_vtgi_turn_dots:
	store ptr1
	take part_x0, 8
	jsr turn_part
	ldy #7
:	lda part_x0,y
	sta (ptr1),y
	dey
	bpl :-
	rts

turn_part:
	load _vtgi_context+G_TEXT_ANGLE
	store angle
turn:	lda angle
	ora angle+1
	beq turned
	copy_box old_x0, part_x0
	ldx #0
	ldy #4
	jsr turn_corner
	ldx #4
	ldy #0
	jsr turn_corner
	jsr take_quarter
	bcs turn
	add_box_limited part_x0, old_x0	; a diagonal step is a level one and an upright one
turned:	rts

; X is a corner's place in the box, and Y the other's.
turn_corner:
	sec
	.repeat 2, i
	lda #0
	sbc old_y0+i,y
	sta part_x0+i,x
	lda old_x0+i,x
	sta part_y0+i,x
	.endrepeat
	rts

; Clears the carry if the angle was less than a quarter turn.
take_quarter:
	sec
	lda angle
	sbc #<QUARTER_TURN
	sta angle
	lda angle+1
	sbc #>QUARTER_TURN
	sta angle+1
	rts

; The point is on cc65's stack, and the code in A.
_vtgi_cell_dots:
	ldx #0
	jsr _vtgx_cell_glyph
	store glyph
	jsr popax
	store ptr1
	take at_x, 4
	lda _vtgi_context+G_MODE
	pha
	cmp #MODE_REPLACE
	bne :+
	push_constant at_x
	load _vtgi_context+G_TEXT_WIDTH
	jsr _vtgi_erase_cells
:	jsr measure_dots
	lda width		; a board's cell may be too small to give each dot a pixel
	ora width+1
	beq :+
	lda height
	ora height+1
:	bne :+
	jmp cell_done
:
	ldy #0
next_column:
	sty column
	load glyph
	store ptr1
	lda (ptr1),y
	sta bits
	copy dots_x0, dots_x1
	increment dots_x0
	add dots_x1, width
	load base_y
	store dots_y1
gap:	clc
	lda dots_y1
	adc #1
	sta dots_y0
	lda dots_y1+1
	adc #0
	sta dots_y0+1
next_dot:
	lda bits
	beq column_done
	clc
	lda dots_y1
	adc height
	sta dots_y1
	lda dots_y1+1
	adc height+1
	sta dots_y1+1
	lsr bits
	bcc gap
	lda bits
	lsr a
	bcs next_dot
	jsr fill_dots
	jmp next_dot
column_done:
	ldy column
	iny
	cpy #TEXT_GLYPH_COLUMNS
	bne next_column
cell_done:
	pla
	sta _vtgi_context+G_MODE
	rts

measure_dots:
	load _vtgi_context+G_TEXT_WIDTH
	jsr pushax
	lda #TEXT_CELL_WIDTH
	jsr tosudiva0
	store width
	.assert TEXT_CELL_HEIGHT = 8, error
	load _vtgi_context+G_TEXT_HEIGHT
	jsr shrax3
	store height
	load _vtgi_context+G_TEXT_ANGLE
	store angle
	ora angle+1
	ora _vtgi_context+G_TEXT_SLANTED
	sta is_styled
:	lda angle
	ora angle+1
	sta diagonal
	jsr take_quarter
	bcs :-
	lda is_styled
	bne from_corner
	copy dots_x1, at_x
	copy base_y, at_y
	decrement dots_x1
	decrement base_y
	rts
from_corner:
	load_constant $FFFF
	store dots_x1
	store base_y
	rts

fill_dots:
	lda is_styled
	bne styled
	load_constant dots_x0
	jsr _vtgi_box_visible
	tay
	beq :+
	load_constant dots_x0
	jmp _vtgi_put_solid_box
:	copy_box part_x0, dots_x0
	jmp cut_part

styled:	lda diagonal
	ora _vtgi_context+G_TEXT_SLANTED
	bne by_rows
	copy_box part_x0, dots_x0
fill_part:
	jsr turn_part
	add_point part_x0, at_x
	add_point part_x1, at_x
	load_constant part_x0
	jsr _vtgi_box_visible
	tay
	bne put_part
cut_part:
	push_constant part_x0
	load_constant _vtgi_context+G_CLIP
	jsr _vtgi_box_cut
	tay
	beq done
put_part:
	load_constant part_x0
	jmp _vtgi_put_solid_box
done:	rts

; Slanted dots fall into rows, and diagonal ones into pixels.
by_rows:
	copy pixel_y, dots_y0
row:	less dots_y1, pixel_y
	bcs done
	copy pixel_x, dots_x0
pixel:	less dots_x1, pixel_x
	bcs row_done
	copy_point part_x0, pixel_x
	lda diagonal
	bne :+
	copy pixel_x, dots_x1
:	copy_point part_x1, pixel_x
	lda _vtgi_context+G_TEXT_SLANTED
	beq :+
	add part_x0, pixel_y
	add part_x1, pixel_y
:	jsr fill_part
	increment pixel_x
	jmp pixel
row_done:
	increment pixel_y
	jmp row
