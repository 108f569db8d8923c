; vtgi_segment_init(segment in HL, ends in DE), as ../segment.c defines it.
	.module segment
	.include "core/driver/layout.inc"
	.area _CODE

	.macro PUT low,high
	ld (hl),low
	inc hl
	ld (hl),high
	inc hl
	.endm

_vtgi_segment_init::
	push hl
	pop iy
	ex de,hl
	ld bc,#8
	ldir
	push de			; where `steps` goes
	call extent
	ld c,a			; C: FFh if x falls
	push de
	inc iy
	inc iy
	call extent
	ld b,a			; B: FFh if y falls
	pop hl
	or a,a
	sbc hl,de
	add hl,de
	ld a,#0
	rla
	ld SEGMENT_STEEP-2(iy),a
	or a,a
	ld a,b
	jr nz,sorted
	ex de,hl
	ld a,c
sorted:	ex (sp),hl		; DE: major; minor is on the stack; A: FFh if the major axis falls
	PUT e,d
	PUT e,d
	ex de,hl
	ex (sp),hl
	ex de,hl
	PUT e,d
	pop de
	or a,a
	jr nz,halve
	or a,d
	or a,e
	jr z,halve
	dec de
halve:	srl d
	rr e
	PUT e,d			; error
	ld a,c
	or a,#1
	PUT a,c			; step_x
	ld a,b
	or a,#1
	PUT a,b			; step_y
	xor a,a
	PUT a,a			; phase
	dec a
	ld (hl),a		; dash
	inc hl
	ld (hl),a
	ret

extent:	ld l,4(iy)
	ld h,5(iy)
	ld e,0(iy)
	ld d,1(iy)
	jp _vtgi_distance
