; vtgi_sine() and vtgi_cosine(length on the stack, angle in AX), as ../sine.c defines them.
	.export _vtgi_sine, _vtgi_cosine
	.import _vtgi_angle, _vtgi_quarter_sine, negax, popax, pushax
	.importzp ptr3, tmp4

QUARTER_TURN = 900
HALF_TURN = 1800
TWO_TURNS = 7200

tenths = ptr3
sign = tmp4			; in bit 7

_vtgi_cosine:
	jsr _vtgi_angle
	clc
	adc #<QUARTER_TURN
	pha
	txa
	adc #>QUARTER_TURN
	tax
	pla
_vtgi_sine:
	cpx #>TWO_TURNS
	bcc :+
	jsr _vtgi_angle
:	sta tenths
	stx tenths+1
	jsr popax
	stx sign
	cpx #$80
	bcc :+
	jsr negax
:	jsr pushax

halves:	lda tenths
	sec
	sbc #<HALF_TURN
	tay
	lda tenths+1
	sbc #>HALF_TURN
	bcc folded
	sty tenths
	sta tenths+1
	lda sign
	eor #$80
	sta sign
	jmp halves
folded:	tax			; YX is the angle less half a turn
	lda tenths
	cmp #<QUARTER_TURN
	lda tenths+1
	sbc #>QUARTER_TURN
	bcc rising
	tya
	jsr negax
	jmp multiply
rising:	lda tenths
	ldx tenths+1
multiply:
	jsr _vtgi_quarter_sine
	cpx #$80
	bcc :+
	lda #$FF
	ldx #$7F
:	bit sign
	bpl :+
	jmp negax
:	rts
