; The functions of ../access.c. They go past the library's own link, unless they have to wait.
	.module access
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_out::			; A to DE
	ld h,a
	ld a,(_vtgi_direct_ports)
	or a,a
	jr z,write
	ld b,d
	ld c,e
	out (c),h
	ret
write:	push hl
	inc sp
	call through_link	; A is LINK_WRITE
	ret

_vtgi_in::			; from HL
	ld a,(_vtgi_direct_ports)
	or a,a
	jr z,read
	ld b,h
	ld c,l
	in a,(c)
	ret
read:	ex de,hl
	ld a,#LINK_READ
	jr through_link

_vtgi_poll::			; HL, for the mask in D and what is wanted in E
	ld a,(_vtgi_direct_ports)
	or a,a
	jr z,wait
	ld b,h
	ld c,l
	in a,(c)
	and a,d
	cp a,e
	ret z
wait:	ld b,e
	ld c,d
	push bc
	ex de,hl
	ld a,#LINK_POLL
	call through_link
	ret

; Goes to the link's function at offset A.
through_link:
	ld hl,(_vtgi_context+G_LINK)
	ld c,a
	ld b,#0
	add hl,bc
	ld c,(hl)
	inc hl
	ld b,(hl)
	push bc
	ld hl,(_vtgi_context+G_LINK)
	ret
