; vtgi_quarter_sine(length on the stack, tenths in AX), as ../quarter_sine.c defines it.
	.export _vtgi_quarter_sine
	.import _vtgi_sines, popax
	.importzp ptr1, ptr2, tmp1, tmp2, tmp3

sine = ptr1
sum = ptr2
quotient = tmp1
rest = tmp2
tenths = tmp3

_vtgi_quarter_sine:
	jsr by_ten
	sta tenths
	lda quotient
	asl a
	tay
	lda _vtgi_sines,y
	sta sine
	lda _vtgi_sines+1,y
	sta sine+1
	lda tenths
	beq multiply

	lda _vtgi_sines+2,y
	sec
	sbc sine
	pha
	lda _vtgi_sines+3,y
	sbc sine+1
	tax
	pla
	jsr by_ten		; each tenth adds the quotient, and `rest` tenths of a unit
	sta rest
	lda #0
tenth:	clc
	adc rest
	cmp #10
	bcc add
	sbc #10
add:	tax
	lda sine
	adc quotient
	sta sine
	bcc added
	inc sine+1
added:	txa
	dec tenths
	bne tenth

; (length * sine + 4000h) >> 15: the length's bits from the right, and a halving after each.
multiply:
	jsr popax
	cpx #$80
	bcs largest
	stx rest
	ldy #0
	sty sum
	ldx #$40
	ldy #8
	jsr add_and_halve
	lda rest
	beq short
	ldy #7
	jsr add_and_halve
	lda sum
	rts
short:	asl sum			; seven halvings at once
	txa
	rol a
	ldx #0
	bcc done
	inx
done:	rts
largest:			; a length of 8000h gives the sine itself
	lda sine
	ldx sine+1
	rts

; Takes Y bits of A. The sum's high byte is in X.
add_and_halve:
	sta quotient
	txa
bit_of:	lsr quotient
	bcc halve
	tax
	lda sum
	clc
	adc sine
	sta sum
	txa
	adc sine+1
halve:	ror a
	ror sum
	dey
	bne bit_of
	tax
	rts

; Divides AX < 2560 by 10, and leaves the remainder in A.
by_ten:	sta quotient
	txa
	ldx #8
shift:	asl quotient
	rol a
	cmp #10
	bcc shifted
	sbc #10
	inc quotient
shifted:
	dex
	bne shift
	rts
