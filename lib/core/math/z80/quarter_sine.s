; vtgi_quarter_sine(length in HL, tenths in DE), as ../quarter_sine.c defines it.
	.module quarter_sine
	.area _CODE

_vtgi_quarter_sine::
	push hl
	ex de,hl
	call by_ten
	ld a,h			; the tenths beyond a whole degree
	ld h,b
	add hl,hl
	ld de,#_vtgi_sines
	add hl,de
	ld e,(hl)
	inc hl
	ld d,(hl)
	or a,a
	jr z,multiply

	ld c,a
	inc hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	sbc hl,de
	call by_ten		; each tenth adds L to the sine, and H tenths of a unit
	xor a,a
	ex de,hl
	ld b,c
	ld c,d
	ld d,a
tenth:	add hl,de
	add a,c
	cp a,#10
	jr c,next_tenth
	sub a,#10
	inc hl
next_tenth:
	djnz tenth
	ex de,hl

; HL = (length * DE + 4000h) >> 15: the length's bits from the right, and a halving after each.
multiply:
	pop bc
	bit 7,b
	jr nz,largest
	ld hl,#0x4000
	ld a,b
	ld b,#8
	push af
	call add_and_halve
	pop af
	ld b,#7
	or a,a
	jr z,short
	ld c,a
	call add_and_halve
	ex de,hl
	ret
short:	add hl,hl		; seven halvings at once
	ld e,h
	rla
	ld d,a
largest:			; a length of 8000h gives the sine itself
	ret

add_and_halve:
	srl c
	jr nc,halve
	add hl,de
halve:	rr h
	rr l
	djnz add_and_halve
	ret

; Divides HL < 2560 by 10: the quotient in L, the remainder in H, and B = 0.
by_ten:	ld b,#8
shift:	add hl,hl
	ld a,h
	sub a,#10
	jr c,shifted
	ld h,a
	inc l
shifted:
	djnz shift
	ret
