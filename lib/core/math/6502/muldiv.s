; vtgi_muldiv(a, b, c, divisor), as ../muldiv.c defines it.
; A factor or a quotient of one byte, as most are, takes half the steps.
	.include "core/math/muldiv.inc"
	.export _vtgi_muldiv, vtgi_muldiv_in_place, _vtgi_remainder
	.import incsp6
	.importzp sp, ptr3, tmp1

low = ptr3
bits = tmp1

	.macro TAKE word
	.repeat 2, i
	lda (sp),y
	sta word+i
	iny
	.endrepeat
	.endmacro

_vtgi_muldiv:
	sta divisor
	stx divisor+1
	ldy #0
	TAKE high
	TAKE factor
	iny
	lda (sp),y
	tax
	dey
	lda (sp),y
	jsr incsp6

; For assembly: a is in A and X, and the rest in the places that muldiv.inc names.
vtgi_muldiv_in_place:
	stx low+1
	cpx #0
	beq ordered
	ldy factor+1		; a is long, so b may be the better multiplier
	sty low+1
	stx factor+1
	ldx factor
	sta factor
	txa
ordered:
	tax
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
	sta low+1
	lda low
	jsr divide
	ldx high
	stx _vtgi_remainder
	ldx high+1
	stx _vtgi_remainder+1
	ldx low+1
	rts

too_large:
	lda #$FF
	tax
	rts

; Adds A times the factor to `high`, and shifts that down a byte into A. The zero flag is of A.
multiply:
	bne times
	tax
	lda high
	ldy high+1
	sty high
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
