; vtgi_put_solid_box(box in A and X), as ../put_box.c defines it.
	.include "core/driver/layout.inc"
	.export _vtgi_put_solid_box
	.import _vtgi_split_box, vtgi_find_hook, vtgi_call_hook, jmpvec, decsp2, pushax
	.importzp ptr1

_vtgi_put_solid_box:
	sta ptr1
	stx ptr1+1
	.repeat 4, i
	ldy #i
	lda (ptr1),y
	ldy #i + 4
	cmp (ptr1),y
	bne wide
	.endrepeat
	ldy #HOOK_POINT
	jsr vtgi_find_hook
	beq wide
	jsr decsp2		; no hook looks at its g
	ldy #1
	jsr member
	jsr pushax
	ldy #3
	jsr member
	jmp jmpvec

wide:	lda ptr1
	pha
	lda ptr1+1
	pha
	ldy #HOOK_BOX
	jsr vtgi_find_hook
	beq :+
	ldx #0
	jsr vtgi_call_hook
:	tay
	pla
	tax
	pla
	cpy #0
	bne done
	jmp _vtgi_split_box

member:	lda (ptr1),y
	tax
	dey
	lda (ptr1),y
done:	rts
