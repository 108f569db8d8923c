; vtgi_draw_oval(x, y, radius_x, radius_y, start and end on the stack, kind in A), as ../oval.c
; defines it.
	.include "core/oval/6502/words.inc"
	.export _vtgi_draw_oval
	.import _vtgi_context, _vtgi_bad_argument, _vtgi_map_size, _vtgi_map_point, _vtgi_upright
	.import _vtgi_angle, _vtgi_oval_bounds, _vtgi_oval_rows, _vtgi_oval_chords, _vtgi_paint_once
	.import _vtgi_erase_exactly, _vtgi_can_offer_figure, vtgi_find_hook
	.import pushax, addysp, jmpvec
	.importzp sp

FILLED = 1
ROUND = 2
INVERTED_CURVE = 1
TRAIT_RASTER = 1
SMALLEST_WITH_CHORDS = 8
LARGEST_WITH_CHORDS = 4096
ARGUMENTS = 12

variables_end .set FIGURE_START
	variable OVAL, OVAL_SIZE
	variable BOUNDS, BOX_SIZE
	variable KIND, 1
	.assert variables_end <= WORDS_END, error

	.rodata
negative:
	.asciiz "negative radius"

	.code
; The arguments come in the order of a vtgx_oval, with `end` for the sweep.
_vtgi_draw_oval:
	sta W+KIND
	and #FILLED
	sta W+OVAL+OVAL_FILLED
	ldy #0
	ldx #ARGUMENTS-2
:	lda (sp),y
	sta W+OVAL,x
	iny
	lda (sp),y
	sta W+OVAL+1,x
	iny
	dex
	dex
	bpl :-
	jsr addysp
	lda W+OVAL+OVAL_RADIUS_X+1
	ora W+OVAL+OVAL_RADIUS_Y+1
	bpl :+
	CONSTANT negative
	jmp _vtgi_bad_argument
:	SAME OVAL+OVAL_START, OVAL+OVAL_SWEEP
	bne :+
	rts

:	jsr push_oval
	PUSH OVAL+OVAL_X
	GET OVAL+OVAL_Y
	jsr _vtgi_map_point
	ADDRESS OVAL+OVAL_RADIUS_X
	jsr _vtgi_map_size
	lda W+KIND
	and #ROUND
	beq :+
	GET OVAL+OVAL_RADIUS_X
	jsr _vtgi_upright
	PUT OVAL+OVAL_RADIUS_Y
:	GET OVAL+OVAL_START
	jsr _vtgi_angle
	PUT OVAL+OVAL_START
	GET OVAL+OVAL_SWEEP
	jsr _vtgi_angle
	PUT OVAL+OVAL_SWEEP
	CONSTANT FULL_TURN
	PUT BOUNDS
	COMPARE OVAL+OVAL_START, OVAL+OVAL_SWEEP
	bmi :+
	ADD OVAL+OVAL_SWEEP, BOUNDS
:	SUBTRACT OVAL+OVAL_SWEEP, OVAL+OVAL_START
	CLEAR OVAL+OVAL_PATTERN
	lda W+OVAL+OVAL_FILLED
	beq outline
	lda _vtgi_context+G_PATTERNED+1
	beq offer
	CONSTANT _vtgi_context+G_PATTERN
	PUT OVAL+OVAL_PATTERN
	jmp offer

outline:
	lda _vtgi_context+G_DASHED+1
	ora _vtgi_context+G_WIDE+1
	beq :+
	CONSTANT paint_chords
	jmp paint_once
:	lda _vtgi_context+G_INVERTED
	ldx _vtgi_context+G_INVERTER+1
	beq :+
	ora #INVERTED_CURVE
	sta _vtgi_context+G_INVERTED
:	and #INVERTED_CURVE
	beq offer
	CONSTANT _vtgi_oval_rows
	jsr push_and_name_oval
	jsr _vtgi_erase_exactly

offer:	ldy #HOOK_OVAL
	jsr vtgi_find_hook
	beq lower
	jsr push_oval
	ADDRESS BOUNDS
	jsr _vtgi_oval_bounds
	ADDRESS BOUNDS
	jsr pushax
	GET OVAL+OVAL_PATTERN
	jsr _vtgi_can_offer_figure
	tay
	beq lower
	ldy #HOOK_OVAL
	jsr vtgi_find_hook
	jsr push_and_name_oval	; no hook looks at its g
	jsr jmpvec
	tay
	beq lower
	rts

lower:	lda _vtgi_context+G_TRAITS
	and #TRAIT_RASTER
	ora W+OVAL+OVAL_FILLED
	ora _vtgi_context+G_EXACT
	ora _vtgi_context+G_INVERTER+1
	bne rows
	ldy #HOOK_LINE
	jsr vtgi_find_hook
	beq rows
	lda W+OVAL+OVAL_RADIUS_X+1
	ora W+OVAL+OVAL_RADIUS_Y+1
	bne large
	lda W+OVAL+OVAL_RADIUS_X
	ora W+OVAL+OVAL_RADIUS_Y
	cmp #SMALLEST_WITH_CHORDS
	bcs chords
	bcc rows
large:	cmp #>LARGEST_WITH_CHORDS
	bcs rows
chords:	jsr push_and_name_oval
	jmp _vtgi_oval_chords

rows:	CONSTANT FULL_TURN
	PUT BOUNDS
	SAME OVAL+OVAL_SWEEP, BOUNDS
	bne :+
	jsr push_and_name_oval
	jmp _vtgi_oval_rows
:	CONSTANT _vtgi_oval_rows
paint_once:
	jsr push_and_name_oval
	jmp _vtgi_paint_once

paint_chords:
	ldy #0
	sty _vtgi_context+G_PHASE
	sty _vtgi_context+G_PHASE+1
	jmp _vtgi_oval_chords

push_oval:
	ADDRESS OVAL
	jmp pushax

; Pushes A and X, and gives the oval's address in them.
push_and_name_oval:
	jsr pushax
	ADDRESS OVAL
	rts
