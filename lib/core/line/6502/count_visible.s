; vtgi_count_visible(clip, points, count), as ../count_visible.c defines it.
; A clip box is never negative, so unsigned comparisons also turn negative coordinates away.
	.export _vtgi_count_visible
	.import popax
	.importzp ptr1, ptr2, ptr3, ptr4, sreg

point = ptr1
low = ptr2			; the box's x0 and y0
high = ptr3			; its x1 and y1
count = ptr4
visible = sreg

_vtgi_count_visible:
	sta count
	stx count+1
	jsr popax
	sta point
	stx point+1
	jsr popax
	sta low
	stx low+1
	clc
	adc #4
	bcc :+
	inx
:	sta high
	stx high+1
	lda #0
	sta visible
	sta visible+1

next:	lda visible
	cmp count
	lda visible+1
	sbc count+1
	bcs done
	ldy #0
axis:	lda (point),y
	cmp (low),y
	iny
	lda (point),y
	sbc (low),y
	bcc done
	dey
	lda (high),y
	cmp (point),y
	iny
	lda (high),y
	sbc (point),y
	bcc done
	iny
	cpy #4
	bne axis
	lda point
	adc #3			; and the carry
	sta point
	bcc :+
	inc point+1
:	inc visible
	bne next
	inc visible+1
	bne next

done:	lda visible
	ldx visible+1
	rts
