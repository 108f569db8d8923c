; vtgi_ef_line(segment in A and X, g on cc65's stack), as ../dash.c defines it.
	.include "core/driver/layout.inc"
	.include "ef9365/chip.inc"
	.export _vtgi_ef_line
	.import _vtgi_context, _vtgi_ef_chip, _vtgi_ef_solid_line, _vtgi_ef_begin, _vtgi_ef_vector
	.import _vtgi_put_dashes, _vtgx_segment_shorten, _vtgx_segment_advance, pushax, incsp2
	.importzp ptr1

WHOLE_PATTERNS = 240
SEGMENT_SIZE = SEGMENT_STEEP + 1

_vtgi_ef_line:
	sta ptr1
	stx ptr1+1
	ldx #3
find:	ldy #SEGMENT_DASH
	lda (ptr1),y
	cmp low_bytes-1,x
	bne :+
	iny
	lda (ptr1),y
	cmp high_bytes-1,x
	beq dashed
:	dex
	bne find
	lda ptr1
	ldx ptr1+1
	jmp _vtgi_ef_solid_line

dashed:	stx style
	lda _vtgi_context+G_MODE
	cmp #MODE_INVERT
	bne :+
	lda _vtgi_ef_chip+CHIP_INVERT+1
	beq :+
	lda #0
	beq answer
:	ldy #SEGMENT_SIZE - 1
:	lda (ptr1),y
	sta rest,y
	sta piece,y
	dey
	bpl :-
	lda #0
	sec
	sbc rest+SEGMENT_PHASE
	and last_dots-1,x
	beq whole
	jsr cut_piece		; the lead-in
	jsr _vtgi_put_dashes
	jmp next

whole:	lda style
	jsr _vtgi_ef_begin
	lda #WHOLE_PATTERNS
	jsr cut_piece
	jsr _vtgi_ef_vector
next:	jsr has_more
	bcc drawn
	lda #<rest
	ldx #>rest
	jsr pushax
	lda length
	ldx #0
	jsr _vtgx_segment_advance
	ldy #SEGMENT_SIZE - 1
:	lda rest,y
	sta piece,y
	dey
	bpl :-
	bmi whole
drawn:	lda #1
answer:	ldx #0
	jmp incsp2

; Cuts the piece to at most A pixels, and gives its address.
cut_piece:
	sta length
	jsr has_more
	bcc get_piece
	jsr get_piece
	jsr pushax
	ldx length
	dex
	txa
	ldx #0
	jsr _vtgx_segment_shorten
get_piece:
	lda #<piece
	ldx #>piece
	rts

; Sets the carry if the line goes on beyond the piece.
has_more:
	lda rest+SEGMENT_STEPS
	cmp length
	lda rest+SEGMENT_STEPS+1
	sbc #0
	rts

	.rodata
; For the styles 1 to 3.
low_bytes:
	.byte $CC, $F0, $CC
high_bytes:
	.byte $CC, $F0, $FF
last_dots:
	.byte 3, 7, 15

	.bss
rest:	.res SEGMENT_SIZE
piece:	.res SEGMENT_SIZE
style:	.res 1
length:	.res 1
