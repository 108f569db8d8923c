; vtgi_oval_bounds(oval on the stack, bounds in AX), as ../oval_bounds.c defines it.
	.export _vtgi_oval_bounds
	.import popptr1
	.importzp ptr1, ptr2, tmp1, tmp2

oval = ptr1			; x, y, radius_x, radius_y
bounds = ptr2			; x0, y0, x1, y1
FAR = 4				; from a centre to its radius, and from one corner to the other

_vtgi_oval_bounds:
	sta bounds
	stx bounds+1
	jsr popptr1
	ldy #FAR
	jsr axis
	ldy #FAR+2
axis:	lda (oval),y
	sta tmp1
	iny
	lda (oval),y
	sta tmp2
	tya
	eor #FAR
	tay
	dey

	lda (oval),y
	sec
	sbc tmp1
	tax
	iny
	lda (oval),y
	sbc tmp2
	bvc :+
	lda #$80
	ldx #0
:	jsr put

	lda (oval),y
	clc
	adc tmp1
	tax
	iny
	lda (oval),y
	adc tmp2
	bvc :+
	lda #$7F
	ldx #$FF
:	.repeat FAR
	iny
	.endrepeat
; Stores X and A in the word that ends at offset Y, and leaves Y at its start.
put:	sta (bounds),y
	dey
	txa
	sta (bounds),y
	rts
