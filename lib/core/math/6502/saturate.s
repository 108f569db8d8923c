; The functions of ../saturate.c. b comes in A and X, and a on cc65's stack.
	.export _vtgi_add, _vtgi_distance
	.import incsp2, negax
	.importzp sp

_vtgi_add:
	ldy #0
	clc
	adc (sp),y
	pha
	txa
	iny
	adc (sp),y
	tax
	pla
	bvc done
	lda #$FF
	ldx #$7F
	bcc done
	lda #0
	inx
done:	jmp incsp2

_vtgi_distance:
	ldy #0
	sec
	sbc (sp),y
	pha
	txa
	iny
	sbc (sp),y
	tax
	bvc :+
	eor #$80
:	asl a
	pla
	bcc done
	jsr negax
	jmp incsp2
