; The port functions of board.h. The build defines STATUS, the offset of the status port, and that
; the board is ready when status & READY_MASK = READY.
	.module ports
	.area _CODE

_port_put_when_ready::		; A: value, L: offset
	ld h,a
	ld a,(_board_base)
	ld b,#0
	ld d,a
	.rept STATUS
	inc a
	.endm
	ld c,a
	in a,(c)
	and a,#READY_MASK
	cp a,#READY
	jr nz,busy
ready:	ld a,d
	add a,l
	ld c,a
	out (c),h
	ret
busy:	push hl
	push de
	ld a,#READY_MASK
	ld l,#READY
	call _port_await
	pop de
	pop hl
	jr ready

_port_put::			; A: value, DE: offset
	ld hl,(_board_base)
	ld h,#0
	add hl,de
	ld b,h
	ld c,l
	out (c),a
	ret

_port_get::			; HL: offset
	ld a,(_board_base)
	add a,l
	ld c,a
	ld b,h
	in a,(c)
	ret

_port_await::			; A: mask, L: wanted. Leaves B at 0.
	ld h,a
	ld a,(_board_base)
	add a,#STATUS
	ld c,a
	ld b,#0
	ld a,(_port_timed_out)
	or a,a
	ret nz
	ld d,a
	ld e,a
	ld a,#7			; rounds of 65536 looks, six seconds at 4 MHz
round:	push af
look:	in a,(c)
	and a,h
	cp a,l
	jr z,seen
	dec de
	ld a,d
	or a,e
	jr nz,look
	pop af
	dec a
	jr nz,round
	inc a
	ld (_port_timed_out),a
	ret
seen:	pop af
	ret

	.area _DATA
_port_timed_out::
	.ds 1
_early_key::
	.ds 1
