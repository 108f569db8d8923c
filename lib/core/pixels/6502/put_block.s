; vtgx_put_block(g, x, y, width and height on the stack, pixels in AX), as ../put_block.c defines it.
	.include "core/driver/layout.inc"
	.export _vtgx_put_block
	.import _vtgi_context, _vtgi_enter, _vtgi_place_block, _vtgi_put_solid_box, _vtgi_has
	.import _vtgi_fold_color, _vtgi_apply_ink, vtgi_find_hook, popax, pushax, decsp2, jmpvec
	.importzp ptr1

FEATURE_ERASE = 12
color = _vtgi_context+G_COLOR

	.bss
box:	.res 8			; a vtgi_block, from here
pixels:	.res 2
stride:	.res 2
first_row:
	.res 2
first_column:
	.res 2
run:	.res 8
row:	.res 2
column:	.res 2
highest:
	.res 1
open:	.res 1

	.code
_vtgx_put_block:
	sta pixels
	stx pixels+1
	ldy #6
:	tya
	pha
	jsr popax
	sta ptr1
	pla
	tay
	lda ptr1
	sta box,y
	txa
	sta box+1,y
	dey
	dey
	bpl :-
	lda box+4
	sta stride
	lda box+5
	sta stride+1
	jsr popax
	jsr _vtgi_enter
	lda _vtgi_context+G_FINISHED
	bne nothing
	jsr push_box
	lda #<(_vtgi_context+G_OWN_CLIP)
	ldx #>(_vtgi_context+G_OWN_CLIP)
	jsr _vtgi_place_block
	tay
	bne placed
nothing:
	rts

placed:	ldx #2			; the first column, then the first row
:	clc
	lda pixels
	adc first_row,x
	sta pixels
	lda pixels+1
	adc first_row+1,x
	sta pixels+1
	dex
	dex
	bpl :-
	ldx #7
:	lda _vtgi_context+G_OWN_CLIP,x
	sta _vtgi_context+G_CLIP,x
	dex
	bpl :-
	inx
	stx _vtgi_context+G_MODE
	stx highest
	stx color
	jsr scan

	ldx _vtgi_context+G_COLORS
	dex
	cpx highest
	bcs offer
	stx highest
	bcc by_runs
offer:	ldy #HOOK_WRITE
	jsr vtgi_find_hook
	beq by_runs
	inc color
	jsr decsp2
	jsr push_box
	lda pixels
	ldx pixels+1
	jsr pushax
	lda stride
	ldx stride+1
	jsr jmpvec
	tay
	bne done

by_runs:
	lda #1
	sta color
	lda #FEATURE_ERASE
	jsr _vtgi_has
	tay
	beq :+
	inc _vtgi_context+G_MODE	; from set to erase
	lda #<box
	ldx #>box
	jsr _vtgi_put_solid_box
	dec _vtgi_context+G_MODE
:	lda highest
	sta color
	beq done
:	jsr scan
	dec color
	bne :-
done:	jmp _vtgi_apply_ink

push_box:
	lda #<box
	ldx #>box
	jmp pushax

; Draws the pixels that come out as `color`. If that is 0, it finds `highest` instead.
scan:	ldx #1
:	lda pixels,x
	sta row,x
	lda box+6,x
	sta run+2,x
	dex
	bpl :-
next_row:
	ldx #1
:	lda row,x
	sta ptr1,x
	lda box,x
	sta column,x
	lda run+2,x
	sta run+6,x
	dex
	bpl :-
	inx
	stx open

next_pixel:
	ldy #0
	lda (ptr1),y
	ldx color
	cmp highest
	bcc known
	beq known
	jsr fold
known:	ldx color
	beq advance
	cmp color
	bne gap
	lda open
	bne advance
	inc open
	lda column
	sta run
	lda column+1
	sta run+1
	jmp advance
gap:	jsr close_run
advance:
	inc ptr1
	bne :+
	inc ptr1+1
:	inc column
	bne :+
	inc column+1
:	lda box+4
	cmp column
	lda box+5
	sbc column+1
	bcs next_pixel
	jsr close_run

	clc
	lda row
	adc stride
	sta row
	lda row+1
	adc stride+1
	sta row+1
	lda box+2
	cmp run+2
	lda box+3
	sbc run+3
	bcs return
	lda run+2
	bne :+
	dec run+3
:	dec run+2
	jmp next_row

; Takes an index above `highest` in A, and `color` in X. Gives the colour that it comes out as.
fold:	cpx #0
	bne :+
	sta highest
return:	rts
:	ldy highest
	cpy #1
	bne :+
	tya
	rts
:	ldy #<_vtgi_fold_color
	sty jmpvec+1
	ldy #>_vtgi_fold_color
	ldx #0
	beq call

close_run:
	lda open
	beq return
	dec open
	lda column
	sec
	sbc #1
	sta run+4
	lda column+1
	sbc #0
	sta run+5
	lda #<run
	ldx #>run
	ldy #<_vtgi_put_solid_box
	sty jmpvec+1
	ldy #>_vtgi_put_solid_box
; Calls the function whose page is in Y, and keeps ptr1.
call:	sty jmpvec+2
	tay
	lda ptr1
	pha
	lda ptr1+1
	pha
	tya
	jsr jmpvec
	tay
	pla
	sta ptr1+1
	pla
	sta ptr1
	tya
	rts
