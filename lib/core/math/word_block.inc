; 16-bit arithmetic for the 6502's twins, at five or seven bytes an operation. The variables lie in
; one block, so that an index register can name any of them. 6502/word_block.s has the routines.
; Every macro may change A, X and Y.

; Twins that never call each other share a part of the block.
FIGURE_WORDS = 0		; a polygon or a flood
LABEL_WORDS = 76		; a string in any font
DOT_WORDS = 128			; a character of the cell font
ALL_WORDS = 178

	.global vtgi_word_block, vtgi_word_push, vtgi_word_increment, vtgi_word_decrement
	.global vtgi_word_copy, vtgi_point_copy, vtgi_box_copy, vtgi_word_subtract
	.global vtgi_word_add, vtgi_point_add, vtgi_box_add
	.global vtgi_word_limited, vtgi_point_limited, vtgi_box_limited
	.global vtgi_word_less, vtgi_word_differ, vtgi_word_at_most, vtgi_word_at_least
	.global vtgi_begin_hook, pushax

; ---- Declaring variables ----

.macro begin_words start
	words_taken .set start
.endmacro

.macro bytes name, count
	name = vtgi_word_block + words_taken
	words_taken .set words_taken + count
.endmacro

.macro words n1, n2, n3, n4, n5, n6
	.ifnblank n1
	bytes n1, 2
	words n2, n3, n4, n5, n6
	.endif
.endmacro

.macro end_words limit
	.assert words_taken <= limit, error, "too many variables for this part of vtgi_word_block"
.endmacro

; ---- A and X, and cc65's stack ----

.macro load variable
	lda variable
	ldx variable+1
.endmacro

.macro store variable
	sta variable
	stx variable+1
.endmacro

.macro load_constant value
	lda #<(value)
	ldx #>(value)
.endmacro

.macro push_constant value
	load_constant value
	jsr pushax
.endmacro

.macro push variable
	ldy #<(variable - vtgi_word_block)
	jsr vtgi_word_push
.endmacro

; Copies `count` bytes from where ptr1 points.
.macro take variable, count
	.local byte
	ldy #count - 1
byte:	lda (ptr1),y
	sta variable,y
	dey
	bpl byte
.endmacro

; Sets the zero flag if the driver lacks the hook. Else push what follows g, and call jmpvec.
.macro begin_hook hook
	ldy #hook
	jsr vtgi_begin_hook
.endmacro

; ---- Arithmetic. A point is two words in a row, and a box four. ----

.macro on_two routine, target, source
	ldx #<(target - vtgi_word_block)
	ldy #<(source - vtgi_word_block)
	jsr routine
.endmacro

.define copy on_two vtgi_word_copy,
.define copy_point on_two vtgi_point_copy,
.define copy_box on_two vtgi_box_copy,
.define add on_two vtgi_word_add,
.define add_point on_two vtgi_point_add,
.define add_box on_two vtgi_box_add,
; These stop at the ends of the int range, as vtgi_add() does.
.define add_limited on_two vtgi_word_limited,
.define add_point_limited on_two vtgi_point_limited,
.define add_box_limited on_two vtgi_box_limited,
; Leaves the result's sign in the flags, and the carry clear if it borrowed.
.define subtract on_two vtgi_word_subtract,
; Sets the carry if the first int is less than the second.
.define less on_two vtgi_word_less,
; Gives A = 0 and the zero flag if the two are equal.
.define differ on_two vtgi_word_differ,
; These lower or raise the first int to the second.
.define at_most on_two vtgi_word_at_most,
.define at_least on_two vtgi_word_at_least,

.macro increment variable
	ldx #<(variable - vtgi_word_block)
	jsr vtgi_word_increment
.endmacro

.macro decrement variable
	ldx #<(variable - vtgi_word_block)
	jsr vtgi_word_decrement
.endmacro
