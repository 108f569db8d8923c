; measure_line() of board.h. SDCC makes it twice as long and twice as slow.
; A tie steps only on the way back, which makes both directions light the same pixels.
	.module measure
; The members of bare_line.
X0 = 0
Y0 = 2
X1 = 4
Y1 = 6
DX = 10
DY = 12
MAJOR = 14
MINOR = 16
ERROR = 18
DIRECTION = 20
; The bits of its direction.
STEEP = 0
LEFTWARDS = 1
FALLING = 2

	.area _CODE

_measure_line::
	ld c,#0
	ld hl,(_line + Y1)
	ld de,(_line + Y0)
	call distance
	ld (_line + DY),hl
	push hl
	ld hl,(_line + X1)
	ld de,(_line + X0)
	call distance
	ld (_line + DX),hl
	pop de
	ld b,#1 << LEFTWARDS
	or a,a
	sbc hl,de
	add hl,de
	rl c			; STEEP, if dx < dy
	bit STEEP,c
	jr z,ordered
	ex de,hl
	ld b,#1 << FALLING
ordered:
	ld (_line + MAJOR),hl
	ld (_line + MINOR),de
	ld a,c
	ld (_line + DIRECTION),a
	and a,b
	jr nz,halve
	or a,h
	or a,l
	jr z,halve
	dec hl
halve:	srl h
	rr l
	ld (_line + ERROR),hl
	ret

; HL = |HL - DE|, and the sign is shifted into C.
distance:
	or a,a
	sbc hl,de
	jp p,forwards
	ex de,hl
	ld hl,#1
	scf
	sbc hl,de
	scf
	jr signed
forwards:
	or a,a
signed:	rl c
	ret
