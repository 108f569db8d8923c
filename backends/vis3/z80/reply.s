; The twin of ../reply.c.
	.module vis3_reply
	.include "vis3/z80/figure.inc"
	.area _CODE

DATA_READY = 0x01

_vtgi_vis3_reply::
	ld a,(_vtgi_direct_ports)
	or a,a
	jr z,by_link
	ld bc,(_vtgi_vis3_board+BASE)
	ld b,#0
	inc c
	in a,(c)
	rrca			; DATA_READY
	jr nc,by_link
	dec c
	in a,(c)
	ret
by_link:
	ld hl,#DATA_READY*0x100+DATA_READY
	call _vtgi_vis3_await
	ld hl,(_vtgi_vis3_board+BASE)
	ld h,#0
	jp _vtgi_in
