; vtgi_segment_init(segment in HL, ends in DE), as ../segment.c defines it.
	.module segment
	.include "core/driver/layout.inc"
	.area _CODE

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
	call put
	call put
	ex de,hl
	ex (sp),hl
	ex de,hl
	call put
	pop de
	or a,a
	jr nz,halve
	or a,d
	or a,e
	jr z,halve
	dec de
halve:	srl d
	rr e
	call put		; error
	ld a,c
	call put_step
	ld a,b
	call put_step
	ld de,#0
	call put		; phase
	dec de			; dash
	jr put

put_step:
	ld d,a
	or a,#1
	ld e,a
put:	ld (hl),e
	inc hl
	ld (hl),d
	inc hl
	ret

extent:	ld l,4(iy)
	ld h,5(iy)
	ld e,0(iy)
	ld d,1(iy)
	jp _vtgi_distance
