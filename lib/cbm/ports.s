; The port functions of link_timeout.h. cc65 passes the last argument in A (and X) and the others
; on its own stack, which the function called must clear.
	.export _vtgi_port_write, _vtgi_port_read, _vtgi_port_poll
	.import _vtgi_link_timeout, incsp2, incsp3, incsp4, incsp5, popax
	.importzp sp, ptr1, tmp1, tmp2, tmp3

_vtgi_port_write:
	tax
	ldy #1
	lda (sp),y
	sta ptr1+1
	dey
	lda (sp),y
	sta ptr1
	txa
	ldx #0
	sta (ptr1,x)		; sta (ptr1),y would read the register first
	jmp incsp4

_vtgi_port_read:
	sta ptr1
	stx ptr1+1
	ldx #0
	lda (ptr1,x)
	jmp incsp2

_vtgi_port_poll:
	sta tmp1		; wanted
	ldy #2
	lda (sp),y
	sta ptr1+1
	dey
	lda (sp),y
	sta ptr1
	dey
	sty tmp2
	ldx #0
look:	lda (ptr1),y
	and (sp),y		; mask
	cmp tmp1
	beq ready
	dex
	bne look
	dec tmp2
	bne look
	jsr incsp3
	jsr popax
	jmp _vtgi_link_timeout
ready:	jmp incsp5
