; The functions of ../cell_dots.c.
	.module cell_dots
	.include "core/driver/layout.inc"
	.include "core/context/figure_layout.inc"
	.area _CODE

QUARTER_TURN = 900

_vtgi_turn_dots::		; the box in HL
	push hl
	call take_part
	call turn_part
	pop de
	ld hl,#part
	jr copy

take_part:
	ld de,#part
copy:	ld bc,#8
	ldir
	ret

turn_part:
	ld hl,(_vtgi_context+G_TEXT_ANGLE)
quarter:
	ld a,h
	or a,l
	ret z
	ld de,#-QUARTER_TURN
	add hl,de
	jr nc,eighth
	push hl
	call turn_quarter
	pop hl
	jr quarter

eighth:	ld hl,(part+2)		; a diagonal step is a level one and an upright one
	push hl
	ld hl,(part+6)
	push hl
	call turn_quarter
	ld de,(part+6)
	call _vtgi_add
	ld (part+4),de
	ld hl,(part)
	ld de,(part+2)
	call _vtgi_add
	ld (part),de
	pop hl
	ld de,(part+6)
	call _vtgi_add
	ld (part+6),de
	pop hl
	ld de,(part+2)
	call _vtgi_add
	ld (part+2),de
	ret

turn_quarter:			; gives the new x1 in HL
	ld de,(part+6)
	ld bc,(part+2)
	ld hl,(part)
	ld (part+2),hl
	ld hl,(part+4)
	ld (part+6),hl
	xor a,a
	sbc hl,hl
	sbc hl,de
	ld (part),hl
	xor a,a
	sbc hl,hl
	sbc hl,bc
	ld (part+4),hl
	ret

_vtgi_cell_dots::		; the place in HL, the code on the stack
	pop bc
	dec sp
	pop de
	push bc
	ld a,(_vtgi_context+G_MODE)
	push af
	push de
	ld de,#at
	ld bc,#4
	ldir
	ld hl,#at
	ld de,(_vtgi_context+G_TEXT_WIDTH)
	cp a,#MODE_REPLACE
	call z,_vtgi_erase_cells
	ld hl,(_vtgi_context+G_TEXT_WIDTH)
	ld de,#TEXT_CELL_WIDTH
	call __divuint
	ld (width),de
	ld hl,(_vtgi_context+G_TEXT_HEIGHT)
	ld b,#3			; a cell has eight rows
halve:	srl h
	rr l
	djnz halve
	ld (height),hl
	ld hl,#-1
	ld (dots+4),hl
	ld hl,(height)		; a board's cell may be too small to give each dot a pixel
	ld a,h
	or a,l
	jr z,sized
	ld a,d
	or a,e
sized:
	pop bc
	jr z,done
	ld a,b
	call _vtgx_cell_glyph
	ld b,#TEXT_GLYPH_COLUMNS
column:	push bc
	push de
	ld a,(de)
	call fill_column
	pop de
	pop bc
	inc de
	djnz column
done:	pop af
	ld (_vtgi_context+G_MODE),a
	ret

fill_column:			; of the bits in A
	ld hl,(dots+4)
	inc hl
	ld (dots),hl
	ld de,(width)
	add hl,de
	dec hl
	ld (dots+4),hl
	ld hl,#0
next_run:			; from the row HL up
	or a,a
	ret z
	ld de,(height)
blank:	srl a
	jr c,found
	add hl,de
	jr blank
found:	ld (dots+2),hl
ink:	add hl,de
	srl a
	jr c,ink
	push af
	dec hl
	ld (dots+6),hl
	inc hl
	add hl,de
	push hl
	call fill_dots
	pop hl
	pop af
	jr next_run

; The angle is a multiple of 450, so its bit 1 tells a diagonal.
fill_dots:
	ld a,(_vtgi_context+G_TEXT_ANGLE)
	and a,#2
	ld hl,#_vtgi_context+G_TEXT_SLANTED
	or a,(hl)
	jr nz,by_rows
	ld hl,#dots
	call take_part
fill_part:
	call turn_part
	ld de,(at)
	ld hl,(part)
	add hl,de
	ld (part),hl
	ld hl,(part+4)
	add hl,de
	ld (part+4),hl
	ld de,(at+2)
	ld hl,(part+2)
	add hl,de
	ld (part+2),hl
	ld hl,(part+6)
	add hl,de
	ld (part+6),hl
	ld hl,#part
	call _vtgi_box_visible
	ld hl,#part
	ld de,#_vtgi_context+G_CLIP
	call z,_vtgi_box_cut
	or a,a
	ret z
	ld hl,#part
	jp _vtgi_put_solid_box

by_rows:
	ld bc,(dots+2)
row:	ld hl,(dots+6)
	or a,a
	sbc hl,bc
	ret c
	ld de,(dots)
piece:	ld hl,(dots+4)		; from (DE, BC) on
	or a,a
	sbc hl,de
	jr nc,in_row
	inc bc
	jr row
in_row:	add hl,de
	ld a,(_vtgi_context+G_TEXT_ANGLE)
	and a,#2
	jr z,measured
	ld h,d
	ld l,e
measured:
	push bc
	push hl
	ld a,(_vtgi_context+G_TEXT_SLANTED)
	or a,a
	jr z,placed
	add hl,bc
	ex de,hl
	add hl,bc
	ex de,hl
placed:	ld (part),de
	ld (part+2),bc
	ld (part+4),hl
	ld (part+6),bc
	call fill_part
	pop de
	pop bc
	inc de
	jr piece

	.area _VTGI
at:	.ds 4
dots:	.ds 8
part:	.ds 8
width:	.ds 2
height:	.ds 2
