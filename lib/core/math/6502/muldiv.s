; vtgi_muldiv(a, b, c, divisor), as ../muldiv.c defines it.
; A factor or a quotient of one byte, as most are, takes half the steps.
	.export _vtgi_muldiv, _vtgi_remainder
	.import incsp6
	.importzp sp, ptr1, ptr2, ptr3, ptr4, tmp1

low = ptr1
high = ptr2			; c starts here, and is shifted down with the product
factor = ptr3
divisor = ptr4
bits = tmp1

_vtgi_muldiv:
	sta divisor
	stx divisor+1
	ldy #0
	lda (sp),y
	sta high
	iny
	lda (sp),y
	sta high+1
	ldx #low
	ldy #5
	lda (sp),y
	beq :+
	ldx #factor		; a is long, so b may be the better multiplier
:	sta 1,x
	dey
	lda (sp),y
	sta 0,x
	txa
	eor #<(low ^ factor)
	tax
	dey
	lda (sp),y
	sta 1,x
	dey
	lda (sp),y
	sta 0,x

	lda low
	jsr multiply
	sta low
	lda low+1
	jsr multiply
	tax

	lda high
	cmp divisor
	lda high+1
	sbc divisor+1
	bcs too_large
	txa
	jsr divide
	pha
	lda low
	jsr divide
	ldx high
	stx _vtgi_remainder
	ldx high+1
	stx _vtgi_remainder+1
	tay
	pla
	tax
	tya
	jmp incsp6

too_large:
	lda #$FF
	tax
	jmp incsp6

; Adds A times the factor to `high`, and shifts that down a byte into A. The zero flag is of A.
multiply:
	bne times
	lda high
	ldx high+1
	stx high
	ldx #0
	stx high+1
	rts
times:	lsr a
	sta bits
	ldy #8
	lda high+1
add:	bcc shift
	tax
	clc
	lda high
	adc factor
	sta high
	txa
	adc factor+1
shift:	ror a
	ror high
	ror bits
	dey
	bne add
	sta high+1
	lda bits
	rts

; Divides `high` and A, as its lowest byte, giving A and leaving `high`.
divide:	ldx high+1
	bne by_bits
	tax
	cmp divisor
	lda high
	sbc divisor+1
	txa
	bcs by_bits
	ldx high
	stx high+1
	sta high
	lda #0
	rts
by_bits:
	asl a
	sta bits
	ldy #8
	lda high+1
double:	rol high
	rol a
	bcs subtract
	cmp divisor+1
	bcc next
	bne subtract
	ldx high
	cpx divisor
	bcc next
subtract:
	tax
	lda high
	sbc divisor
	sta high
	txa
	sbc divisor+1
	sec
next:	rol bits
	dey
	bne double
	sta high+1
	lda bits
	rts

	.bss
_vtgi_remainder:
	.res 2
