; The functions of ../pixels.c.
	.module mfa_pixels
	.include "core/driver/layout.inc"
	.include "mfa/z80/board.inc"
	.area _CODE

_vtgi_mfa_bands::
	.db 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80
codes:	.db BLANK, LOWER_PIXEL, UPPER_PIXEL, BOTH_PIXELS

_vtgi_mfa_cell::		; x in A and y in L give DE. Keeps BC.
	ld e,a
	ld a,l
	cpl
	and a,#0x1E		; twice the row
	rrca
	rrca
	rrca
	ld d,a
	and a,#0xC0
	or a,e
	ld e,a
	ld a,d
	and a,#3
	ld d,a
	ld hl,(_vtgi_mfa_board+CELLS)
	add hl,de
	ex de,hl
	ret

vtgi_mfa_band::			; from y in A to A. Keeps BC and DE.
	rrca
	rrca
	and a,#7
	ld hl,#_vtgi_mfa_bands
look_up:
	add a,l
	ld l,a
	adc a,h
	sub a,l
	ld h,a
	ld a,(hl)
	ret

_vtgi_mfa_point::		; x in DE, y on the stack
	pop hl
	pop bc
	push hl
	ld a,c
	call vtgi_mfa_band
	ld hl,#_vtgi_mfa_board+CHANGED
	or a,(hl)
	ld (hl),a
	ld a,e
	ld l,c
	call _vtgi_mfa_cell
	ld a,c
	and a,#1
	inc a
_vtgi_mfa_paint::		; the pixels in A, the cell in DE. Keeps BC and DE.
	ld h,a
	ld l,#0			; those that are lit
	ld a,(de)
	cp a,#BLANK
	jr z,known
	inc l
	cp a,#LOWER_PIXEL
	jr z,known
	inc l
	cp a,#UPPER_PIXEL
	jr z,known
	inc l
known:	ld a,(_vtgi_context+G_MODE)
	cp a,#MODE_INVERT
	jr z,invert
	cp a,#MODE_ERASE
	ld a,l
	jr z,change
	cpl
change:	and a,h
	ret z
	ld h,a
invert:	ld a,h
	xor a,l
	ld hl,#codes
	call look_up
	ld (de),a
	ret
