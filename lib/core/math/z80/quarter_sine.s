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

; DE = (length * DE + 4000h) >> 15, by one byte of the length after the other.
multiply:
	pop hl
vtgi_by_sine::			; for assembly: the length in HL, the sine in DE
	push hl
	ld a,l
	call vtgi_multiply
	ld bc,#0x4000
	add hl,bc
	adc a,c
	ld l,h
	ld h,a
	pop af
	or a,a
	jr z,short
	push hl
	call vtgi_multiply
	pop de
	add hl,de
	adc a,#0
short:	add hl,hl
	rla
	ld e,h
	ld d,a
	ret

; Divides HL <= 900 by 10: the quotient in L, the remainder in H, and B = 0. Keeps C and DE.
; 51/512 of it is the quotient, or 1 less.
by_ten:	push de
	ld b,l
	srl h
	rr l
	ld d,h
	ld e,l
	add hl,hl
	add hl,de
	ld d,h
	ld e,l
	add hl,hl
	add hl,hl
	add hl,hl
	add hl,hl
	add hl,de
	pop de
	ld l,h
	ld a,h
	add a,a
	add a,a
	add a,h
	add a,a
	neg
	add a,b
	ld b,#0
	ld h,a
	sub a,#10
	ret c
	ld h,a
	inc l
	ret
