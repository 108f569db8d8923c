; How the core's assembly calls a driver. Nothing lies in page 0, so a high byte tells NULL.
	.module hook
	.include "core/driver/layout.inc"
	.area _CODE

; Gives in BC the hook at offset BC, or A = 0 and the zero flag. Keeps DE.
vtgi_find_hook::
	ld hl,(_vtgi_context+G_DRIVER)
	add hl,bc
	ld c,(hl)
	inc hl
	ld b,(hl)
	ld a,b
	or a,a
	ret

; Goes to the hook in BC, with the context as its first argument.
vtgi_call_hook::
	push bc
	ld hl,#_vtgi_context
	ret
