; vtgi_ef_blocks(box in HL), as ../blocks.c defines it.
	.module blocks
	.include "ef9365/chip.inc"
	.area _CODE

_vtgi_ef_blocks::
	ld de,#rest
	ld bc,#8
	ldir
	ld hl,(rest+4)
	ld de,(rest)
	call extent
	ld (width),hl
	ld hl,(rest+6)
	ld de,(rest+2)
	call extent
next:	ld (height),hl
	ld a,h
	or a,l
	ret z
	ld hl,#rest
	call _vtgi_ef_move
	ld hl,(width)
	ld de,(height)
	ld a,e
	or a,l
	and a,#3
	jr z,band
	ld a,e
	and a,#3
	jr z,column
	ld a,l
	and a,#3
	jr z,row
	sbc hl,de
	jr c,column
row:	ld hl,(rest+2)
	ld de,(rest+4)
	inc hl
	ld (rest+2),hl
	dec hl
	call draw
	ld hl,(height)
	dec hl
	jr next

column:	ld de,(rest)
	inc de
	ld (rest),de
	dec de
	ld hl,(rest+6)
	call draw
	ld hl,(width)
	dec hl
	ld (width),hl
	ld a,h
	or a,l
	ret z
	ld hl,(height)
	jr next

band:	push hl
	ex de,hl
	call take_block
	ex (sp),hl
	push af
	push hl
	ld hl,(rest+2)
	add hl,de
	ld (rest+2),hl
	pop de
	ld hl,(_vtgi_ef_chip+CHIP_AT)
	add hl,de
	ld (_vtgi_ef_chip+CHIP_AT),hl
	ex de,hl
	pop bc			; B is the height's scale
block:	call take_block
	push hl
	push bc
	ld h,a
	ld l,b
	call _vtgi_ef_set_size
	ld a,#EF_BLOCK_4X4
	call _vtgi_ef_command
	pop bc
	pop hl
	ld a,h
	or a,l
	jr nz,block
	pop hl
	jp next

; Takes the next block off HL pixels, and gives its pixels in DE and its scale in A.
take_block:
	ld de,#4*EF_MAX_SCALE
	or a,a
	sbc hl,de
	jr nc,taken
	add hl,de
	ld e,l
	ld l,h
taken:	ld a,e
	rrca
	rrca
	ret

extent:	or a,a
	sbc hl,de
	inc hl
	ret

draw:	ld (end),de		; to (DE, HL)
	ld (end+2),hl
	ld hl,#end
	jp _vtgi_ef_draw

	.area _VTGI
rest:	.ds 8
end:	.ds 4
width:	.ds 2
height:	.ds 2
