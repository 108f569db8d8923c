; The functions of ../halves.c.
	.module halves
	.include "core/driver/layout.inc"
	.include "ef9365/chip.inc"
	.area _CODE

_vtgi_ef_draw_halves::		; to the point at HL
	ld de,#end
	ld bc,#4
	ldir
	ld hl,(end)
	ld de,(_vtgi_ef_chip+CHIP_AT)
	call split
	ld (joint),hl
	ld (second_joint),de
	push bc
	ld hl,(end+2)
	ld de,(_vtgi_ef_chip+CHIP_AT+2)
	call split
	ld (joint+2),hl
	ld (second_joint+2),de
	pop hl
	ld a,l
	or a,a
	sbc hl,bc
	jr nc,longer
	ld a,c
longer:	rra			; the carry: an odd length
	push af
	ld hl,#joint
	call draw_to_joint
	pop af
	ld hl,#second_joint
	call c,draw_to_joint
	ld hl,#end
	jp _vtgi_ef_draw

draw_to_joint:
	ld a,(_vtgi_ef_chip+CHIP_MODE)
	cp a,#MODE_INVERT
	push hl
	call z,_vtgi_ef_draw
	pop hl
	jp _vtgi_ef_draw

; On the way from DE to HL, gives the first joint in HL, the second in DE and the length in BC.
split:	push hl
	ld b,d
	ld c,e
	call _vtgi_distance
	ld h,d
	ld l,e
	srl d
	rr e
	or a,a
	jr z,signed
	xor a,a
	sub a,e
	ld e,a
	sbc a,a
	sub a,d
	ld d,a
signed:	ex (sp),hl
	or a,a
	sbc hl,de
	ex de,hl
	add hl,bc
	pop bc
	ret

_vtgi_ef_solid_line::		; the segment in DE
	ld hl,#SEGMENT_DASH
	add hl,de
	ld a,(hl)
	inc hl
	and a,(hl)
	inc a
	jr nz,decline
	call vtgi_ef_begin_solid
	jr z,decline
	ex de,hl
	call _vtgi_ef_vector
	ld de,#1
	ret
decline:
	ld de,#0
	ret

	.area _VTGI
end:	.ds 4
joint:	.ds 4
second_joint:
	.ds 4
