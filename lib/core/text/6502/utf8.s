; vtgi_next_character(text in AX), as ../utf8.c defines it.
	.export _vtgi_next_character
	.importzp ptr1, ptr2, tmp1

STAND_IN = $7F

text = ptr1
next = ptr2
code = tmp1

_vtgi_next_character:
	sta text
	stx text+1
	ldy #1
	lda (text),y
	sta next+1
	dey
	lda (text),y
	sta next
	lda (next),y
	iny			; counts the bytes taken
	sta code
	cmp #$C2
	bcc advance
	jsr is_continuation
	bcs advance
	ldx code
	cpx #$C4
	bcs beyond_latin
	cpx #$C3
	ora #$80
	bcc :+
	ora #$40
:	sta code
	iny
	bne advance

skip:	iny
beyond_latin:
	asl code
	bpl unknown
	jsr is_continuation
	bcc skip
unknown:
	lda #0
	sta code

advance:
	tya
	ldy #0
	clc
	adc next
	sta (text),y
	tya
	adc next+1
	iny
	sta (text),y
	ldx #0
	lda code
	and #$60
	beq :+
	lda code
	rts
:	lda #STAND_IN
	rts

; Clears the carry if the next byte is one, and gives its six bits.
is_continuation:
	lda (next),y
	eor #$80
	cmp #$40
	rts
