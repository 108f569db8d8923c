; vtgi_map_by(point, axes), as ../map_by.c defines it.
	.include "core/math/muldiv.inc"
	.export _vtgi_map_by
	.import vtgi_muldiv_in_place, _vtgi_add, popax, pushax, negax
	.importzp sreg, regsave

FROM = 0
REVERSED = 2
SPAN = 3
SIZE = 5
TO = 7
AXIS_SIZE = 9

; The arithmetic leaves these alone.
point = sreg
axis = regsave
negative = regsave+2		; in bit 7

_vtgi_map_by:
	sta axis
	stx axis+1
	jsr popax
	sta point
	stx point+1
	jsr map
	pha
	lda point
	clc
	adc #2
	sta point
	bcc :+
	inc point+1
:	lda axis
	clc
	adc #AXIS_SIZE
	sta axis
	bcc :+
	inc axis+1
:	jsr map
	sta negative
	pla
	ora negative
	ldx #0
	rts

map:	ldy #SIZE+1
copy:	lda (axis),y		; SIZE to the factor, and SPAN to the divisor
	sta a:divisor-SPAN,y
	dey
	cpy #SPAN
	bcs copy
	lda divisor+1
	lsr a
	sta high+1
	lda divisor
	ror a
	sta high
	ldy #FROM
	sec
	lda (point),y
	sbc (axis),y
	pha
	iny
	lda (point),y
	sbc (axis),y
	tax
	bvc :+
	eor #$80
:	cmp #$80
	iny
	eor (axis),y		; REVERSED
	sta negative
	pla
	bcc :+
	jsr negax
:	jsr vtgi_muldiv_in_place
	cpx #$80
	bcc :+
	lda #$FF
	ldx #$7F
:	bit negative
	bpl :+
	jsr negax
:	jsr pushax
	ldy #TO+1
	lda (axis),y
	tax
	dey
	lda (axis),y
	jsr _vtgi_add
	ldy #0
	sta (point),y
	iny
	txa
	sta (point),y
	clc
	adc #$40
	and #$80
	rts
