; HL times DE into HLDE, as SDCC calls it for (long)a * b. The signed form in SDCC 4.2's own library
; takes its signs from the low bytes, so that 730 times 700 is negative.
	.module multiply
	.area _CODE

; A negative factor counts 65536 too much as an unsigned one.
___mulsint2slong::
	push hl
	push de
	call ___muluint2ulong
	pop bc
	ex (sp),hl
	bit 7,h
	ex (sp),hl
	call nz,subtract
	bit 7,b
	pop bc
	ret z
subtract:
	or a,a
	sbc hl,bc
	ret

___muluint2ulong::
	ld b,h
	ld c,l
	ld hl,#0
	ld a,#16
step:	add hl,hl
	rl e
	rl d
	jr nc,next
	add hl,bc
	jr nc,next
	inc de
next:	dec a
	jr nz,step
	ex de,hl
	ret
