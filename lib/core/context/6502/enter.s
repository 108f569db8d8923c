; vtgi_enter(context in A and X), as ../enter.c defines it.
	.export _vtgi_enter, _vtgi_current, _vtgi_reentered
	.import _vtgi_context, _vtgi_switch

_vtgi_enter:
	cmp _vtgi_current
	bne other
	cpx _vtgi_current+1
	bne other
done:	rts
other:	cmp #<_vtgi_context
	bne switch
	cpx #>_vtgi_context
	beq done
switch:	jmp _vtgi_switch

	.bss
_vtgi_current:
	.res 2
_vtgi_reentered:
	.res 2
