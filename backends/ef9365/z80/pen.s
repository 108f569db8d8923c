; The functions of ../pen.c. They use the ports directly while vtgi_direct_ports allows it.
	.module pen
	.include "core/driver/layout.inc"
	.include "ef9365/chip.inc"
	.area _CODE

; Leaves the zero flag clear and the chip's first port in BC if that may be used. Keeps DE and HL.
_vtgi_ef_wait::
	ld a,(_vtgi_direct_ports)
	or a,a
	jr z,poll
	ld bc,(_vtgi_ef_chip+CHIP_BASE)
	in a,(c)
	and a,#EF_READY
	ret nz
poll:	push hl
	push de
	ld hl,(_vtgi_ef_chip+CHIP_BASE)
	push hl
	ld de,#EF_READY*257
	call _vtgi_poll
	pop bc
	pop de
	pop hl
	ld a,(_vtgi_direct_ports)
	or a,a
	ret

_vtgi_ef_command::		; A
	ld l,a
	ld h,#EF_COMMAND
_vtgi_ef_put::			; L to register H. Keeps DE.
	call _vtgi_ef_wait
	jr z,write
	ld a,c
	add a,h
	ld c,a
	out (c),l
	ret
write:	push de
	ld a,l
	ld e,h
	ld d,#0
	ld hl,(_vtgi_ef_chip+CHIP_BASE)
	add hl,de
	ex de,hl
	call _vtgi_out
	pop de
	ret

_vtgi_ef_move::			; to the point at HL
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
; The same for x in DE and y in HL. Leaves the zero flag clear and EF_Y_LOW in BC if it used that.
move:	ld (_vtgi_ef_chip+CHIP_AT),de
	ld (_vtgi_ef_chip+CHIP_AT+2),hl
	call _vtgi_ef_wait
	jr z,move_by_link
	set 3,c			; EF_X_HIGH, as the first port is a multiple of 16
	out (c),d
	inc c
	out (c),e
	inc c
	out (c),h
	inc c
	out (c),l
	ret
move_by_link:
	push hl
	ld h,#EF_X_HIGH
	call write_word
	pop de
	ld h,#EF_Y_HIGH
write_word:
	push hl
	ld l,d
	call write
	pop hl
	inc h
	ld l,e
	call write
	xor a,a
	ret

_vtgi_ef_vector::		; between the points at HL
	push hl
	call _vtgi_ef_move
	pop hl
	inc hl
	inc hl
	inc hl
	inc hl
_vtgi_ef_draw::			; to the point at HL
	push hl
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld c,(hl)
	inc hl
	ld b,(hl)
	ld hl,(_vtgi_ef_chip+CHIP_AT+2)
	xor a,a
	sbc hl,bc
	call delta
	jr nz,far
	push hl
	ld hl,(_vtgi_ef_chip+CHIP_AT)
	sbc hl,de
	call delta
	ex (sp),hl		; L: dy, H: FFh if it rises; the same for x is on the stack
	jr nz,far_across
	ld (_vtgi_ef_chip+CHIP_AT),de
	ld (_vtgi_ef_chip+CHIP_AT+2),bc
	pop de
	pop bc
	ld a,#EF_SLOPED_VECTOR+EF_MINUS_X+EF_MINUS_Y
	add a,d
	add a,d
	ld d,a
	ld a,h
	and a,#EF_MINUS_Y
	xor a,d
	ld d,a			; D: the command, E: dx
	call _vtgi_ef_wait
	jr z,draw_by_link
	ld h,c
	set 2,c
	inc c			; EF_DELTA_X
	out (c),e
	set 1,c			; EF_DELTA_Y
	out (c),l
	ld c,h
	out (c),d
	ret
draw_by_link:
	ld h,#EF_DELTA_Y
	call write
	ld h,#EF_DELTA_X
	ld l,e
	call write
	ld h,#EF_COMMAND
	ld l,d
	jp write

far_across:
	pop hl
far:	pop hl
	jp _vtgi_ef_draw_halves

; Takes the pen's coordinate less the new one in HL. If its size fits a byte, leaves that in L, the
; zero flag set and the carry clear.
delta:	ld a,h
	or a,a
	ret z
	inc a
	ret nz
	sub a,l
	ld l,a
	ccf
	sbc a,a
	ret

; Sets up solid lines in the context's mode, or sets the zero flag. Keeps DE and HL.
vtgi_ef_begin_solid::
	ld bc,(_vtgi_ef_chip+CHIP_STYLE)	; and CHIP_MODE
	ld a,(_vtgi_context+G_MODE)
	xor a,b
	or a,c
	jr nz,set_up
	inc a
	ret
set_up:	push hl
	push de
	xor a,a
	call _vtgi_ef_begin
	pop de
	pop hl
	or a,a
	ret

_vtgi_ef_point::		; x in DE, y on the stack
	pop hl
	ex (sp),hl
	call vtgi_ef_begin_solid
	jr z,invert
vtgi_ef_dot::			; x in DE, y in HL
	call move
	ld hl,#EF_COMMAND*256+EF_DOT
	jp z,write
	ld a,c
	sub a,#EF_Y_LOW
	ld c,a
	out (c),l
	ret
invert:	push hl			; a box of one pixel
	push de
	push hl
	push de
	ld hl,#0
	add hl,sp
	ex de,hl
	ld bc,(_vtgi_ef_chip+CHIP_INVERT)
	call vtgi_call_hook
	pop hl
	pop hl
	pop hl
	pop hl
	ret

_vtgi_ef_path::			; the points in DE, the count on the stack
	pop hl
	ex (sp),hl
	call vtgi_ef_begin_solid
	jr z,decline
	push hl
	push hl
	push de
	ex de,hl
	call _vtgi_ef_move
	pop hl
next:	inc hl
	inc hl
	inc hl
	inc hl
	push hl
	call _vtgi_ef_draw
	pop hl
	pop de
	dec de
	ld a,d
	or a,e
	jr z,drawn
	push de
	jr next
drawn:	pop de
	ret
decline:
	ld de,#0
	ret
