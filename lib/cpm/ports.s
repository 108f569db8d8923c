; The port functions of link_timeout.h. SDCC passes the link in HL, the address in DE and the
; bytes on the stack, which the function called must clear.
	.module ports
	.area _CODE

_vtgi_port_write::
	ld c,e
	ld b,d
	pop hl
	dec sp
	pop af
	out (c),a
	jp (hl)

_vtgi_port_read::
	ld c,e
	ld b,d
	in a,(c)
	ret

_vtgi_port_poll::
	ld c,e
	ld b,d
	pop iy
	pop de			; E: mask, D: wanted
	in a,(c)
	and a,e
	cp a,d
	jr nz,wait
	jp (iy)

wait:	push iy
	push hl
	ld hl,#0
	ld iy,#7		; rounds of 65536 looks at 54 T-states
look:	in a,(c)
	and a,e
	cp a,d
	jr z,ready
	dec hl
	ld a,h
	or a,l
	jr nz,look
	dec iy
	push iy
	ex (sp),hl
	or a,l
	pop hl
	jr nz,look
	pop hl
	jp _vtgi_link_timeout
ready:	pop hl
	ret
