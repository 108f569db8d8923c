; vtgi_scale(value, numerator, denominator), as ../scale.c defines it.
	.export _vtgi_scale
	.import _vtgi_muldiv, popax, pushax, negax, shrax1
	.importzp ptr2, ptr3

numerator = ptr2
denominator = ptr3

_vtgi_scale:
	sta denominator
	stx denominator+1
	jsr popax
	sta numerator
	stx numerator+1
	jsr popax
	cpx #$80
	php			; the carry is the sign
	bcc :+
	jsr negax
:	ldy numerator
	cpy denominator
	bne divide
	ldy numerator+1
	cpy denominator+1
	beq limit
divide:	jsr pushax
	lda numerator
	ldx numerator+1
	jsr pushax
	lda denominator
	ldx denominator+1
	jsr shrax1
	jsr pushax
	lda denominator
	ldx denominator+1
	jsr _vtgi_muldiv
limit:	cpx #$80
	bcc :+
	lda #$FF
	ldx #$7F
:	plp
	bcc :+
	jmp negax
:	rts
