; The twin of ../address.c, which has the reasons.
	.module grip_address
	.include "grip/z80/board.inc"
	.area _CODE

HIGH = 0x20
LOW_X = 0x40
LOW_Y = 0x60

_vtgi_grip_point_address::	; HL: the pixel's vtgx_point
	ld a,(hl)
	inc hl
	ld b,(hl)
	inc hl
	ld e,(hl)
	inc hl
	ld d,(hl)
	ld l,a
	ld h,b
_vtgi_grip_pixel_address::	; HL: x, DE: y
	ld a,(_vtgi_grip_board+FLAGS)
	rrca
	jr c,_vtgi_grip_address
	sla e
	rl d
_vtgi_grip_address::
	ld bc,(_vtgi_grip_board+PEN_X)
	ld (_vtgi_grip_board+PEN_X),hl
	ld a,h
	xor a,b
	ld h,a
	ld a,l
	xor a,c
	and a,#0xE0
	or a,h
	ld h,a			; H: not 0 if hx changes
	ld bc,(_vtgi_grip_board+PEN_Y)
	ld (_vtgi_grip_board+PEN_Y),de
	ld a,e
	xor a,c
	ld c,a
	and a,#0x1F
	or a,h
	ld l,a			; L: not 0 if ly or hx changes
	ld a,c
	and a,#0xE0
	ld c,a
	ld a,d
	xor a,b
	or a,c
	jr nz,high_y
	or a,l
	jr z,low_x
	inc h
	dec h
	jr nz,low_y_high_x
	call low_y
	jr low_x

high_y:	push hl
	call high
	pop hl
	inc l
	dec l
	jr z,low_x
low_y_high_x:
	call low_y
	ld de,(_vtgi_grip_board+PEN_X)
	call high
low_x:	ld a,(_vtgi_grip_board+PEN_X)
	and a,#0x1F
	or a,#LOW_X
	ld hl,(_vtgi_sender)
	jp (hl)

low_y:	ld a,(_vtgi_grip_board+PEN_Y)
	and a,#0x1F
	or a,#LOW_Y
	ld hl,(_vtgi_sender)
	jp (hl)

high:	ld a,e			; sends bits 9-5 of DE
	and a,#0xE0
	or a,d
	rlca
	rlca
	rlca
	or a,#HIGH
	ld hl,(_vtgi_sender)
	jp (hl)
