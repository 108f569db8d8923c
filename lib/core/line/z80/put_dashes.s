; vtgi_put_dashes(segment in HL), as ../put_dashes.c defines it. It walks a whole gap or dash at once.
	.module put_dashes
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_put_dashes::
	ld de,#dash
	ld bc,#SEGMENT_STEEP+1
	ldir
	ld hl,(dash+SEGMENT_DASH)
	ld a,h
	or a,l
	ret z
	ld a,h
	and a,l
	inc a
	jp z,put
	ld a,(dash+SEGMENT_PHASE)
	and a,#15
	jr z,turned
	ld b,a
turn:	add hl,hl
	jr nc,next_turn
	inc l
next_turn:
	djnz turn
turned:	ld (dots),hl
	ld hl,#-1
	ld (dash+SEGMENT_DASH),hl
	ld hl,(dash)
	ld (dash+4),hl
	ld hl,(dash+2)
	ld (dash+6),hl
	ld hl,(dash+SEGMENT_ERROR)
	ld (error),hl
	ld hl,(dash+SEGMENT_STEPS)
	ld (left),hl
	ld de,(dash+SEGMENT_PHASE)
	add hl,de
	ld (last_phase),hl
	ld hl,(dash+SEGMENT_MAJOR)
	ld de,(dash+SEGMENT_MINOR)
	or a,a
	sbc hl,de
	ld (gap),hl

next_dash:			; C counts the steps to its first dot, and A those to its last
	ld hl,(dots)
	jr look
blank:	add hl,hl
	inc c
look:	bit 7,h
	jr z,blank
	ld a,#-1
ink:	add hl,hl
	inc l
	inc a
	bit 7,h
	jr nz,ink
	ld (dots),hl
	ld hl,(left)
	ld b,#0
	or a,a
	sbc hl,bc
	ret c
	push af
	push hl
	ld a,c
	call walk
	ld hl,(dash+4)
	ld (dash),hl
	ld hl,(dash+6)
	ld (dash+2),hl
	ld hl,(error)
	ld (dash+SEGMENT_ERROR),hl
	pop de
	pop af
	ld hl,(last_phase)
	sbc hl,de
	ld (dash+SEGMENT_PHASE),hl
	ex de,hl
	ld c,a
	xor a,a
	ld b,a
	sbc hl,bc
	jr nc,whole
	add hl,bc
	ld c,l
	ld l,h
whole:	ld (left),hl
	ld (dash+SEGMENT_STEPS),bc
	ld a,c
	call walk
	call put
	ld c,#1
	jr next_dash

put:	ld hl,#dash
	jp _vtgi_put_solid_segment

; Takes the far end A steps along the line. IY counts those that go aside.
walk:	or a,a
	ret z
	push af
	ld iy,#0
	ld hl,(error)
	ld de,(gap)
	ld bc,(dash+SEGMENT_MAJOR)
step:	or a,a
	sbc hl,de
	jr nc,aside
	add hl,bc
	dec a
	jp nz,step
	jr walked
aside:	inc iy
	dec a
	jp nz,step
walked:	ld (error),hl
	pop bc
	push iy
	pop de
	ld c,e
	ld a,(dash+SEGMENT_STEEP)
	or a,a
	jr nz,sorted
	ld e,b
	ld b,c
sorted:	ld hl,(dash+4)		; E: across, B: up
	ld a,(dash+SEGMENT_STEP_X+1)
	call move
	ld (dash+4),hl
	ld e,b
	ld hl,(dash+6)
	ld a,(dash+SEGMENT_STEP_Y+1)
	call move
	ld (dash+6),hl
	ret

move:	or a,a
	jr nz,back
	add hl,de
	ret
back:	sbc hl,de
	ret

	.area _VTGI
dash:	.ds SEGMENT_STEEP+1
dots:	.ds 2
left:	.ds 2
error:	.ds 2
gap:	.ds 2
last_phase:
	.ds 2
