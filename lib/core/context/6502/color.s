; The functions of ../color.c.
	.include "core/driver/layout.inc"
	.export _vtgi_fold_color, _vtgi_apply_ink, _vtgx_color
	.import _vtgi_context, _vtgi_current, _vtgi_enter, _vtgi_require, _vtgi_publish, _vtgi_bad_argument
	.import popax, pusha, pushax, decax1, tosumodax
	.importzp ptr1

FEATURE_ERASE = 12
FEATURE_INVERT = 13

colors = _vtgi_context+G_COLORS
color = _vtgi_context+G_COLOR
mode = _vtgi_context+G_MODE
clip = _vtgi_context+G_CLIP

_vtgi_fold_color:
	tay
	cmp colors
	txa
	sbc colors+1
	tya
	bcc done
	ldy colors+1
	bne wrap
	ldy colors
	cpy #3
	bcc first_ink
wrap:	jsr decax1
	jsr pushax
	lda colors
	ldx colors+1
	jsr decax1
	jsr tosumodax
	clc
	adc #1
done:	rts
first_ink:
	ldx #0
	lda #1
	rts

_vtgx_color:
	pha
	txa
	pha
	jsr popax
	jsr _vtgi_enter
	pla
	tax
	pla
	cpx #$80
	bcc :+
	lda #<negative
	ldx #>negative
	jmp _vtgi_bad_argument
:	jsr _vtgi_fold_color
	sta _vtgi_context+G_OWN_COLOR
	lda clip+4		; unless drawing is stopped, before or after, the clip box stays as it is
	ora clip+5
	beq _vtgi_apply_ink
	jsr choose_ink
	tax
	beq _vtgi_apply_ink
	lda _vtgi_current
	sta ptr1
	lda _vtgi_current+1
	sta ptr1+1
	ldy #G_COLOR
	lda color
	sta (ptr1),y
	iny
	lda mode
	sta (ptr1),y
	rts

_vtgi_apply_ink:
	ldx #7
:	lda _vtgi_context+G_OWN_CLIP,x
	sta clip,x
	dex
	bpl :-
	jsr choose_ink
	tax
	bne publish
	sta mode		; MODE_SET: what was meant to be erased must not be drawn instead
	ldx #7
:	sta clip,x
	dex
	bpl :-
	inc clip
	inc clip+2
publish:
	jmp _vtgi_publish

; Works out the colour and the mode. Gives 0 if the device cannot draw so.
choose_ink:
	ldy _vtgi_context+G_OWN_MODE
	ldx _vtgi_context+G_OWN_COLOR
	bne :+
	inx
	cpy #MODE_INVERT
	beq :+
	ldy #MODE_ERASE
:	stx color
	sty mode
	tya
	bne :+
	lda _vtgi_context+G_FINISHED
	eor #1
	rts
:	lda #FEATURE_ERASE
	cpy #MODE_INVERT
	bne :+
	lda #FEATURE_INVERT
:	jsr pusha
	ldy mode
	lda names_low-1,y
	ldx names_high-1,y
	jmp _vtgi_require

	.rodata
names_low:
	.lobytes erase, invert, replace
names_high:
	.hibytes erase, invert, replace
erase:	.asciiz "erase"
invert:	.asciiz "invert"
replace:
	.asciiz "replace"
negative:
	.asciiz "negative colour"
