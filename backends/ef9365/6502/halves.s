; The functions of ../halves.c.
	.include "core/driver/layout.inc"
	.include "ef9365/chip.inc"
	.export _vtgi_ef_draw_halves, _vtgi_ef_solid_line
	.import _vtgi_ef_chip, _vtgi_ef_draw, _vtgi_ef_vector, vtgi_ef_begin_solid, incsp2
	.importzp ptr1, tmp1

at = _vtgi_ef_chip+CHIP_AT

_vtgi_ef_draw_halves:
	sta ptr1
	stx ptr1+1
	ldy #0
	jsr halve
	sta across
	iny
	jsr halve

	ldx half		; which length is the greater, and is it odd?
	cpx half+2
	bcc chosen
	beq :+
	lda #0
:	ora across
chosen:	pha
	lda #<first
	ldx #>first
	jsr draw_to_joint
	pla
	beq :+
	lda #<second
	ldx #>second
	jsr draw_to_joint
:	lda #<last
	ldx #>last
	jmp _vtgi_ef_draw

; For the axis at Y: half of the length, the joints that far from either end, and in A whether the
; length is odd. Y moves on 1.
halve:	sec
	lda (ptr1),y
	sta last,y
	sbc at,y
	tax
	iny
	lda (ptr1),y
	sta last,y
	sbc at,y
	bcs rising
	eor #$FF
	sta tmp1
	txa
	eor #$FF
	adc #1
	tax
	lda tmp1
	adc #0
	jsr put_half
	pha
	lda #0
	sec
	sbc half-1,y
	ldx #$FF
	bcc joints
	inx
	beq joints
rising:	jsr put_half
	pha
	lda half-1,y
	ldx #0
joints:	sta tmp1		; A and X: the half with its sign
	clc
	adc at-1,y
	sta first-1,y
	txa
	adc at,y
	sta first,y
	sec
	lda last-1,y
	sbc tmp1
	sta second-1,y
	stx tmp1
	lda last,y
	sbc tmp1
	sta second,y
	pla
	rts

; Halves the length in X and A, its high byte, and gives what is left over.
put_half:
	lsr a
	txa
	ror a
	sta half-1,y
	txa
	and #1
	rts

; Both pieces light a joint, so to invert it takes a third stroke, of no length.
draw_to_joint:
	jsr _vtgi_ef_draw
	lda _vtgi_ef_chip+CHIP_MODE
	cmp #MODE_INVERT
	bne done
	lda #<at
	ldx #>at
	jmp _vtgi_ef_draw
done:	rts

_vtgi_ef_solid_line:		; g is on cc65's stack
	sta ptr1
	stx ptr1+1
	sta line
	stx line+1
	ldy #SEGMENT_DASH
	lda (ptr1),y
	iny
	and (ptr1),y
	cmp #$FF
	bne decline
	jsr vtgi_ef_begin_solid
	beq decline
	lda line
	ldx line+1
	jsr _vtgi_ef_vector
	lda #1
	bne answer
decline:
	lda #0
answer:	ldx #0
	jmp incsp2

	.bss
first:	.res 4
second:	.res 4
last:	.res 4
half:	.res 3			; of x, and two bytes on, of y
across:	.res 1
line:	.res 2
