; The functions of ../scan.c.
	.module mfa_scan
	.include "mfa/z80/board.inc"
	.area _CODE

_vtgi_mfa_count_shown::		; `most` in A, the wanted cells in DE
	ld b,a
	ld c,a
	ld hl,#ALL_CELLS
	add hl,de
same:	ld a,(de)
	cp a,(hl)
	jr nz,counted
	inc de
	inc hl
	djnz same
counted:
	ld a,c
	sub a,b
	ret

_vtgi_mfa_row_length::		; the row in HL
	ld bc,#COLUMNS
	add hl,bc
	ld b,c
	ld a,#BLANK
blank:	dec hl
	cp a,(hl)
	jr nz,found
	djnz blank
found:	ld a,b
	ret
