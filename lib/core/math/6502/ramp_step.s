; vtgi_ramp_step(ramp in AX), as ../ramp_step.c defines it.
	.export _vtgi_ramp_step
	.importzp ptr1, ptr2, ptr3

SPARE = 0
PART = 2
STEPS = 4
VALUE = 6
WHOLE = 8
SIGN = 10

ramp = ptr1
member = ptr2			; the low byte of a sum
before = ptr3

_vtgi_ramp_step:
	sta ramp
	stx ramp+1
	ldy #VALUE
	lda (ramp),y
	sta before
	iny
	lda (ramp),y
	sta before+1

	ldy #SPARE
	lda (ramp),y
	ldy #PART
	sec
	sbc (ramp),y
	sta member
	dey
	lda (ramp),y
	ldy #PART+1
	sbc (ramp),y
	tax
	bcs spared
	iny
	jsr add
	jsr put_spare
	lda before
	sta member
	ldx before+1
	ldy #SIGN
	jsr add
	jmp move
spared:	jsr put_spare
	lda before
	sta member
	ldx before+1
move:	ldy #WHOLE
	jsr add
	ldy #VALUE+1
	jsr put
	lda before
	ldx before+1
	rts

; Adds the word at offset Y to the one in `member` and X.
add:	lda member
	clc
	adc (ramp),y
	sta member
	iny
	txa
	adc (ramp),y
	tax
	rts

put_spare:
	ldy #SPARE+1
; Stores `member` and X in the word that ends at offset Y.
put:	txa
	sta (ramp),y
	dey
	lda member
	sta (ramp),y
	rts
