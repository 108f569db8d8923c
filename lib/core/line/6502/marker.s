; vtgx_marker(g, x, y and kind on the stack, size in AX), as ../marker.c defines it.
	.include "core/oval/6502/words.inc"
	.export _vtgx_marker
	.import _vtgi_context, _vtgi_enter, _vtgi_bad_argument, _vtgi_map_point, _vtgi_upright
	.import _vtgi_oval_bounds, _vtgi_oval_rows, _vtgi_paint_once, _vtgi_thin_line
	.import popax, pushax, incsp2, tosumula0

variables_end .set FIGURE_START
	variable BOUNDS, BOX_SIZE
	variable RING, OVAL_SIZE
	variable FIRST_STROKE, 1
	variable STROKE, 1
	.assert variables_end <= WORDS_END, error

; A marker that is no ring has no use for the rows' variables.
ENDS = ROWS_START
KIND = RING+OVAL_START
SIZE = RING+OVAL_SWEEP

; The places of a corner's x and y, counted from BOUNDS.
LEFT = X0
BOTTOM = Y0
RIGHT = X1
TOP = Y1
MIDDLE_X = BOX_SIZE+OVAL_X
MIDDLE_Y = BOX_SIZE+OVAL_Y
DRAWN = 1
END = $FF
KINDS = 8

.macro from across, up
	.byte across | up << 4
.endmacro

.macro to across, up
	.byte across | up << 4 | DRAWN
.endmacro

	.rodata
strokes:
dot:	from MIDDLE_X, MIDDLE_Y
	to MIDDLE_X, MIDDLE_Y
	.byte END
plus:	from LEFT, MIDDLE_Y
	to RIGHT, MIDDLE_Y
	from MIDDLE_X, BOTTOM
	to MIDDLE_X, TOP
	.byte END
star:	from LEFT, MIDDLE_Y
	to RIGHT, MIDDLE_Y
	from MIDDLE_X, BOTTOM
	to MIDDLE_X, TOP
cross:	from LEFT, BOTTOM
	to RIGHT, TOP
	from RIGHT, BOTTOM
	to LEFT, TOP
	.byte END
square:	from LEFT, BOTTOM
	to RIGHT, BOTTOM
	to RIGHT, TOP
	to LEFT, TOP
	to LEFT, BOTTOM
	.byte END
diamond:
	from MIDDLE_X, BOTTOM
	to RIGHT, MIDDLE_Y
	to MIDDLE_X, TOP
	to LEFT, MIDDLE_Y
	to MIDDLE_X, BOTTOM
	.byte END
triangle:
	from LEFT, BOTTOM
	to RIGHT, BOTTOM
	to MIDDLE_X, TOP
	to LEFT, BOTTOM
	.byte END
shapes:	.byte dot-strokes, plus-strokes, star-strokes, END
	.byte cross-strokes, square-strokes, diamond-strokes, triangle-strokes
bad_marker:
	.asciiz "bad marker kind or size"

	.code
_vtgx_marker:
	PUT SIZE
	jsr popax
	PUT KIND
	jsr popax
	PUT RING+OVAL_Y
	jsr popax
	PUT RING+OVAL_X
	jsr popax
	jsr _vtgi_enter
	lda W+KIND+1
	ora W+SIZE+1
	bne bad
	ldx W+KIND
	cpx #KINDS
	bcs bad
	lda W+SIZE
	bne good
bad:	CONSTANT bad_marker
	jmp _vtgi_bad_argument

good:	ldy shapes,x
	sty W+FIRST_STROKE
	lsr a
	ldx #0
	jsr pushax
	lda _vtgi_context+G_DOT
	jsr tosumula0
	PUT RING+OVAL_RADIUS_X
	GET RING+OVAL_RADIUS_X
	jsr _vtgi_upright
	PUT RING+OVAL_RADIUS_Y
	ADDRESS RING
	jsr pushax
	jsr pushax		; for vtgi_oval_bounds(), or in place of g
	PUSH RING+OVAL_X
	GET RING+OVAL_Y
	jsr _vtgi_map_point
	bit W+FIRST_STROKE
	bpl by_strokes
	CONSTANT FULL_TURN
	PUT RING+OVAL_SWEEP
	CLEAR RING+OVAL_PATTERN
	sta W+RING+OVAL_FILLED
	ADDRESS RING
	jmp _vtgi_oval_rows

by_strokes:
	ADDRESS BOUNDS
	jsr _vtgi_oval_bounds
	lda _vtgi_context+G_DASHED
	pha
	lda _vtgi_context+G_DASHED+1
	pha
	lda #0
	sta _vtgi_context+G_DASHED
	sta _vtgi_context+G_DASHED+1
	CONSTANT paint_strokes
	jsr pushax
	jsr _vtgi_paint_once
	pla
	sta _vtgi_context+G_DASHED+1
	pla
	sta _vtgi_context+G_DASHED
	rts

paint_strokes:
	lda W+FIRST_STROKE
	sta W+STROKE
next_stroke:
	ldx W+STROKE
	inc W+STROKE
	lda strokes,x
	cmp #END
	bne :+
	jmp incsp2
:	pha
	SET ENDS+X0, ENDS+X1
	SET ENDS+Y0, ENDS+Y1
	pla
	pha
	ldx #ENDS+X1
	jsr take_place
	pla
	pha
	.repeat 4
	lsr a
	.endrepeat
	ldx #ENDS+Y1
	jsr take_place
	pla
	and #DRAWN
	beq next_stroke
	ADDRESS ENDS
	jsr pushax
	lda #0
	jsr _vtgi_thin_line
	jmp next_stroke

; Sets the word at X to the place in the low half of A.
take_place:
	and #$0E
	clc
	adc #BOUNDS
	tay
	jmp vtgi_set_word
