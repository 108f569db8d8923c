; vtgi_paint_stroke_label(g on the stack, label in A and X), as ../stroke_label.c defines it.
	.include "core/context/figure_layout.inc"
	.include "core/driver/layout.inc"
	.include "core/math/word_block.inc"
	.export _vtgi_paint_stroke_label
	.import _vtgi_context, _vtgi_stroke_glyph, _vtgi_stroke_letters, _vtgi_next_character
	.import _vtgi_text_step, _vtgi_stroke, _vtgi_muldiv, _vtgi_scale
	.import incsp2, aslax1, asrax2, shrax1, shrax2, shrax3, tosudiva0
	.importzp ptr1, ptr2, tmp1, tmp2, tmp3

FINE = 256			; steps to a grid unit
CAPITAL_CELL = 8 * FINE + FINE / 2
SMALL_CELL = 9 * FINE + FINE / 2
COARSEST_HEIGHT = 18
MOST_HALVINGS = 4

	begin_words LABEL_WORDS
	words at_x, at_y, text	; a vtgi_label
	words width, right, top, cell
	words travelled		; along the baseline, to this cell
	words origin_x, origin_y
	words start_x, start_y, end_x, end_y
	words pen_x, pen_y, slope_x, slope_y, bend_x, bend_y
	words along, up
	words glyph
	bytes squat, 1
	bytes lift, 1
	bytes halvings, 1
	bytes down, 1
	bytes chords, 1
	end_words DOT_WORDS

_vtgi_paint_stroke_label:
	store ptr1
	jsr incsp2
	take at_x, LABEL_SIZE
	iny
	sty travelled
	sty travelled+1
	sty squat
	sty halvings
	load _vtgi_context+G_TEXT_WIDTH
	store width
	store right
	load _vtgi_context+G_TEXT_HEIGHT
	store top
	jsr pushax
	decrement right
	decrement top
	lda _vtgi_context+G_DOT
	jsr tosudiva0
halve:	inc halvings
	ldy halvings
	cpy #MOST_HALVINGS
	beq character
	cpx #0
	bne :+
	cmp #COARSEST_HEIGHT + 1
	bcc character
:	jsr shrax2
	jmp halve

character:
	load text
	store ptr1
	ldy #0
	lda (ptr1),y
	beq done
	copy_point origin_x, at_x
	push_constant origin_x
	push travelled
	lda #0
	tax
	jsr _vtgi_text_step
	load_constant text
	jsr _vtgi_next_character
	jsr draw_character
	add_limited travelled, width
	jmp character
done:	rts

draw_character:
	tay
	ldx #0
	stx lift
	and #GLYPH_SMALL_LETTERS
	cmp #GLYPH_SMALL_LETTERS
	load_constant CAPITAL_CELL
	bcc :+
	load_constant SMALL_CELL
:	store cell
	tya
	cmp #GLYPH_FIRST_COMPOSITE
	bcc draw_glyph
	sbc #GLYPH_FIRST_COMPOSITE
	asl a
	tay
	lda _vtgi_stroke_letters+1,y
	pha			; the mark
	cpx #>CAPITAL_CELL
	bne :+
	cmp #GLYPH_GRAVE
	bcc :+
	cmp #GLYPH_RING + 1
	bcs :+
	inc squat
:	lda _vtgi_stroke_letters,y
	jsr draw_glyph
	lsr squat
	rol lift
	pla

draw_glyph:
	ldx #0
	jsr _vtgi_stroke_glyph
	store glyph
part:	jsr next_byte
	cmp #GLYPH_INCLUDE
	bne lift_pen
	jsr next_byte
	tay
	lda glyph
	pha
	lda glyph+1
	pha
	tya
	jsr draw_glyph
	pla
	sta glyph+1
	pla
	sta glyph
	jmp part

pen_up:	jsr next_byte
lift_pen:
	ldx #0
	stx down
stroke:	cmp #GLYPH_PEN_UP
	beq pen_up
	cmp #GLYPH_END
	bne :+
	rts
:	jsr draw_to
	jsr next_byte
	jmp stroke

; Gives the glyph's next byte, and leaves (ptr1),Y at the one after it.
next_byte:
	load glyph
	store ptr1
	increment glyph
	ldy #0
	lda (ptr1),y
	iny
	rts

; Draws to the point in A, or the curve that it controls.
draw_to:
	tax
	and #GLYPH_CONTROL
	bne draw_curve
	sta pen_x
	sta pen_y
	txa
	jsr split_point
	sta pen_x+1
	stx pen_y+1
	jmp go

; Turns the point in A into high bytes of half fine steps: x in A, and y in X.
split_point:
	pha
	lsr a
	lsr a
	lsr a
	and #$1E
	tax
	pla
	and #GLYPH_COLUMN_BITS
	asl a
	rts

goal = tmp2			; the high byte of an axis of the curve's end
is_control = tmp3		; not 0 if that end controls the next curve

draw_curve:
	txa
	jsr split_point
	sta along		; for now, the control point
	stx up
	lda (ptr1),y
	pha
	and #GLYPH_CONTROL
	sta is_control
	bne :+
	increment glyph
:	pla
	jsr split_point
	stx chords
	ldy #0
	jsr start_curve
	lda chords
	ldy #2
	jsr start_curve
	lda #1
	ldx halvings
:	asl a
	dex
	bne :-
	sta chords
:	add_box pen_x, slope_x	; the slopes to the pen, then the bends to the slopes
	jsr go
	dec chords
	bne :-
	rts

; Sets out on a parabola to the end in A. Y is 0 for the x axis and 2 for the y axis.
start_curve:
	sec
	sbc along,y
	ldx is_control
	beq :+
	cmp #$80		; between two control points, the curve passes through their middle
	ror a
:	sta goal
	sec
	lda #0
	sbc pen_x,y
	sta ptr1		; from the pen to the control point
	lda along,y
	sbc pen_x+1,y
	sta ptr1+1
	sec
	lda #0
	sbc ptr1
	pha
	lda goal
	sbc ptr1+1
	tax
	pla
	jsr for_each_chord
	jsr for_each_chord
	store ptr2
	asl a
	sta bend_x,y
	txa
	rol a
	sta bend_x+1,y
	load ptr1
	jsr aslax1
	jsr for_each_chord
	clc
	adc ptr2
	sta slope_x,y
	txa
	adc ptr2+1
	sta slope_x+1,y
	rts

; Divides the int in A and X by the number of a curve's chords, rounding down. Keeps Y.
for_each_chord:
	sta tmp1
	txa
	ldx halvings
:	cmp #$80
	ror a
	ror tmp1
	dex
	bne :-
	tax
	lda tmp1
	rts

; Moves or draws to the pen.
go:	load pen_y
	jsr shrax1
	store up
	ldy squat
	beq :+
	jsr shrax3
	store along
	subtract up, along
	load_constant GLYPH_BASELINE * FINE / 8
	store along
	add up, along
:	lda lift
	beq :+
	inc up+1
:	push up
	push top
	push_constant GLYPH_GRID_TOP * FINE / 2
	load_constant GLYPH_GRID_TOP * FINE
	jsr _vtgi_muldiv
	store up

	load pen_x		; measured from the middle, so that both halves are rounded alike
	jsr shrax1
	.repeat GLYPH_GRID_MIDDLE
	dex
	.endrepeat
	jsr pushax
	push right
	load cell
	jsr _vtgi_scale
	store along
	load right
	jsr shrax1
	store start_x		; free until the end is moved there
	add along, start_x
	lda _vtgi_context+G_TEXT_SLANTED
	beq :+
	load up
	jsr asrax2
	store start_x
	add_limited along, start_x

:	copy_point start_x, end_x
	copy_point end_x, origin_x
	lda _vtgi_context+G_TEXT_ANGLE
	ora _vtgi_context+G_TEXT_ANGLE+1
	bne turned
	add_point_limited end_x, along
	jmp placed
turned:	push_constant end_x
	push along
	load up
	jsr _vtgi_text_step
placed:	lda down
	bne :+
	inc down
	rts
:	load_constant start_x
	jmp _vtgi_stroke
