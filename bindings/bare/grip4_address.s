; Addresses for grip4.c, which is where most of a GRIP's time goes.
; The card takes hy ly hx lx, ly hx lx, ly lx and lx, and keeps the parts that are left out.
	.module grip4_address
INTERLACE = 0x01
LOW_X = 0x40
LOW_Y = 0x60

	.area _CODE

_send_column::			; A: dots, DE: the bottom point
	ex de,hl
	ld c,(hl)
	inc hl
	ld b,(hl)
	inc hl
	ld e,(hl)
	inc hl
	ld d,(hl)
	ld h,b
	ld l,c
next_dot:
	srl a
	jr nc,gap
	push af
	push hl
	push de
	call _send_address
	pop de
	pop hl
	pop af
gap:	inc de
	jr nz,next_dot
	ret

_send_address::			; HL: x, DE: y
	ld a,(_board_flags)
	and a,#INTERLACE
	jr nz,square
	sla e			; two values of y share a row
	rl d
square:	ld c,#LOW_X
	call split
	ex de,hl
	ld c,#LOW_Y
	call split		; HL: hy ly, DE: hx lx
	ld a,(_board_base)
	ld c,a
	ld b,#0

	ld a,(_held_high_y)
	cp a,h
	ld a,h
	ld (_held_high_y),a
	jr z,same_high_y
	call send
	jr with_high_x
same_high_y:
	ld a,(held_high_x)
	cp a,d
	jr nz,with_high_x
	ld a,(held_low_y)
	cp a,l
	call nz,send_low_y
	jr last
with_high_x:
	call send_low_y
	ld a,d
	ld (held_high_x),a
	call send
last:	ld a,e
	jr send

send_low_y:
	ld a,l
	ld (held_low_y),a
send:	push af
	in a,(c)
	and a,#READY_MASK
	call z,wait
	pop af
	inc c
	out (c),a
	dec c
	ret

wait:	push hl
	push de
	ld a,#READY_MASK
	ld l,a
	call _port_await	; leaves BC at the status port
	pop de
	pop hl
	ret

; Turns the coordinate in HL into its two bytes. C is the low one's tag.
split:	ld a,l
	add hl,hl
	add hl,hl
	add hl,hl
	and a,#31
	or a,c
	ld l,a
	set 5,h			; the tag of both high bytes
	ret

	.area _DATA
_held_high_y::			; 0 makes the next address whole
	.ds 1
held_high_x:
	.ds 1
held_low_y:
	.ds 1
