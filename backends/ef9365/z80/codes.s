; vtgi_ef_send_codes(codes in HL, count in DE), as ../codes.c defines it.
	.module codes
	.include "ef9365/chip.inc"
	.area _CODE

_vtgi_ef_send_codes::
	push de
	.if FOR_SPEED
	ld bc,(_vtgi_ef_chip+CHIP_BASE)
	.endif
next:	ld a,(hl)
	cp a,#EF_TILDE
	jr nc,done
	and a,#0xFE		; the underscore follows the circumflex
	cp a,#EF_CIRCUMFLEX
	jr z,done
	.if FOR_SPEED
	ld a,(_vtgi_direct_ports)
	or a,a
	jr z,looked
	in a,(c)
	and a,#EF_READY
	.else
	call _vtgi_ef_wait
	.endif
looked:	ld a,(hl)
	jr z,by_link
	out (c),a
sent:	inc hl
	dec de
	ld a,d
	or a,e
	jr nz,next
done:	pop hl
	sbc hl,de
	ex de,hl
	ret

by_link:
	push hl
	call _vtgi_ef_command
	pop hl
	.if FOR_SPEED
	ld bc,(_vtgi_ef_chip+CHIP_BASE)
	.endif
	jr sent
