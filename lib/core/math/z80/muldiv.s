; vtgi_muldiv(a in HL, b in DE, c and divisor on the stack), as ../muldiv.c defines it.
; A factor or a quotient of one byte, as most are, takes half the steps.
	.module muldiv
	.area _CODE

_vtgi_muldiv::
	ld a,h
	or a,a
	jr z,ordered
	ex de,hl
ordered:			; HL is the multiplier, and one byte long if either is
	.if FOR_SPEED
	ld a,h
	or a,a
	jr nz,long
	ld a,l
	call vtgi_multiply
	ld e,a
	ld d,c
	jp multiplied
	.endif
long:	push hl
	ld a,l
	call vtgi_multiply
	ex (sp),hl
	ld c,a
	ld a,h
	or a,a
	ld b,a
	jr z,short
	push bc
	call vtgi_multiply
	pop bc
	pop de
	ld b,a
	ld a,d
	add a,l
	ld d,a
	push de
	ld a,c
	adc a,h
	ld c,a
	jr nc,short
	inc b
short:	pop hl			; BCHL is the product
	ld d,b
	ld e,c
multiplied:
	pop iy
	pop bc
	add hl,bc
	jr nc,added
	inc de
added:	pop bc
	.if FOR_SPEED
	ld a,h
	sub a,c
	ld a,e
	sbc a,b
	sbc a,a
	inc a
	or a,d
	jr nz,high_byte
	ld a,l
	ld l,h
	ld h,e
	jp low_byte
	.endif
high_byte:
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
low_byte:
	call by_bits
	ld e,a
	ld (_vtgi_remainder),hl
	jp (iy)

too_large:
	ld de,#0xFFFF
	jp (iy)

; AHL = A * DE. Keeps DE, and clears C.
vtgi_multiply::
	.if FOR_SPEED
	ld c,#0
	ld h,d
	ld l,e
	.irp bits,7,6,5,4,3,2,1
	add a,a
	jr c,left_'bits
	.endm
	add a,a
	ret c
	ld h,a
	ld l,a
	ret
	.irp bits,7,6,5,4,3,2,1
left_'bits:
	add hl,hl
	rla
	jr nc,.+4
	add hl,de
	adc a,c
	.endm
	ret
	.else
	ld bc,#8*256
	ld h,d
	ld l,e
leading:
	add a,a
	jr c,next
	djnz leading
	ld h,a
	ld l,a
	ret
double:	add hl,hl
	rla
	jr nc,next
	add hl,de
	adc a,c
next:	djnz double
	ret
	.endif

; Divides HLA by BC, giving A and leaving HL. Keeps D.
divide:	inc h
	dec h
	jr nz,by_bits
	push hl
	ld e,a
	ld h,l
	ld l,a
	xor a,a
few:	sbc hl,bc		; a small quotient is found sooner by subtracting
	jr c,found
	inc a
	bit 2,a
	jr z,few
	ld a,e
	pop hl
by_bits:
	inc b
	dec b
	jr z,vtgi_divide_by_byte
	.if FOR_SPEED
	bit 7,b
	jr nz,long_divisor
	.rept 8			; HL cannot overflow, and A gathers the borrows
	rla
	adc hl,hl
	sbc hl,bc
	jr nc,.+3
	add hl,bc
	.endm
	rla
	cpl
	ret
	.endif
long_divisor:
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
found:	add hl,bc
	inc sp
	inc sp
	ret

; Divides LA by C > L, giving A and leaving L, with B = 0. Keeps D and H.
vtgi_divide_by_byte::
	ld e,a
	ld a,l
	ld b,#8
byte_shift:
	sla e
	rla
	jr c,byte_fits
	cp a,c
	jr c,byte_next
byte_fits:
	sub a,c
	inc e
byte_next:
	djnz byte_shift
	ld l,a
	ld a,e
	ret

	.area _VTGI
_vtgi_remainder::
	.ds 2
