; vtgi_oval_reaches(oval, rise and reaches on the stack, count in A), as ../oval_reach.c defines
; it, and under its names.
	.include "core/oval/6502/words.inc"
	.export _vtgi_oval_reaches, _vtgi_the_rim
	.import _vtgi_muldiv, _vtgi_remainder, _vtgi_square_root, _vtgi_walk_rim
	.import popax, popptr1, push0, tosumulax, shrax3
	.importzp ptr1

LARGEST_WALKED = 1024

variables_end .set REACH_START
	variable RADIUS
	variable TOP
	variable WIDTH
	variable RISE
	variable WHOLE
	variable EXTRA
	variable REACH
	variable GAP
	variable SUM
	variable REST
	variable NEXT_REACH
	variable LEFT, 1
	variable WALKS, 1
	variable ROOM			; a vtgi_rim, from here
	variable SPARE
	variable UP
	variable ACROSS
	variable PART
	variable HEIGHT
	variable PACE
	variable PACE_REST
	variable STRIDE
	variable STEPS, 1
	.assert variables_end <= CHORDS_START, error

_vtgi_the_rim = W+ROOM

_vtgi_oval_reaches:
	sta W+LEFT
	jsr popax
	PUT NEXT_REACH
	jsr popax
	PUT RISE
	jsr popptr1
	ldy #OVAL_RADIUS_Y+1
:	lda (ptr1),y
	sta W+RADIUS-OVAL_RADIUS_X,y
	dey
	cpy #OVAL_RADIUS_X
	bcs :-
	SET REACH, RADIUS
	ldx #WIDTH
	jsr twice_and_one
	ldx #HEIGHT
	ldy #TOP
	jsr twice_and_one
	jsr find_row
	jsr start_walk

store:	GET NEXT_REACH
	sta ptr1
	stx ptr1+1
	ldy #1
	lda W+REACH+1
	sta (ptr1),y
	dey
	lda W+REACH
	sta (ptr1),y
	dec W+LEFT
	bne :+
	rts
:	NEXT NEXT_REACH
	jsr vtgi_next_word
	NEXT RISE
	COMPARE TOP, RISE
	CONSTANT $FFFF
	bcc reached
	lda W+WALKS
	bne :+
	jsr find_row
	jmp store
:	jsr _vtgi_walk_rim
reached:
	PUT REACH
	jmp store

; Sets the word at X to twice that at Y, and 1. Not by `rol W,x`, which sim65 2.18 gets wrong.
twice_and_one:
	jsr vtgi_set_word
	jsr vtgi_add_word
	jmp vtgi_next_word

; Pushes the word at Y, and moves X to Y.
push_factors:
	txa
	pha
	jsr vtgi_push_word
	pla
	tay
	rts

; The product of the words at X and Y, over HEIGHT.
over_height:
	jsr push_factors
	jsr vtgi_push_word
	jsr push0
	GET HEIGHT
	jmp _vtgi_muldiv

.macro OVER_HEIGHT one, other, quotient, remainder
	on_words over_height, one, other
	PUT quotient
	ldy #remainder
	jsr put_remainder
.endmacro

put_remainder:
	lda _vtgi_remainder
	ldx _vtgi_remainder+1
	jmp vtgi_put_word

; Also leaves UP, and in SPARE what `extra` has left over.
find_row:
	OVER_HEIGHT RISE, WIDTH, WHOLE, PART
	on_words twice_and_one, UP, WHOLE
	OVER_HEIGHT UP, PART, EXTRA, SPARE
	jsr find_factors
	SET REST, RADIUS
	ldy #EXTRA
	jsr vtgi_subtract_word
	jsr vtgi_previous_word
	COMPARE EXTRA, RADIUS
	bcc root
	lda W+GAP
	ora W+GAP+1
	bne :+
	CLEAR REACH
:	PREVIOUS GAP
	ADD REST, SUM
root:	PUSH GAP
	PUSH SUM
	PUSH REST
	GET REACH
	jsr _vtgi_square_root
	ldy #REACH
	jmp vtgi_put_word

find_factors:
	SET GAP, RADIUS
	ldx #SUM
	jsr vtgi_set_word
	ldy #WHOLE
	jsr vtgi_add_word
	ldx #GAP
	jmp vtgi_subtract_word

multiply:
	jsr push_factors
	jsr vtgi_get_word
	jmp tosumulax

start_walk:
	lda #0
	sta W+WALKS
	sta W+STEPS
	lda W+RADIUS+1
	ora W+TOP+1
	cmp #>LARGEST_WALKED
	bcs stands
	GET RADIUS
	jsr shrax3
	PUT REST
	COMPARE TOP, REST
	bcs walks
stands:	rts

walks:	inc W+WALKS
	SET STRIDE, WIDTH
	ldy #HEIGHT
:	jsr vtgi_compare_words
	bcc :+
	jsr vtgi_subtract_word
	inc W+STEPS
	bne :-
:	MIRROR SPARE, SPARE
	ldy #HEIGHT
	jsr vtgi_add_word
	jsr vtgi_previous_word
	on_words twice_and_one, ACROSS, REACH
	jsr vtgi_previous_word
	jsr vtgi_previous_word
	OVER_HEIGHT UP, STRIDE, PACE, PACE_REST
	SUBTRACT PACE_REST, HEIGHT
	on_words multiply, REACH, REACH
	PUT REST
	jsr find_factors
	on_words multiply, GAP, SUM
	PUT ROOM
	SUBTRACT ROOM, REST
	ldy #EXTRA
	jsr vtgi_subtract_word
	ldy #RADIUS
	jsr vtgi_add_word
	jmp vtgi_previous_word
