; The twin of ../beam.c, which has the reasons.
	.module tek_beam
	.include "tek/z80/board.inc"

TAG_HIGH = 0x20
TAG_LOW_X = 0x40
TAG_LOW_Y = 0x60
SYN = 0x16
UNKNOWN = 0xFF

	.area _VTGI
owed:	.ds 1			; the bytes that must yet go by while the beam travels

	.area _CODE

; All take x in HL and y in DE.

_vtgi_tek_move::
	ld a,(_vtgi_tek_board+MODE)
	cp a,#GS
	jr nz,_vtgi_tek_jump
	push hl
	call _vtgi_tek_is_at
	pop hl
	or a,a
	ret nz
_vtgi_tek_jump::
	push hl
	push de
	ld a,(_vtgi_tek_board+MODE)
	cp a,#GS
	jr z,graph
	cp a,#US
	ld a,#US
	call nz,send
graph:	ld a,#GS
	ld (_vtgi_tek_board+MODE),a
	call send
	xor a,a
	ld (_vtgi_tek_board+PHASE),a
	ld (_vtgi_tek_board+LIT),a
	pop de
	pop hl
	jr address

; Draws to where the last address went, which takes only LoX if its Extra was 0.
vtgi_tek_draw_again::
	ld bc,#0x0100
	ld (_vtgi_tek_board+BLANK),bc	; and LIT
	ld a,(_vtgi_tek_board+ADDRESS_TIME)
	ld (owed),a
	jp low_x

_vtgi_tek_draw::
	ld bc,#0x0100
	ld (_vtgi_tek_board+BLANK),bc	; and LIT
address:
	ld (_vtgi_tek_board+BEAM_X),hl
	ex de,hl
	ld (_vtgi_tek_board+BEAM_Y),hl
	ld a,(_vtgi_tek_board+ADDRESS_TIME)
	ld (owed),a
	ld a,l
	add a,a
	add a,a
	xor a,e
	and a,#0x0C
	xor a,e
	and a,#0x0F
	push af			; Extra's bits, and Z if they are 0
	add hl,hl
	ld a,h
	or a,#TAG_HIGH
	ld hl,#_vtgi_tek_board+HIGH_Y
	cp a,(hl)
	call nz,part
	pop af
	ld hl,#_vtgi_tek_board+EXTRA
	jr nz,extra
	ld a,(hl)
	sub a,#TAG_LOW_Y
	jr z,high_x
	xor a,a
extra:	or a,#TAG_LOW_Y
	call part
	ld a,#UNKNOWN
	ld (_vtgi_tek_board+LOW_Y),a
high_x:	ld hl,(_vtgi_tek_board+BEAM_X)
	add hl,hl
	ld a,h
	or a,#TAG_HIGH
	ld c,a
	ld a,(_vtgi_tek_board+BEAM_Y)
	rrca
	rrca
	and a,#0x1F
	or a,#TAG_LOW_Y
	ld b,a
	ld hl,#_vtgi_tek_board+HIGH_X
	ld a,c
	cp a,(hl)
	ld (hl),a
	dec hl			; LOW_Y
	ld a,b
	jr z,low_y
	call part
	ld a,(_vtgi_tek_board+HIGH_X)
	call send
	jr low_x
low_y:	cp a,(hl)
	call nz,part
low_x:	ld a,(_vtgi_tek_board+BEAM_X)
	rrca
	rrca
	and a,#0x1F
	or a,#TAG_LOW_X
pad:	call send
	ld a,(owed)
	dec a
	ret m
	ld a,#SYN
	jr pad

part:	ld (hl),a
send:	ld hl,#owed
	dec (hl)
	ld hl,(_vtgi_sender)
	jp (hl)

_vtgi_tek_is_at::		; keeps DE
	xor a,a
	ld bc,(_vtgi_tek_board+BEAM_X)
	sbc hl,bc
	ret nz
	ld hl,(_vtgi_tek_board+BEAM_Y)
	sbc hl,de
	ret nz
	inc a
	ret
