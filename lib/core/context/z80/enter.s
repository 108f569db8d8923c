; vtgi_enter(context in HL), as ../enter.c defines it. It keeps BC and DE, for the sake of assembly.
	.module enter
	.area _CODE

_vtgi_enter::
	ld a,(_vtgi_current)
	cp a,l
	jr nz,other
	ld a,(_vtgi_current+1)
	cp a,h
	ret z
other:	ld a,l
	cp a,#<_vtgi_context
	jr nz,switch
	ld a,h
	cp a,#>_vtgi_context
	ret z
switch:	push bc
	push de
	call _vtgi_switch
	pop de
	pop bc
	ret

; Here any start-up code clears them.
	.area _DATA
_vtgi_current::
	.ds 2
_vtgi_reentered::
	.ds 2
