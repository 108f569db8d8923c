; The twin of ../stroke.c, which has the reasons. A box and a segment both begin with two points.
	.module grip_stroke
	.include "grip/z80/board.inc"
	.area _CODE

; DE = how far the point at HL is from the pen. Keeps HL.
reach:	push hl
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld c,(hl)
	inc hl
	ld b,(hl)
	ld hl,(_vtgi_grip_board+PEN_X)
	or a,a
	sbc hl,de
	call m,negate
	ex de,hl
	ld hl,(_vtgi_grip_board+PEN_Y)
	ld a,(_vtgi_grip_board+FLAGS)
	rrca
	jr c,in_rows
	sra h
	rr l
in_rows:
	or a,a
	sbc hl,bc
	call m,negate
	ld a,e
	sub a,l
	ld a,d
	sbc a,h
	jr nc,reached
	ex de,hl
reached:
	pop hl
	ret

negate:	xor a,a
	sub a,l
	ld l,a
	sbc a,a
	sub a,h
	ld h,a
	ret

; DE = the int four bytes after HL less the one at HL, and Z if that is 0. Advances HL by two.
extent:	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	push hl
	inc hl
	inc hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	or a,a
	sbc hl,de
	ex de,hl
	pop hl
	ret

_vtgi_grip_run::		; HL: the box
	push hl
	call extent
	ld b,d
	ld c,e
	jr z,upright
	call extent
	pop hl
	ld a,#0
	ret nz
	jr measured
upright:
	call extent
	ld b,d
	ld c,e
	pop hl
measured:
	call draw_run
	ld a,#1
	ret

draw_run:			; BC: the length
	ld a,c
	and a,#0xFE
	or a,b
	jr nz,long
	or a,c
	jr z,_vtgi_grip_dot
	ld a,(_vtgi_grip_board+STATE)
	cp a,#FS
	jr nz,long
	push hl
	call _vtgi_grip_dot
	pop hl
	ld de,#4
	add hl,de
	jr _vtgi_grip_dot
long:	call reach
	push hl
	push de
	ld de,#4
	add hl,de
	call reach
	pop bc
	ld a,e			; HL and DE: the second end and its reach; the stack and BC: the first
	sub a,c
	ld a,d
	sbc a,b
	jr c,nearer
	ex (sp),hl
	ld d,b
	ld e,c
nearer:	call start_reached
	pop hl
	jp _vtgi_grip_point_address

_vtgi_grip_dot::		; HL: the point
	ld a,(_vtgi_grip_board+LINE_TYPE)
	cp a,#SOLID
	jr z,solid_dot
	push hl
	call start_at
	pop hl
	jr address
solid_dot:
	ld a,(_vtgi_grip_board+STATE)
	cp a,#FS
	jr z,address
	cp a,#INKED
	jr nz,point_mode
	call reach
	ld a,e
	and a,#0xFE
	or a,d
	jr z,start_reached
point_mode:
	ld a,#FS
	ld (_vtgi_grip_board+STATE),a
	jr mode_and_address

start_at:			; HL: the point
	call reach
start_reached:			; and DE: its reach
	ld b,#GS
	ld a,(_vtgi_grip_board+LINE_TYPE)
	cp a,#SOLID
	jr nz,chosen
	ld a,(_vtgi_grip_board+MODE)
	cp a,#INVERT
	jr z,chosen
	ld b,#INKED
chosen:	ld a,(_vtgi_grip_board+STATE)
	ld c,a
	ld a,b
	ld (_vtgi_grip_board+STATE),a
	ld a,e
	and a,#0xFE
	or a,d
	jr nz,move
	ld a,c
	cp a,#INKED
	jr z,beside
	sub a,#GS
	or a,e
	ret z
move:	ld a,#GS
mode_and_address:
	push hl
	call _vtgi_send
	pop hl
address:
	jp _vtgi_grip_point_address
beside:	dec e
	jr z,address
	ret

_vtgi_grip_trail::		; HL: the points, DE: the count
	dec de
	ld a,d
	or a,e
	jr nz,begin
_vtgi_grip_vector::		; HL: the segment
	push hl
	call extent
	call z,extent
	pop hl
	jp z,_vtgi_grip_dot
	ld de,#0
begin:	push de
	push hl
	call start_at
	pop hl
	ld de,#4
	add hl,de
	push hl
	call _vtgi_grip_point_address
next:	pop hl
	pop de
	ld a,d
	or a,e
	ret z
	dec de
	push de
	ld de,#4
	add hl,de
	push hl
	call reach
	ld a,d
	or a,e
	call nz,_vtgi_grip_point_address
	jr next
