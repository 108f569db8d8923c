; The functions of ../path.c.
	.include "core/driver/layout.inc"
	.export _vtgx_polyline, _vtgi_path_init, _vtgi_draw_path
	.import _vtgi_context, _vtgi_enter, _vtgi_bad_argument, _vtgi_stroke_path, _vtgi_erase_exactly
	.import jmpvec, ldaxysp, popax, pushax, pushwysp, decsp2, incsp6
	.importzp ptr1, ptr2, ptr3

INVERTED_PATH = 2
INVERTER_PATH = 2		; the offset in struct vtgi_inverter

_vtgi_path_init:
	sta ptr3
	stx ptr3+1
	jsr popax
	sta ptr2
	stx ptr2+1
	jsr popax
	sta ptr1
	stx ptr1+1
	lda ptr3+1
	bmi bad
	ora ptr3
	beq empty
	lda ptr2
	ora ptr2+1
	beq bad
	lda #0
	ldy #6
:	sta (ptr1),y
	dey
	cpy #3
	bne :-
:	lda ptr2,y		; and ptr3, which follows it
	sta (ptr1),y
	dey
	bpl :-
	ldx #0
	lda #1
	rts
bad:	lda #<cause
	ldx #>cause
	jsr _vtgi_bad_argument
empty:	lda #0
	tax
	rts

	.assert ptr3 = ptr2 + 2, lderror

_vtgx_polyline:
	jsr pushax
	ldy #5
	jsr ldaxysp
	jsr _vtgi_enter
	lda #<polyline
	ldx #>polyline
	jsr pushax
	ldy #7
	jsr pushwysp
	ldy #5
	jsr ldaxysp
	jsr _vtgi_path_init
	jsr incsp6
	tax
	beq done
	lda #<polyline
	ldx #>polyline

_vtgi_draw_path:
	sta path
	stx path+1
	jsr decsp2		; neither callee looks at its g
	lda _vtgi_context+G_INVERTER+1
	bne invert
	lda path
	jsr _vtgi_stroke_path
	lda _vtgi_context+G_INVERTED
	and #INVERTED_PATH
	beq done
	lda #<_vtgi_stroke_path
	ldx #>_vtgi_stroke_path
	jsr pushax
	lda path
	ldx path+1
	jmp _vtgi_erase_exactly
done:	rts

invert:	sta ptr1+1
	lda _vtgi_context+G_INVERTER
	sta ptr1
	ldy #INVERTER_PATH
	lda (ptr1),y
	sta jmpvec+1
	iny
	lda (ptr1),y
	sta jmpvec+2
	lda path
	jmp jmpvec

	.rodata
cause:	.asciiz "bad list of points"

	.bss
path:	.res 2
polyline:
	.res 7
