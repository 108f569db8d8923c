; How the core's assembly calls a driver. Nothing lies in page 0, so a high byte tells NULL.
	.include "core/driver/layout.inc"
	.export vtgi_find_hook, vtgi_call_hook, vtgi_begin_feature
	.import _vtgi_context, jmpvec, pushax
	.importzp sp, ptr1, ptr2

; Points jmpvec at the hook at offset Y, or gives A = 0 and the zero flag.
vtgi_find_hook:
	lda _vtgi_context+G_DRIVER
	sta ptr2
	lda _vtgi_context+G_DRIVER+1
	sta ptr2+1
	lda (ptr2),y
	sta jmpvec+1
	iny
	lda (ptr2),y
	sta jmpvec+2
	rts

; Goes to that hook with the arguments g, ptr1 and X. No hook looks at its g, which is left out.
vtgi_call_hook:
	lda sp
	sec
	sbc #4
	sta sp
	bcs :+
	dec sp+1
:	ldy #1
	lda ptr1+1
	sta (sp),y
	dey
	lda ptr1
	sta (sp),y
	txa
	ldx #0
	jmp jmpvec

; Points jmpvec at the function that a setter has put at offset Y of the context, and pushes g.
vtgi_begin_feature:
	lda _vtgi_context,y
	sta jmpvec+1
	lda _vtgi_context+1,y
	sta jmpvec+2
	lda #<_vtgi_context
	ldx #>_vtgi_context
	jmp pushax
