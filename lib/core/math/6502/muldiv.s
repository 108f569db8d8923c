; vtgi_muldiv(a, b, c, divisor), as ../muldiv.c defines it.
	.export _vtgi_muldiv
	.import popax
	.importzp ptr1, ptr2, ptr3, ptr4

low = ptr1
high = ptr2
factor = ptr3
divisor = ptr4

_vtgi_muldiv:
	sta divisor
	stx divisor+1
	jsr popax		; c starts in the high half and is shifted down with the product
	sta high
	stx high+1
	jsr popax
	sta factor
	stx factor+1
	jsr popax
	sta low
	stx low+1

	ldy #16
multiply:
	lda low
	lsr a
	bcc shift
	clc
	lda high
	adc factor
	sta high
	lda high+1
	adc factor+1
	sta high+1
shift:	ror high+1
	ror high
	ror low+1
	ror low
	dey
	bne multiply

	lda high
	cmp divisor
	lda high+1
	sbc divisor+1
	bcs too_large
	ldy #16
divide:	asl low
	rol low+1
	rol high
	rol high+1
	bcs subtract
	lda high
	cmp divisor
	lda high+1
	sbc divisor+1
	bcc next
subtract:
	lda high
	sbc divisor
	sta high
	lda high+1
	sbc divisor+1
	sta high+1
	inc low
next:	dey
	bne divide
	lda low
	ldx low+1
	rts

too_large:
	lda #$FF
	tax
	rts
