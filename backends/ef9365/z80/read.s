; The functions of ../read.c.
	.module read
	.include "ef9365/chip.inc"
	.area _CODE

_vtgi_ef_get::			; register A
	ld e,a
	call _vtgi_ef_wait
	ld d,#0
	ld hl,(_vtgi_ef_chip+CHIP_BASE)
	add hl,de
	jp _vtgi_in

_vtgi_ef_mirror::		; A, whose bits are 76543210
	ld l,a
	rlca
	rlca
	xor a,l
	and a,#0xAA
	xor a,l			; 56341270
	ld l,a
	rlca
	rlca
	rlca
	rrc l
	xor a,l
	and a,#0x66
	xor a,l
	ret

fetch:	ld hl,#at
_vtgi_ef_fetch::		; at the point at HL
	call _vtgi_ef_move
	ld bc,(_vtgi_ef_chip+CHIP_FETCH)
	jp vtgi_call_hook

take_box:
	ex de,hl
	ld de,#area
	ld bc,#8
	ldir
	ret

_vtgi_ef_read::			; the box in DE, the pixels and the stride on the stack
	call take_box
	pop de
	pop hl
	pop bc
	push de
	ld de,(area+6)
next_row:
	ld (at+2),de
	push bc
	push hl
	call read_row
	ld hl,(area+2)
	ld de,(at+2)
	or a,a
	sbc hl,de
	pop hl
	pop bc
	ret z
	add hl,bc
	dec de
	jr next_row

read_row:			; to HL
	ld de,(area)
next_byte:			; from x = DE
	ld (at),de
	push hl
	call fetch
	ld c,a
	ld de,(at)
	ld a,e
	and a,#7
	jr z,aligned
	ld b,a
skip:	sla c
	djnz skip
aligned:
	cpl
	and a,#7
	ld b,a			; the dots that follow the first in this byte
	ld hl,(area+4)
	sbc hl,de
	ld a,b
	sub a,l
	ld a,#0
	sbc a,h
	jr c,counted
	ld b,l
counted:
	pop hl
	push af
	inc b
unpack:	xor a,a
	sla c
	rla
	ld (hl),a
	inc hl
	djnz unpack
	pop af
	ret nc
	ld a,e
	or a,#7
	ld e,a
	inc de
	jr next_byte

_vtgi_ef_match::		; the row in DE, the colour and the bits on the stack
	call take_box
	pop de
	dec sp
	pop af
	pop bc
	push de
	sub a,#1
	sbc a,a			; what turns that colour into 1
	ld hl,(area+2)
	ld (at+2),hl
	ld de,(area)
match:	ld hl,(area+4)
	or a,a
	sbc hl,de
	ret c
	ld (at),de
	push bc
	push af
	call fetch
	pop de
	pop bc
	xor a,d
	ld (bc),a
	inc bc
	ld a,d
	ld hl,(at)
	ld de,#8
	add hl,de
	ex de,hl
	jr match

	.area _VTGI
area:	.ds 8
at:	.ds 4
