; vtgi_ramp_step(ramp in HL), as ../ramp_step.c defines it.
	.module ramp_step
	.area _CODE

SPARE = 0
PART = 2
STEPS = 4
VALUE = 6
WHOLE = 8
SIGN = 10

_vtgi_ramp_step::
	push hl
	pop iy
	ld c,WHOLE(iy)
	ld b,WHOLE+1(iy)
	ld a,(hl)
	sub a,PART(iy)
	ld e,a
	inc hl
	ld a,(hl)
	sbc a,PART+1(iy)
	jr nc,spared
	ld d,a
	ld a,e
	add a,STEPS(iy)
	ld e,a
	ld a,d
	adc a,STEPS+1(iy)
	inc bc
	bit 7,SIGN(iy)
	jr z,spared
	dec bc
	dec bc
spared:	ld (hl),a
	dec hl
	ld (hl),e
	ld de,#VALUE
	add hl,de
	ld a,(hl)
	ld e,a
	add a,c
	ld (hl),a
	inc hl
	ld a,(hl)
	ld d,a
	adc a,b
	ld (hl),a
	ret
