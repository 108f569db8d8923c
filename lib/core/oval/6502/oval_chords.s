; vtgi_oval_chords(g on the stack, oval in AX), as ../oval_chords.c defines it, and under its names.
	.include "core/oval/6502/words.inc"
	.export _vtgi_oval_chords
	.import _vtgi_context, _vtgi_oval_bounds, _vtgi_oval_rows, _vtgi_thin_line
	.import _vtgi_box_visible, _vtgi_box_order, _vtgi_ramp_start, _vtgi_ramp_step
	.import _vtgi_sine, _vtgi_cosine, _vtgi_angle, _vtgi_add, vtgi_find_hook, vtgi_call_hook
	.import pushax, decsp2, incsp2, tosudivax, shrax1, jmpvec
	.importzp ptr1

CHORD_FACTOR = 888
TENTHS_IN_A_RADIAN = 573
MOST_MIRRORED = 24
AFTER_JOINT = 2
POINT_SIZE = 4
quarter = vtgi_word_table

variables_end .set CHORDS_START
	variable OVAL, OVAL_SIZE
	variable RADIUS
	variable SWEEP, RAMP_SIZE
	variable ANGLE
	variable DRAWN
	variable FROM
	variable POINTS, 3*POINT_SIZE
	variable BOX, BOX_SIZE
	variable NEAR_EDGE, 1
	variable CHORDS
	variable WORK
	.assert variables_end <= WORDS_END, error

CHORD = POINTS+POINT_SIZE
CORNER = POINTS+2*POINT_SIZE
PART = ROWS_START		; vtgi_oval_rows() would copy it here
; For count_chords, and then for draw_by_quarters.
ODD = FROM
DONE = DRAWN
LAST_CORNER = DRAWN+1
PLACE = NEAR_EDGE

_vtgi_oval_chords:
	ldy #OVAL
	jsr vtgi_fetch_oval
	jsr incsp2
	jsr count_chords
	CLEAR DRAWN
	sta W+NEAR_EDGE
	lda _vtgi_context+G_DASHED+1
	ora _vtgi_context+G_WIDE+1
	bne one_by_one
	ADDRESS OVAL
	jsr pushax
	ADDRESS BOX
	jsr _vtgi_oval_bounds
	jsr is_well_inside
	bne inside
	inc W+NEAR_EDGE
	bne one_by_one
inside:	lda W+OVAL+OVAL_SWEEP
	eor #<FULL_TURN
	ora W+OVAL+OVAL_START
	ora W+OVAL+OVAL_START+1
	ora W+CHORDS+1
	bne one_by_one
	lda W+OVAL+OVAL_SWEEP+1
	cmp #>FULL_TURN
	bne one_by_one
	lda W+CHORDS
	cmp #4*MOST_MIRRORED+1
	bcs one_by_one
	jmp draw_by_quarters

one_by_one:
	jsr next_corner
:	jsr draw_chord
	PREVIOUS CHORDS
	lda W+CHORDS
	ora W+CHORDS+1
	bne :-
	SET FROM, ANGLE

; Up to FROM.
draw_exactly:
	SAME DRAWN, FROM
	beq done
	ADDRESS OVAL
	ldy #PART
	jsr vtgi_fetch_oval
	SET WORK, RADIUS
	jsr vtgi_next_word
	CONSTANT TENTHS_IN_A_RADIAN
	jsr divide
	NEXT WORK
	SUBTRACT DRAWN, WORK
	ADD WORK, FROM
	LOWER PART+OVAL_SWEEP, WORK
	lda W+DRAWN+1
	bmi :+
	SUBTRACT PART+OVAL_SWEEP, DRAWN
	ldx #PART+OVAL_START
	jsr vtgi_add_word
	GET PART+OVAL_START
	jsr _vtgi_angle
	PUT PART+OVAL_START
:	jsr decsp2
	ADDRESS PART
	jmp _vtgi_oval_rows
done:	rts

draw_chord:
	SET FROM, ANGLE
	jsr next_corner
	lda W+NEAR_EDGE
	beq shows
	ldx #BOX_SIZE-1
:	lda W+CHORD,x
	sta W+BOX,x
	dex
	bpl :-
	jsr is_well_inside
	beq done
	jsr draw_exactly
shows:	SET DRAWN, ANGLE
	lda _vtgi_context+G_WIDE+1
	bne wide
	ADDRESS CHORD
thin_line:
	jsr pushax
	lda #0
	tax
	jmp _vtgi_thin_line
wide:	sta jmpvec+2
	lda _vtgi_context+G_WIDE
	sta jmpvec+1
	jsr decsp2
	ADDRESS CHORD
	jsr pushax
	ldx #0
	lda W+FROM
	ora W+FROM+1
	beq :+
	lda #AFTER_JOINT
:	jmp jmpvec

; Sets WORK to A and X over WORK.
divide:	jsr pushax
	GET WORK
	jsr tosudivax
	ldy #WORK
	jmp vtgi_put_word

count_chords:
	SET RADIUS, OVAL+OVAL_RADIUS_X
	ldy #OVAL+OVAL_RADIUS_Y
	jsr vtgi_raise_word
	CLEAR WORK
	lda _vtgi_context+G_DOT
	sta W+WORK
	GET RADIUS
	jsr divide
	CLEAR ODD
:	NEXT ODD
	SUBTRACT WORK, ODD
	php
	NEXT ODD
	plp
	bcs :-
	GET ODD
	jsr shrax1
	PUT WORK
	CONSTANT CHORD_FACTOR
	jsr divide
	GET OVAL+OVAL_SWEEP
	jsr divide
	lda W+WORK
	ora #3
	sta W+WORK
	NEXT WORK
	SET CHORDS, WORK
	ldx #SWEEP+RAMP_STEPS
	jsr vtgi_set_word
	CLEAR SWEEP+RAMP_VALUE
	ADDRESS SWEEP
	jsr pushax
	PUSH OVAL+OVAL_SWEEP
	GET CHORDS
	jsr shrax1
	jsr pushax
	lda #0
	tax
	jmp _vtgi_ramp_start

next_corner:
	ldx #0
:	lda W+CHORD,x
	sta W+POINTS,x
	inx
	cpx #2*POINT_SIZE
	bne :-
	ADDRESS SWEEP
	jsr _vtgi_ramp_step
	PUT ANGLE
	SET WORK, ANGLE
	ldy #OVAL+OVAL_START
	jsr vtgi_add_word
	PUSH OVAL+OVAL_X
	PUSH OVAL+OVAL_RADIUS_X
	GET WORK
	jsr _vtgi_cosine
	jsr _vtgi_add
	PUT CORNER
	PUSH OVAL+OVAL_Y
	PUSH OVAL+OVAL_RADIUS_Y
	GET WORK
	jsr _vtgi_sine
	jsr _vtgi_add
	ldy #CORNER+2
	jmp vtgi_put_word

; Of the corners in BOX. Z if not.
is_well_inside:
	jsr is_visible
	beq :+
	ADDRESS BOX
	jsr _vtgi_box_order
	jsr widen
	jsr widen
is_visible:
	ADDRESS BOX
	jsr _vtgi_box_visible
	tay
:	rts

widen:	PREVIOUS BOX+X0
	PREVIOUS BOX+Y0
	NEXT BOX+X1
	ldx #BOX+Y1
	jmp vtgi_next_word

draw_by_quarters:
	sta W+LAST_CORNER	; a quarter of the chords, of four bytes each
keep:	jsr next_corner
	ldy W+PLACE
	ldx #0
:	lda W+CORNER,x
	sta quarter,y
	iny
	inx
	cpx #POINT_SIZE
	bne :-
	lda W+PLACE
	sty W+PLACE
	cmp W+LAST_CORNER
	bne keep

draw_quarter:
	CONSTANT quarter
	sta ptr1
	stx ptr1+1
	ldy #HOOK_PATH
	jsr vtgi_find_hook
	beq :+
	lda W+LAST_CORNER
	lsr a
	lsr a
	tax
	jsr vtgi_call_hook
	asl a
	asl a
:	cmp W+LAST_CORNER	; the hook may have left some
	beq mirror_quarter
	pha
	ldx #>quarter
	clc
	adc #<quarter
	bcc :+
	inx
:	jsr thin_line
	pla
	clc
	adc #POINT_SIZE
	bne :--

mirror_quarter:
	lda W+DONE
	cmp #3
	bne :+
	rts
:	inc W+DONE
	and #1
	asl a			; the offset of x or y
	pha
	adc #OVAL
	tay
	ldx #WORK
	jsr vtgi_set_word
	jsr vtgi_add_word
	pla
	ora W+LAST_CORNER
:	tax
	sec
	lda W+WORK
	sbc quarter,x
	sta quarter,x
	lda W+WORK+1
	sbc quarter+1,x
	sta quarter+1,x
	txa
	sec
	sbc #POINT_SIZE
	bcs :-

	ldx #0			; the corners change places, from both ends to the middle
	ldy W+LAST_CORNER
swap:	lda quarter,x
	pha
	lda quarter,y
	sta quarter,x
	pla
	sta quarter,y
	inx
	iny
	txa
	and #POINT_SIZE-1
	bne swap
	tya
	sec
	sbc #2*POINT_SIZE
	tay
	sty W+PLACE
	cpx W+PLACE
	bcc swap
	jmp draw_quarter
