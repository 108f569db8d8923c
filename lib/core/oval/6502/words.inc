; The ellipses' variables, and 16-bit operations on them. All lie in the 256 bytes of vtgi_words, so
; an operation names its two words by X and Y, and takes 7 bytes in place of 12 to 28.
	.include "core/driver/layout.inc"
	.global vtgi_words, vtgi_word_table
	.global vtgi_set_word, vtgi_add_word, vtgi_subtract_word, vtgi_compare_words, vtgi_same_words
	.global vtgi_raise_word, vtgi_lower_word, vtgi_mirror_words, vtgi_clear_word
	.global vtgi_next_word, vtgi_previous_word, vtgi_get_word, vtgi_put_word, vtgi_push_word
	.global vtgi_fetch_oval

W = vtgi_words

.macro on_words routine, to, from
	ldx #to
	ldy #from
	jsr routine
.endmacro

; These keep X and Y, so `jsr` alone repeats an operation.
.define SET on_words vtgi_set_word,
.define ADD on_words vtgi_add_word,
.define SUBTRACT on_words vtgi_subtract_word,
.define RAISE on_words vtgi_raise_word,		; to at least the second
.define LOWER on_words vtgi_lower_word,		; to at most the second
.define MIRROR on_words vtgi_mirror_words,	; each becomes minus the other
.define COMPARE on_words vtgi_compare_words,	; less: N if signed, and no carry if unsigned
.define SAME on_words vtgi_same_words,		; Z

.macro CLEAR word
	ldx #word
	jsr vtgi_clear_word
.endmacro

.macro NEXT word
	ldx #word
	jsr vtgi_next_word
.endmacro

.macro PREVIOUS word
	ldx #word
	jsr vtgi_previous_word
.endmacro

; These go between a word and A and X, or cc65's stack.
.macro GET word
	ldy #word
	jsr vtgi_get_word
.endmacro

.macro PUT word
	ldy #word
	jsr vtgi_put_word
.endmacro

.macro PUSH word
	ldy #word
	jsr vtgi_push_word
.endmacro

.macro CONSTANT value
	lda #<(value)
	ldx #>(value)
.endmacro

.macro ADDRESS word
	CONSTANT W+word
.endmacro

; Each file lists its variables with this, from its own start.
.macro variable name, size
name = variables_end
	.ifblank size
variables_end .set variables_end + 2
	.else
variables_end .set variables_end + size
	.endif
.endmacro

ROWS_START = 0			; with a vtgx_oval
REACH_START = 106
CHORDS_START = 156
FIGURE_START = 218		; an oval or a marker as the program gave it
WORDS_END = 246

; The reaches of some rows, or a quarter's corners.
TABLE_SIZE = 100

; vtgx_oval
OVAL_X = 0
OVAL_Y = 2
OVAL_RADIUS_X = 4
OVAL_RADIUS_Y = 6
OVAL_START = 8
OVAL_SWEEP = 10
OVAL_PATTERN = 12
OVAL_FILLED = 14
OVAL_SIZE = 15

; vtgx_box
X0 = 0
Y0 = 2
X1 = 4
Y1 = 6
BOX_SIZE = 8

; vtgi_ramp
RAMP_STEPS = 4
RAMP_VALUE = 6
RAMP_SIZE = 12

QUARTER_TURN = 900
HALF_TURN = 1800
FULL_TURN = 3600
