; The functions of ../bits.c.
	.module bits
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_vis3_line_pattern::	; the segment in HL
	ld de,#SEGMENT_PHASE
	add hl,de
	ld a,(hl)
	inc hl
	inc hl
	ld e,(hl)
	inc hl
	ld d,(hl)
	ex de,hl
	and a,#15
	jr z,turned
	ld b,a
turn:	add hl,hl
	jr nc,next_turn
	inc l
next_turn:
	djnz turn
turned:	ld b,#8
mirror:	sla h
	rr e
	sla l
	rr d
	djnz mirror
	ret

_vtgi_vis3_turn_pattern::	; the corner in HL, the pattern in DE, the tile on the stack
	pop bc
	pop iy
	push bc
	ld a,(hl)
	cpl
	and a,#7
	ld c,a			; turns to the right
	inc hl
	inc hl
	ld a,(hl)
	cpl
	ld b,#8
row:	push af
	and a,#7
	ld l,a
	ld h,#0
	add hl,de
	ld a,(hl)
	ld l,c
	inc l
	rlca
right:	rrca
	dec l
	jr nz,right
	ld 7(iy),a
	dec iy
	pop af
	inc a
	djnz row
	ret

_vtgi_vis3_unpack::		; the word in DE to HL
	ld b,#4
pixel:	ld a,d
	and a,#0x11
	add a,a
	add a,a
	ld c,a
	ld a,e
	and a,#0x11
	or a,c
	ld c,a
	rrca
	rrca
	rrca
	or a,c
	and a,#15
	ld (hl),a
	inc hl
	srl d
	srl e
	djnz pixel
	ret
