; vtgi_ef_send_codes(codes in HL, count in DE), as ../codes.c defines it.
	.module codes
	.include "ef9365/chip.inc"
	.area _CODE

_vtgi_ef_send_codes::
	push de
next:	ld a,(hl)
	cp a,#EF_TILDE
	jr nc,done
	and a,#0xFE		; the underscore follows the circumflex
	cp a,#EF_CIRCUMFLEX
	jr z,done
	call _vtgi_ef_wait
	ld a,(hl)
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
	jr sent
