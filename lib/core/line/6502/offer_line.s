; vtgi_offer_line(ends in A and X), as ../offer_line.c defines it.
	.include "core/driver/layout.inc"
	.export _vtgi_offer_line
	.import _vtgi_context, _vtgi_ends_visible, vtgi_find_hook, vtgi_call_hook

_vtgi_offer_line:
	tay
	lda _vtgi_context+G_EXACT
	ora _vtgi_context+G_DASHED+1
	ora _vtgi_context+G_INVERTER+1
	bne refuse
	tya
	jsr _vtgi_ends_visible
	beq done
	ldy #HOOK_PATH
	jsr vtgi_find_hook
	beq done
	ldx #1
	jmp vtgi_call_hook

refuse:	lda #0
	tax
done:	rts
