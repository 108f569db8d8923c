; The head of a GSX-80 driver. GDOS calls its first byte with DE at the parameter block and lends
; it no stack. Every register but AF comes back as it was.
	.module entry
STACK_SIZE = 320

	.area _CODE

	jp enter
; At 103h and 104h in the file, for patching: the board's first port, and the flags of its init.
_vtgi_prl_settings::
	.db BASE, 0

enter:	ld (saved_sp),sp
	ld sp,#stack_top
	push bc
	push de
	push hl
	push ix
	push iy
	ex de,hl
	call _vtgi_prl_call
	pop iy
	pop ix
	pop hl
	pop de
	pop bc
	ld sp,(saved_sp)
	ret

	.area _HOME
; GDOS reserves only the image, so the variables are part of it.
	.area _DATA
	.ds STACK_SIZE
stack_top:
saved_sp:
	.ds 2
