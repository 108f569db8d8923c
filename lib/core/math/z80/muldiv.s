; vtgi_muldiv(a in HL, b in DE, c and divisor on the stack), as ../muldiv.c defines it.
; A factor or a quotient of one byte, as most are, takes half the steps.
	.module muldiv
	.area _CODE

_vtgi_muldiv::
	ld a,h
	or a,a
	jr nz,ordered
	ex de,hl
ordered:
	ld b,h
	ld c,l
	ld hl,#0
	ld a,d
	or a,a
	ld a,#16
	jr nz,multiply
	ld d,e
	ld e,h
	rra
multiply:			; DEHL = BC * DE
	add hl,hl
	rl e
	rl d
	jr nc,next
	add hl,bc
	jr nc,next
	inc de
next:	dec a
	jp nz,multiply

	pop iy
	pop bc
	add hl,bc
	jr nc,added
	inc de
added:	pop bc
	ex de,hl		; HLDE / BC
	or a,a
	sbc hl,bc
	jr nc,too_large
	add hl,bc
	push de
	ld a,d
	call divide
	pop de
	ld d,a
	ld a,e
	call divide
	ld e,a
	ld (_vtgi_remainder),hl
	jp (iy)

too_large:
	ld de,#0xFFFF
	jp (iy)

; Divides HLA by BC, giving A and leaving HL. Keeps D.
divide:	inc h
	dec h
	jr nz,by_bits
	ld h,l
	ld l,a
	or a,a
	sbc hl,bc
	add hl,bc
	ld a,#0
	ret c
	ld a,l
	ld l,h
	ld h,#0
by_bits:
	ld e,#8
shift:	add a,a
	adc hl,hl
	jr c,exceeds
	sbc hl,bc
	jr nc,fits
	add hl,bc
	dec e
	jp nz,shift
	ret
exceeds:
	or a,a
	sbc hl,bc
fits:	inc a
	dec e
	jp nz,shift
	ret

	.area _VTGI
_vtgi_remainder::
	.ds 2
