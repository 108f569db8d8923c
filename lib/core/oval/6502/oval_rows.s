; vtgi_oval_rows(g on the stack, oval in AX), as ../oval_rows.c defines it, and under its names.
	.include "core/oval/6502/words.inc"
	.export _vtgi_oval_rows
	.import _vtgi_context, _vtgi_oval_bounds, _vtgi_oval_reaches, _vtgi_box_cut
	.import _vtgi_fill, _vtgi_put_solid_box, _vtgi_sine, _vtgi_cosine
	.import _vtgi_ramp_start, _vtgi_ramp_step, pushax, incsp2, shrax1

ROWS_AT_A_TIME = 48
reaches = vtgi_word_table

variables_end .set ROWS_START
	variable OVAL, OVAL_SIZE
	variable VIEW, BOX_SIZE
	variable NEAREST
	variable FARTHEST
	variable TOP
	variable HALF_START		; the oval's start, counted from the present half
	variable FIRST
	variable LAST
	variable START
	variable END
	variable RISE
	variable RUN, BOX_SIZE
	variable FROM
	variable TO
	variable LOWER_HALF, 1
	variable LEFT_SIDE, 1
	variable ROW, 1			; where `reaches` has RISE
	variable RAY, RAMP_SIZE		; the side being worked on, from here
	variable RAY_TOP
	variable BEYOND
	variable ARC, BOX_SIZE
SIDE_SIZE = variables_end - RAY
	variable OTHER_SIDE, SIDE_SIZE
	variable ANGLE
	.assert variables_end <= REACH_START, error

; A run is counted from the centre until it is drawn.
LOW = RUN+X0
HIGH = RUN+X1
BOTTOM = RUN+Y0
; Free until the rows begin.
STEEP = ROW
UP = FROM
ACROSS = TO

_vtgi_oval_rows:
	ldy #OVAL
	jsr vtgi_fetch_oval
	ADDRESS OVAL
	jsr pushax
	ADDRESS VIEW
	jsr _vtgi_oval_bounds
	ADDRESS VIEW
	jsr pushax
	CONSTANT _vtgi_context+G_CLIP
	jsr _vtgi_box_cut
	tay
	bne visible
	jmp incsp2
visible:
	SUBTRACT VIEW+X0, OVAL+OVAL_X
	SUBTRACT VIEW+X1, OVAL+OVAL_X
	SUBTRACT VIEW+Y0, OVAL+OVAL_Y
	SUBTRACT VIEW+Y1, OVAL+OVAL_Y
	CLEAR NEAREST
	ldy #VIEW+Y0
	jsr vtgi_raise_word
	SET TOP, VIEW+Y1
	jsr turn_view
	RAISE NEAREST, VIEW+Y0
	RAISE TOP, VIEW+Y1
	jsr turn_view

some_rows:
	ADDRESS OVAL
	jsr pushax
	PUSH NEAREST
	CONSTANT reaches
	jsr pushax
	SET FARTHEST, TOP
	ldy #NEAREST
	jsr vtgi_subtract_word
	lda W+FARTHEST+1
	bne many
	lda W+FARTHEST
	cmp #ROWS_AT_A_TIME
	bcc counted
many:	lda #ROWS_AT_A_TIME-1
counted:
	pha
	ldx #0
	PUT FARTHEST
	ADD FARTHEST, NEAREST
	pla
	clc
	adc #2
	ldx #0
	jsr _vtgi_oval_reaches
	jsr put_halves
	SET NEAREST, FARTHEST
	jsr vtgi_next_word
	SAME FARTHEST, TOP
	bne some_rows
	jmp incsp2

turn_view:
	ldx #VIEW+Y0
	ldy #VIEW+Y1
	jmp vtgi_mirror_words

; Z if the oval is whole.
is_whole:
	lda W+OVAL+OVAL_SWEEP
	cmp #<FULL_TURN
	bne :+
	lda W+OVAL+OVAL_SWEEP+1
	cmp #>FULL_TURN
:	rts

; Compares the word at X with A and Y: N if it is less.
compare_with:
	sta W+ANGLE
	sty W+ANGLE+1
	ldy #ANGLE
	jmp vtgi_compare_words

.macro IS_BELOW word, value
	ldx #word
	lda #<(value)
	ldy #>(value)
	jsr compare_with
.endmacro

put_halves:
	SET HALF_START, OVAL+OVAL_START
	jsr is_whole
	bne :+
	jsr vtgi_clear_word
:	lda #0
next_half:
	sta W+LOWER_HALF
	SET START, HALF_START
	ldx #END
	jsr vtgi_set_word
	ldy #OVAL+OVAL_SWEEP
	jsr vtgi_add_word
	IS_BELOW END, 1
	bpl :+
	rts
:	IS_BELOW START, HALF_TURN
	php
	ldx #HALF_START
	jsr vtgi_subtract_word
	plp
	bpl :+
	jsr put_half
:	lda W+LOWER_HALF
	eor #1
	jmp next_half

put_half:
	SET FIRST, VIEW+Y0
	SET LAST, VIEW+Y1
	lda W+LOWER_HALF
	beq cut
	jsr mirror_angles
	MIRROR FIRST, LAST
	jsr is_whole
	bne cut
	IS_BELOW FIRST, 1
	jsr vtgi_raise_word
cut:	RAISE FIRST, NEAREST
	LOWER LAST, FARTHEST
	ldy #FIRST
	jsr vtgi_compare_words
	bpl :+
	rts
:	lda W+OVAL+OVAL_FILLED
	bne filled
	jsr put_side
	jsr mirror_angles
	lda #1
	jmp put_side

filled:	IS_BELOW START, 1
	bpl put_pie
	IS_BELOW END, HALF_TURN
	bmi put_pie
	jsr first_row
	SET LOW, VIEW+X1	; as wide as the oval, unless the clip box cuts it
	ldy #VIEW+X0
	jsr vtgi_subtract_word
	ldy #OVAL+OVAL_RADIUS_X
	jsr vtgi_subtract_word
	jsr vtgi_same_words
	bne cut_row
	jmp put_whole_rows
cut_row:
	jsr find_reach
	SET LOW, HIGH
	ldy #LOW
	jsr vtgi_mirror_words
	jsr put_row
	jsr next_row
	bne cut_row
no_rows:
	rts

put_pie:
	jsr aim
	jsr aim
	jsr first_row
pie_row:
	jsr follow_ray
	jsr turn_sides
	jsr follow_ray
	jsr cover_arc
	jsr turn_sides
	jsr cover_arc
	SET LOW, FROM
	SET HIGH, TO
	jsr put_row
	jsr next_row
	bne pie_row
	rts

follow_ray:
	SET TO, BEYOND
	COMPARE RAY_TOP, RISE
	bmi :+
	ADDRESS RAY
	jsr _vtgi_ramp_step
	PUT TO
:	jsr find_reach
	ldx #TO
	ldy #HIGH
	jmp vtgi_lower_word

cover_arc:
	jsr find_rim
	bmi no_rows
	COMPARE TO, FROM
	bpl :+
	SET FROM, LOW
	ldx #TO
	jsr vtgi_set_word
:	LOWER FROM, LOW
	ldx #TO
	ldy #HIGH
	jmp vtgi_raise_word

aim:	jsr find_arc
	CLEAR ANGLE
	ldy #START
	jsr vtgi_raise_word
	ADDRESS RAY
	jsr pushax
	ldy #OVAL+OVAL_RADIUS_Y
	jsr sine
	PUT RAY_TOP
	SET RAY+RAMP_STEPS, RAY_TOP
	CLEAR RAY+RAMP_VALUE
	ldy #OVAL+OVAL_RADIUS_X
	jsr cosine
	jsr pushax
	ldy W+RAY_TOP
	bne :+
	ldy W+RAY_TOP+1
	bne :+
	PUT RAY+RAMP_VALUE
	inc W+RAY+RAMP_STEPS
:	GET RAY+RAMP_STEPS
	jsr shrax1
	jsr pushax
	GET FIRST
	jsr _vtgi_ramp_start
	IS_BELOW START, QUARTER_TURN
	asl a
	CONSTANT $7FFF
	bcs :+
	CONSTANT $8001
:	PUT BEYOND
	jsr mirror_angles
turn_sides:
	ldx #SIDE_SIZE-1
:	ldy W+RAY,x
	lda W+OTHER_SIDE,x
	sta W+RAY,x
	tya
	sta W+OTHER_SIDE,x
	dex
	bpl :-
	ldx #FROM
	ldy #TO
	jmp vtgi_mirror_words

mirror_angles:
	CONSTANT HALF_TURN
	PUT ANGLE
	MIRROR START, END
	ldy #ANGLE
	jsr vtgi_add_word
	ldx #END
	jmp vtgi_add_word

; Of ANGLE, times the radius at Y.
sine:	jsr vtgi_push_word
	GET ANGLE
	jmp _vtgi_sine
cosine:	jsr vtgi_push_word
	GET ANGLE
	jmp _vtgi_cosine

; For the angle at Y. N if the rim is steep there.
find_end:
	ldx #ANGLE
	jsr vtgi_set_word
	ldy #OVAL+OVAL_RADIUS_X
	jsr cosine
	PUT LOW
	ldy #OVAL+OVAL_RADIUS_Y
	jsr sine
	PUT HIGH
	ldy #OVAL+OVAL_RADIUS_X
	jsr sine
	PUT ACROSS
	ldy #OVAL+OVAL_RADIUS_Y
	jsr cosine
	PUT UP
	SAME ACROSS, UP
	bne :+
	ldx #OVAL+OVAL_RADIUS_X
	ldy #OVAL+OVAL_RADIUS_Y
:	jmp vtgi_compare_words

; Adds 1 to the word at X, unless it is the largest.
give_way:
	jsr vtgi_next_word
	lda W+1,x
	bpl :+
	jmp vtgi_previous_word
:	rts

find_arc:
	CLEAR ARC+X0
	sta W+STEEP
	CLEAR ARC+Y0
	CONSTANT $7FFF
	PUT ARC+X1
	SET ARC+Y1, ARC+X1
	IS_BELOW START, QUARTER_TURN
	bmi :+
	inc W+ARC+Y1+1		; negative, so that no row is left
	rts
:	IS_BELOW START, 1
	bmi cut_end
	ldy #START
	jsr find_end
	sta W+STEEP
	SET ARC+X1, LOW
	SET ARC+Y0, HIGH
	bit W+STEEP
	bmi :+
	jsr vtgi_previous_word
	jmp cut_end
:	ldx #ARC+X1
	jsr give_way

cut_end:
	IS_BELOW END, QUARTER_TURN
	bpl found
	ldy #END
	jsr find_end
	php
	SET ARC+X0, LOW
	SET ARC+Y1, HIGH
	plp
	bmi steep_end
	bit W+STEEP
	bpl flat_end
	SUBTRACT LOW, ARC+X1
	IS_BELOW LOW, $FFFE	; more than 2 columns lie between the ends
	bpl steep_end
flat_end:
	ldx #ARC+Y1
	jmp give_way
steep_end:
	PREVIOUS ARC+X0
found:	rts

first_row:
	SET RISE, FIRST
	sec
	lda W+RISE
	sbc W+NEAREST
	asl a
	sta W+ROW
	rts

; Z if the last row is done.
next_row:
	SAME RISE, LAST
	beq :+
step_row:
	NEXT RISE
	inc W+ROW
	inc W+ROW
:	rts

; Sets HIGH to this row's reach, and leaves ROW in Y.
find_reach:
	ldy W+ROW
	lda reaches,y
	sta W+HIGH
	lda reaches+1,y
	sta W+HIGH+1
	rts

; N if the row has nothing of the arc.
find_rim:
	COMPARE RISE, ARC+Y0
	bmi none
	COMPARE ARC+Y1, RISE
	bmi none
	jsr find_reach
	lda reaches+2,y
	ldx reaches+3,y
	PUT LOW
	COMPARE LOW, HIGH
	bpl :+
	jsr vtgi_next_word
:	ldy #ARC+X0
	jsr vtgi_raise_word
	LOWER HIGH, ARC+X1
	ldy #LOW
	jmp vtgi_compare_words
none:	rts

; Carry if the next row has only the pixel above this one's.
continues:
	SAME RISE, LAST
	beq ends
	ldy #ARC+Y1
	jsr vtgi_same_words
	beq ends
	ldy W+ROW
	ldx #2
:	lda reaches,y		; this row and the next reach as far as HIGH,
	cmp W+HIGH
	bne ends
	lda reaches+1,y
	cmp W+HIGH+1
	bne ends
	iny
	iny
	dex
	bne :-
	sec			; and the one after that at most a pixel less
	lda W+HIGH
	sbc reaches,y
	tax
	lda W+HIGH+1
	sbc reaches+1,y
	bne ends
	cpx #2
	bcs ends
	sec
	rts
ends:	clc
	rts

; The right side if A is 0, else the left.
put_side:
	sta W+LEFT_SIDE
	jsr find_arc
	jsr first_row
side_row:
	jsr find_rim
	bmi side_done
	SET BOTTOM, RISE
:	jsr continues
	bcc :+
	jsr step_row
	jmp :-
:	lda W+LOW
	ora W+LOW+1
	bne apart
	jsr is_whole
	bne apart
	lda W+LEFT_SIDE		; the two sides meet, and the right one draws both
	bne side_done
	SET LOW, HIGH
	ldy #LOW
	bne mirror
apart:	lda W+LEFT_SIDE
	beq :+
	ldx #LOW
	ldy #HIGH
mirror:	jsr vtgi_mirror_words
:	jsr put_run
side_done:
	jsr next_row
	bne side_row
hidden:	rts

put_whole_rows:
	SET RUN+Y0, OVAL+OVAL_Y
	ldy #RISE
	lda W+LOWER_HALF
	bne :+
	jsr vtgi_add_word
	jmp whole_row
:	jsr vtgi_subtract_word
whole_row:
	ldy W+ROW
	sec
	lda W+OVAL+OVAL_X
	sbc reaches,y
	sta W+RUN+X0
	lda W+OVAL+OVAL_X+1
	sbc reaches+1,y
	sta W+RUN+X0+1
	clc
	lda W+OVAL+OVAL_X
	adc reaches,y
	sta W+RUN+X1
	lda W+OVAL+OVAL_X+1
	adc reaches+1,y
	sta W+RUN+X1+1
	SET RUN+Y1, RUN+Y0
	jsr fill_run
	jsr next_row
	beq hidden
	ldx #RUN+Y0
	lda W+LOWER_HALF
	bne :+
	jsr vtgi_next_word
	jmp whole_row
:	jsr vtgi_previous_word
	jmp whole_row

put_row:
	SET BOTTOM, RISE
put_run:
	RAISE LOW, VIEW+X0
	LOWER HIGH, VIEW+X1
	ldy #LOW
	jsr vtgi_compare_words
	bpl :+
	rts
:	SET RUN+Y1, RISE
	lda W+LOWER_HALF
	beq :+
	ldy #BOTTOM
	jsr vtgi_mirror_words
:	ldx #BOX_SIZE-2
:	txa			; a corner's x or y, and the centre's
	and #2
	tay
	clc
	lda W+RUN,x
	adc W+OVAL,y
	sta W+RUN,x
	lda W+RUN+1,x
	adc W+OVAL+1,y
	sta W+RUN+1,x
	dex
	dex
	bpl :-
fill_run:
	ADDRESS RUN
	ldy W+OVAL+OVAL_PATTERN+1
	bne :+
	jmp _vtgi_put_solid_box
:	jsr pushax
	GET OVAL+OVAL_PATTERN
	jmp _vtgi_fill
