; The functions of ../visible.c. Each takes its pointer in A and X, and leaves it in ptr1.
; A clip box is never negative, so unsigned comparisons also turn negative coordinates away.
	.include "core/driver/layout.inc"
	.export _vtgi_point_visible, _vtgi_ends_visible, _vtgi_box_visible
	.import _vtgi_context
	.importzp ptr1, tmp1

; Goes to `outside` unless the coordinate at (ptr1),Y lies between `low` and `high`.
.macro test_axis low, high
	lda (ptr1),y
	tax
	cmp low
	iny
	lda (ptr1),y
	sbc low+1
	bcc outside
	stx tmp1
	lda high
	cmp tmp1
	lda high+1
	sbc (ptr1),y
	bcc outside
.endmacro

_vtgi_point_visible:
	ldy #0
	beq start
_vtgi_ends_visible:
_vtgi_box_visible:
	ldy #4
start:	sta ptr1
	stx ptr1+1
point:	test_axis _vtgi_context+G_CLIP, _vtgi_context+G_CLIP+4
	iny
	test_axis _vtgi_context+G_CLIP+2, _vtgi_context+G_CLIP+6
	cpy #3
	beq inside
	ldy #0
	beq point

inside:	ldx #0
	lda #1
	rts

outside:
	lda #0
	tax
	rts
