; vtgi_ef_draw_near() of ../near.c for the Z80, access for access the same.
; SDCC passes the chip in HL, `to` in DE and `end` on the stack, and takes the result in DE.
	.module near
	.area _CODE

; Members of vtgx_ef9365 and vtgx_link, which ../chip.c checks.
LINK = 0
BASE = 2
AT_X = 4
AT_Y = 6
BUSY = 8
DELTA_X = 9
DELTA_Y = 10
POLL = 4

_vtgi_ef_draw_near::
	push hl
	ex (sp),ix
	ex de,hl
next:	push hl
	ld e,(hl)
	inc hl
	ld d,(hl)		; DE: x
	inc hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a			; HL: y
	ld c,#0x01		; C: the direction, EF_SLOPED
	ld a,e
	sub a,AT_X(ix)
	ld b,a			; B: dx
	ld a,d
	sbc a,AT_X+1(ix)
	jr z,rise
	inc a
	jr nz,far
	sub a,b
	jr z,far
	ld b,a
	set 1,c			; EF_MINUS_X
rise:	ld a,l
	sub a,AT_Y(ix)
	push af
	ld a,h
	sbc a,AT_Y+1(ix)
	jr z,rising
	inc a
	jr nz,far_y
	pop af
	neg
	jr z,far
	set 2,c			; EF_MINUS_Y
	jr near

far_y:	pop af
far:	pop de
done:	pop ix
	pop hl
	pop af
	jp (hl)

rising:	pop af
near:	ld AT_X(ix),e
	ld AT_X+1(ix),d
	ld AT_Y(ix),l
	ld AT_Y+1(ix),h
	push bc
	push af			; A: dy
	bit 0,BUSY(ix)
	call nz,wait
	ld BUSY(ix),#1
	pop de			; D: dy
	pop bc
	ld a,b
	or a,d
	and a,#0xFC
	jr z,small

	ld a,b
	or a,a
	jr z,upright
	cp a,DELTA_X(ix)
	jr z,across
	ld DELTA_X(ix),a
	push de
	ld e,#5			; EF_DELTA_X
	call write
	pop de
across:	ld a,d
	or a,a
	jr z,level
	cp a,DELTA_Y(ix)
	jr z,vector
	ld DELTA_Y(ix),a
	ld e,#7			; EF_DELTA_Y
	call write
vector:	ld a,c
	or a,#0x10		; EF_VECTOR
command:
	ld e,#0
	call write

	pop de
	inc de
	inc de
	inc de
	inc de
	ld hl,#4
	add hl,sp		; `end`
	ld a,(hl)
	inc hl
	ex de,hl
	cp a,l
	jp nz,next
	ld a,(de)
	cp a,h
	jp nz,next
	ex de,hl
	jr done

small:	ld a,b
	add a,a
	add a,a
	or a,d
	add a,a
	add a,a
	add a,a
	or a,c
	or a,#0x80		; EF_SMALL_VECTOR
	jr command

upright:
	bit 2,c
	ld c,#0x02		; EF_NORTH
	jr z,across
	ld c,#0x04		; EF_SOUTH
	jr across

level:	bit 1,c
	ld c,#0x00		; EF_EAST
	jr z,vector
	ld c,#0x06		; EF_WEST
	jr vector

; link->write(link, base + E, A). Keeps BC.
write:	push bc
	push af
	inc sp
	ld d,#0
	ld l,BASE(ix)
	ld h,BASE+1(ix)
	add hl,de
	ex de,hl
	ld l,LINK(ix)
	ld h,LINK+1(ix)
	ld c,(hl)
	inc hl
	ld b,(hl)
	dec hl
	call jump
	pop bc
	ret

; link->poll(link, base, EF_READY, EF_READY)
wait:	ld hl,#0x0404
	push hl
	ld e,LINK(ix)
	ld d,LINK+1(ix)
	ld hl,#POLL
	add hl,de
	ld c,(hl)
	inc hl
	ld b,(hl)
	ex de,hl
	ld e,BASE(ix)
	ld d,BASE+1(ix)
	call jump
	ret

jump:	push bc
	ret
