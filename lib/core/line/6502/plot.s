; vtgx_plot(), as ../plot.c defines it. y comes in A and X, g and x on cc65's stack.
	.include "core/driver/layout.inc"
	.export _vtgx_plot
	.import _vtgi_context, _vtgi_enter, _vtgi_point_visible, _vtgi_draw_point
	.import vtgi_find_hook, jmpvec, incsp4
	.importzp sp

_vtgx_plot:
	pha
	txa
	pha
	ldy #3
	lda (sp),y
	tax
	dey
	lda (sp),y
	jsr _vtgi_enter
	pla
	sta at+3
	pla
	sta at+2
	ldy #1
	lda (sp),y
	sta at+1
	dey
	lda (sp),y
	sta at
	lda _vtgi_context+G_MAP+1
	bne general
	ldy #HOOK_POINT
	jsr vtgi_find_hook
	beq general
	lda #<at
	ldx #>at
	jsr _vtgi_point_visible
	beq done
	lda at+2
	ldx at+3
	jmp jmpvec		; the hook takes g and x where they are

general:
	lda #<at
	ldx #>at
	jsr _vtgi_draw_point
done:	jmp incsp4

	.bss
at:	.res 4
