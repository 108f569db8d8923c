; vtgx_put_block(g in HL, x in DE, the rest on the stack), as ../put_block.c defines it.
	.module put_block
	.include "core/driver/layout.inc"
	.include "core/context/figure_layout.inc"
	.area _CODE

_vtgx_put_block::
	call _vtgi_enter
	ld (block),de
	pop bc
	pop hl
	ld (block+2),hl
	pop hl
	ld (block+4),hl
	ld (block+BLOCK_STRIDE),hl
	pop hl
	ld (block+6),hl
	pop hl
	ld (block+BLOCK_PIXELS),hl
	push bc
	ld a,(_vtgi_context+G_FINISHED)
	or a,a
	ret nz
	ld hl,#block
	ld de,#_vtgi_context+G_OWN_CLIP
	call _vtgi_place_block
	or a,a
	ret z
	ld hl,(block+BLOCK_PIXELS)
	ld de,(block+BLOCK_FIRST_ROW)
	add hl,de
	ld de,(block+BLOCK_FIRST_COLUMN)
	add hl,de
	ld (block+BLOCK_PIXELS),hl
	ld hl,#_vtgi_context+G_OWN_CLIP
	ld de,#_vtgi_context+G_CLIP
	ld bc,#8
	ldir
	xor a,a
	ld (_vtgi_context+G_MODE),a
	ld (highest),a
	call put_pixels
	jp _vtgi_apply_ink

put_pixels:
	ld bc,#find_highest
	call for_each_row
	ld hl,(_vtgi_context+G_COLORS)
	dec l
	ld a,(highest)
	cp a,l
	jr c,offer
	jr z,offer
	ld a,l
	ld (highest),a
	jr erase
offer:	ld bc,#HOOK_WRITE
	call vtgi_find_hook
	jr z,erase
	ld hl,(block+BLOCK_STRIDE)
	push hl
	ld hl,(block+BLOCK_PIXELS)
	push hl
	ld de,#block
	call vtgi_call_hook
	ld a,d
	or a,e
	ret nz
erase:	ld a,#BLOCK_FEATURE_ERASE
	call _vtgi_has
	or a,a
	jr z,colors
	ld a,#MODE_ERASE
	ld (_vtgi_context+G_MODE),a
	ld hl,#block
	call _vtgi_put_solid_box
	xor a,a
	ld (_vtgi_context+G_MODE),a
colors:	ld a,(highest)
next_color:
	ld (_vtgi_context+G_COLOR),a
	or a,a
	ret z
	ld bc,#put_runs
	call for_each_row
	ld a,(_vtgi_context+G_COLOR)
	dec a
	jr next_color

; Calls BC with each row in HL, its length in BC, `highest` in D and the colour in E.
for_each_row:
	ld hl,(block+BLOCK_PIXELS)
	ld de,(block+6)
next_row:
	ld (run+2),de
	ld (run+6),de
	push bc
	push hl
	call visit
	pop hl
	pop bc
	ld de,(block+BLOCK_STRIDE)
	add hl,de
	ex de,hl
	ld hl,(run+2)
	push de
	ld de,(block+2)
	or a,a
	sbc hl,de
	add hl,de
	dec hl
	ex de,hl
	pop hl
	jr nz,next_row
	ret

visit:	push bc
	ex de,hl
	ld hl,(block+4)
	ld bc,(block)
	or a,a
	sbc hl,bc
	ld b,h
	ld c,l
	inc bc
	ex de,hl
	ld de,(_vtgi_context+G_COLOR)
	ld a,(highest)
	ld d,a
	ret

find_highest:
	ld a,d
compare:
	cp a,(hl)
	jr nc,lower
	ld a,(hl)
lower:	cpi
	jp pe,compare
	ld (highest),a
	ret

put_runs:
	ld a,d
	cp a,(hl)
	ld a,(hl)
	call c,fold
	cp a,e
	jr z,open
	cpi
	jp pe,put_runs
	ret
open:	push hl
	ld hl,(block+4)
	sbc hl,bc
	inc hl
	ld (run),hl
	pop hl
longer:	cpi
	jp po,close
	ld a,d
	cp a,(hl)
	ld a,(hl)
	call c,fold
	cp a,e
	jr z,longer
close:	push hl
	push de
	push bc
	ld hl,(block+4)
	or a,a
	sbc hl,bc
	ld (run+4),hl
	ld hl,#run
	call _vtgi_put_solid_box
	pop bc
	pop de
	pop hl
	ld a,b
	or a,c
	jr nz,put_runs
	ret

fold:	ld a,#1			; the index at HL, which the device lacks
	cp a,d
	ret z
	push hl
	push de
	push bc
	ld l,(hl)
	ld h,#0
	call _vtgi_fold_color
	pop bc
	pop de
	pop hl
	ret

	.area _VTGI
block:	.ds BLOCK_FIRST_COLUMN+2
run:	.ds 8
highest:
	.ds 1
