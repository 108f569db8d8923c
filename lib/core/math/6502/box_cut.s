; The functions of ../box_cut.c.
	.export _vtgi_box_order, _vtgi_box_cut
	.import popax
	.importzp ptr1, ptr2

first = ptr1
second = ptr2

_vtgi_box_order:
	sta second
	stx second+1
	jsr far_corner
	jsr order
	iny
order:	jsr compare
	bpl done
	dey
	jsr swap
	iny
swap:	lda (first),y
	tax
	lda (second),y
	sta (first),y
	txa
	sta (second),y
done:	rts

_vtgi_box_cut:
	sta second
	stx second+1
	jsr popax
	sta first
	stx first+1
	ldy #0
member:	jsr compare
	cpy #4
	bcc :+
	eor #$80		; the far corner is lowered, not raised
:	asl a
	bcc kept
	dey
	lda (second),y
	sta (first),y
	iny
	lda (second),y
	sta (first),y
kept:	iny
	cpy #8
	bne member
	lda first
	sta second
	stx second+1
	jsr far_corner
	ldx #0
	jsr compare
	bmi empty
	iny
	jsr compare
	bmi empty
	lda #1
	rts
empty:	txa
	rts

; Points `first` at x1 of the box in A and X, and clears Y.
far_corner:
	clc
	adc #4
	bcc :+
	inx
:	sta first
	stx first+1
	ldy #0
	rts

; Leaves A negative if the int at (first),Y is less than that at (second),Y. Y moves on 1.
compare:
	lda (first),y
	cmp (second),y
	iny
	lda (first),y
	sbc (second),y
	bvc :+
	eor #$80
:	rts
