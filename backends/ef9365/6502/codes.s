; vtgi_ef_send_codes(codes, count), as ../codes.c defines it.
	.include "ef9365/chip.inc"
	.export _vtgi_ef_send_codes
	.import _vtgi_ef_command, incsp2
	.importzp sp, ptr1

_vtgi_ef_send_codes:
	sta count
	stx count+1
	lda #0
	tax
next:	sta sent
	stx sent+1
	cmp count
	bne :+
	cpx count+1
	beq done
:	ldy #0
	clc
	adc (sp),y
	sta ptr1
	txa
	iny
	adc (sp),y
	sta ptr1+1
	dey
	lda (ptr1),y
	cmp #EF_TILDE
	bcs done
	cmp #EF_CIRCUMFLEX
	beq done
	cmp #EF_UNDERSCORE
	beq done
	jsr _vtgi_ef_command
	ldx sent+1
	lda sent
	clc
	adc #1
	bcc next
	inx
	bcs next

done:	lda sent
	ldx sent+1
	jmp incsp2

	.bss
count:	.res 2
sent:	.res 2
