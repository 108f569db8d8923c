; vtgi_put_bit_runs(row in HL), as ../bit_runs.c defines it.
	.module bit_runs
	.include "core/driver/layout.inc"
	.include "core/context/figure_layout.inc"
	.area _CODE

_vtgi_put_bit_runs::
	ld de,#row
	ld bc,#BIT_ROW_ADVANCE+1
	ldir
	ld hl,(row+BIT_ROW_Y)
	ld (run+2),hl
	ld (run+6),hl
	ld (at+2),hl
	ld a,(row+BIT_ROW_SKIP)
	ld c,a
	xor a,a
	ld (inside),a
	ld hl,(row)
	sbc hl,bc
	ld (at),hl
	ex de,hl
	ld hl,#_vtgi_bits_from
	add hl,bc
	ld a,(hl)
	ld hl,(row+BIT_ROW_BITS)
	and a,(hl)
	ld hl,(row+BIT_ROW_X1)
	sbc hl,de
next_byte:			; in A; HL pixels follow its first
	ld de,#-8
	add hl,de
	jr nc,last_byte
	push hl
	call put_byte
	ld hl,(at)
	ld de,#8
	add hl,de
	ld (at),hl
	ld hl,(row+BIT_ROW_BITS)
	ld a,(row+BIT_ROW_ADVANCE)
	ld e,a
	add hl,de
	ld (row+BIT_ROW_BITS),hl
	ld a,(hl)
	pop hl
	jr next_byte
last_byte:
	ld de,#_vtgi_bits_from+9
	add hl,de
	or a,(hl)
	xor a,(hl)
	call put_byte
	ld a,(inside)
	or a,a
	ret z
	ld c,#8

cross_edge:			; at pixel C of the present byte
	ld b,#0
	ld hl,(at)
	add hl,bc
	ld a,(inside)
	cpl
	ld (inside),a
	or a,a
	jr z,close
	ld (run),hl
	ret
close:	dec hl
	ld (run+4),hl
	ld hl,#run
	jp _vtgi_put_solid_box

put_byte:
	ld hl,#inside
	cp a,(hl)
	ret z
	ld c,a
	bit 0,(hl)
	jr nz,by_edges
	add a,a			; four in a row are better off as a run
	and a,c
	ld b,a
	add a,a
	add a,a
	and a,b
	jr nz,by_edges
	push bc
	ld d,c
	ld bc,#HOOK_DOTS
	call vtgi_find_hook
	jr z,offered
	push de
	inc sp
	ld de,#at
	call vtgi_call_hook
	ld a,d
	or a,e
offered:
	pop bc
	ret nz
by_edges:
	ld a,(inside)
	rla
	ld a,c
	rra
	xor a,c
	ld c,#-1
pixel:	inc c
	add a,a
	jr nc,crossed
	push af
	push bc
	call cross_edge
	pop bc
	pop af
crossed:
	jr nz,pixel
	ret

	.area _VTGI
row:	.ds BIT_ROW_ADVANCE+1
at:	.ds 4
run:	.ds 8
inside:	.ds 1
