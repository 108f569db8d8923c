; vtgi_sine() and vtgi_cosine(length in HL, angle in DE), as ../sine.c defines them.
	.module sine
	.area _CODE

QUARTER_TURN = 900
HALF_TURN = 1800
TWO_TURNS = 7200

_vtgi_cosine::
	call wrap
	ex de,hl
	ld bc,#QUARTER_TURN
	add hl,bc
	ex de,hl
_vtgi_sine::
	call wrap
	ld a,h			; bit 7 is the sign
	ex de,hl
	push af
	or a,a
	call m,negate
	pop af
	ld bc,#-HALF_TURN
halves:	xor a,#0x80
	add hl,bc
	jr c,halves
	push af			; the sign, inverted once too often
	push de
	ex de,hl		; DE is the angle less half a turn
	ld hl,#QUARTER_TURN
	add hl,de
	jr c,falling
	ld de,#QUARTER_TURN
	add hl,de
	ex de,hl
	jr multiply
falling:
	call negate
multiply:
	pop hl
	ld a,d
	or a,e
	call nz,_vtgi_quarter_sine
	bit 7,d
	jr z,signed
	ld de,#0x7FFF
signed:	pop af
	rla
	ret c
negate:	xor a,a
	sub a,e
	ld e,a
	sbc a,a
	sub a,d
	ld d,a
	ret

; Brings a negative or large angle in DE into the first turn. Keeps HL.
wrap:	ld a,d
	cp a,#>TWO_TURNS
	ret c
	push hl
	ex de,hl
	call _vtgi_angle
	pop hl
	ret
