; The hooks of ../figures.c. On this screen every coordinate and count fits a byte.
	.module mfa_figures
	.include "core/driver/layout.inc"
	.include "mfa/z80/board.inc"
	.area _CODE

_vtgi_mfa_box::			; the box in DE, the pattern on the stack
	pop hl
	ex (sp),hl
	ld a,h
	or a,l
	ex de,hl
	ld de,#0
	ret nz
	ld bc,#8
	call take
	ld a,(figure+2)
next_row:
	ld l,a
	push hl
	ld c,#UPPER
	rra
	jr c,chosen
	dec c
	ld a,(figure+6)
	cp a,l
	jr z,chosen
	ld c,#BOTH
chosen:	ld a,(figure)
	ld b,a
	call _vtgi_mfa_cell
	ld a,(figure+4)
	sub a,b
	inc a
	ld b,a
next_cell:
	ld a,c
	call _vtgi_mfa_paint
	inc de
	djnz next_cell
	pop hl
	set 0,l
	ld a,(figure+6)
	inc l
	cp a,l
	ld a,l
	jr nc,next_row
	ld de,#1
	ret

; Copies BC bytes of the figure at HL, and notes the bands from its y0 to its y1.
take:	ld de,#figure
	ldir
	ld a,(figure+2)
	call vtgi_mfa_band
	ld b,a
	ld a,(figure+6)
	call vtgi_mfa_band
	cp a,b
	jr nc,sorted
	ld c,a
	ld a,b
	ld b,c
sorted:	add a,a
	sub a,b
	ld hl,#_vtgi_mfa_board+CHANGED
	or a,(hl)
	ld (hl),a
	ret

_vtgi_mfa_line::		; the segment in DE
	ex de,hl
	ld bc,#SEGMENT_STEEP+1
	call take
	ld a,(figure+SEGMENT_PHASE)
	and a,#15
	jr z,turned
	ld b,a
turn:	call next_dot
	djnz turn
turned:	ld hl,(figure+SEGMENT_MAJOR)
	ld de,(figure+SEGMENT_MINOR)
	or a,a
	sbc hl,de
	ld (gap),hl
	ld a,(figure+2)
	ld l,a
	and a,#1
	inc a
	ld c,a			; the pixel of the cell at DE
	ld a,(figure)
	call _vtgi_mfa_cell
	ld a,(figure+SEGMENT_STEPS)
	inc a
	ld b,a
pixel:	call next_dot
	ld a,c
	call c,_vtgi_mfa_paint
	push de
	ld hl,(figure+SEGMENT_ERROR)
	ld de,(gap)
	ld a,(figure+SEGMENT_STEEP)
	or a,a
	sbc hl,de
	jr nc,aside
	ld de,(figure+SEGMENT_MAJOR)
	add hl,de
	ld (figure+SEGMENT_ERROR),hl
	pop de
	or a,a
	jr nz,upright
	ld hl,(figure+SEGMENT_STEP_X)
	jr move
aside:	ld (figure+SEGMENT_ERROR),hl
	pop de
	ld hl,(figure+SEGMENT_STEP_X)
	add hl,de
	ex de,hl
upright:
	ld a,c
	xor a,#BOTH
	ld c,a
	ld hl,#figure+SEGMENT_STEP_Y+1
	xor a,(hl)
	rra			; upwards the lower pixel begins a cell, and downwards the upper
	jr nc,moved
	bit 7,(hl)
	ld hl,#-COLUMNS
	jr z,move
	ld hl,#COLUMNS
move:	add hl,de
	ex de,hl
moved:	djnz pixel
	ld de,#1
	ret

next_dot:			; of the dash, in the carry
	ld hl,(figure+SEGMENT_DASH)
	add hl,hl
	jr nc,rotated
	inc l
rotated:
	ld (figure+SEGMENT_DASH),hl
	ret

	.area _VTGI
figure:	.ds SEGMENT_STEEP+1
gap:	.ds 2
