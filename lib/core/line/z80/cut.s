; The functions of ../cut.c. The segment comes in HL, and is kept in IX.
	.module cut
	.include "core/driver/layout.inc"
	.area _CODE

_vtgx_segment_advance::		; by DE steps
	push hl
	ex (sp),ix
	call advance
	pop ix
	ret

_vtgx_segment_shorten::		; to DE steps
	push hl
	ex (sp),ix
	call shorten
	pop ix
	ret

_vtgi_segment_clip::		; the clip box in DE, `skip` on the stack
	pop bc
	dec sp
	pop af
	push bc
	push hl
	ex (sp),ix
	ld c,a
	ld b,#0
	ld (first),bc
	ld c,SEGMENT_STEPS(ix)
	ld b,SEGMENT_STEPS+1(ix)
	ld (last),bc
	push hl
	push de
	ld a,SEGMENT_STEEP(ix)
	ld c,SEGMENT_STEP_X+1(ix)
	call clip_axis
	pop de
	pop hl
	jr c,answer
	inc hl
	inc hl
	inc de
	inc de
	ld a,SEGMENT_STEEP(ix)
	dec a
	ld c,SEGMENT_STEP_Y+1(ix)
	call clip_axis
	jr c,answer
	push de
	ld de,(last)
	ld l,SEGMENT_STEPS(ix)
	ld h,SEGMENT_STEPS+1(ix)
	sbc hl,de
	call nz,shorten
	pop de
	ld a,d
	or a,e
	call nz,advance
	or a,a
answer:	sbc a,a
	inc a
	pop ix
	ret

; HL points to the axis of the segment and DE to that of the box. A is 0 for the major one, and C
; is FFh for a falling one. Sets the carry if nothing is left; otherwise gives `first` in DE.
clip_axis:
	ld (is_minor),a
	ld a,c
	xor a,#0x80
	ld b,a
	push de
	call both_ends
	sbc hl,de
	ld (extent),hl
	ex de,hl
	ex (sp),hl
	call both_ends
	inc c
	jr nz,rising
	ex de,hl
rising:	pop bc			; the start; the line comes in at DE and leaves at HL
	sbc hl,bc
	ret c
	ex de,hl
	scf
	sbc hl,bc
	jr c,leaving
	ld b,d
	ld c,e
	ex de,hl
	ld hl,(extent)
	scf
	sbc hl,de
	ret c
	push bc
	call last_step_within
	inc de
	ld hl,(first)
	or a,a
	sbc hl,de
	jr nc,entered
	ld (first),de
entered:
	pop de
leaving:
	ld hl,(extent)
	scf
	sbc hl,de
	jr c,compare
	call last_step_within
	ld hl,(last)
	or a,a
	sbc hl,de
	jr c,compare
	ld (last),de
compare:
	ld hl,(last)
	ld de,(first)
	or a,a
	sbc hl,de
	ret

; Gives the int at HL in DE, and that at HL + 4 in HL, and clears the carry. The exclusive or with BC
; makes them unsigned, and mirrors a falling axis.
both_ends:
	ld a,(hl)
	xor a,c
	ld e,a
	inc hl
	ld a,(hl)
	xor a,b
	ld d,a
	inc hl
	inc hl
	inc hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	xor a,c
	ld l,a
	ld a,h
	xor a,b
	ld h,a
	ret

last_step_within:		; from DE to DE
	ld a,(is_minor)
	or a,a
	ret z
	ld l,SEGMENT_MINOR(ix)
	ld h,SEGMENT_MINOR+1(ix)
	push hl
	ld l,SEGMENT_MAJOR(ix)
	ld h,SEGMENT_MAJOR+1(ix)
	push hl
	ld c,SEGMENT_ERROR(ix)
	ld b,SEGMENT_ERROR+1(ix)
	scf
	sbc hl,bc
	ex (sp),hl
	call _vtgi_muldiv
	ret

shorten:
	ld SEGMENT_STEPS(ix),e
	ld SEGMENT_STEPS+1(ix),d
	call find_pixel
	ld 4(ix),e
	ld 5(ix),d
	ld 6(ix),l
	ld 7(ix),h
	ret

advance:
	ld l,SEGMENT_STEPS(ix)
	ld h,SEGMENT_STEPS+1(ix)
	or a,a
	sbc hl,de
	ld SEGMENT_STEPS(ix),l
	ld SEGMENT_STEPS+1(ix),h
	ld l,SEGMENT_PHASE(ix)
	ld h,SEGMENT_PHASE+1(ix)
	add hl,de
	ld SEGMENT_PHASE(ix),l
	ld SEGMENT_PHASE+1(ix),h
	call find_pixel
	ld 0(ix),e
	ld 1(ix),d
	ld 2(ix),l
	ld 3(ix),h
	ld hl,(_vtgi_remainder)
	ld SEGMENT_ERROR(ix),l
	ld SEGMENT_ERROR+1(ix),h
	ret

; Gives the pixel of step DE as x in DE and y in HL, and its error in vtgi_remainder.
find_pixel:
	push de
	ld l,SEGMENT_MAJOR(ix)
	ld h,SEGMENT_MAJOR+1(ix)
	push hl
	ld l,SEGMENT_ERROR(ix)
	ld h,SEGMENT_ERROR+1(ix)
	push hl
	ld l,SEGMENT_MINOR(ix)
	ld a,SEGMENT_MINOR+1(ix)
	ld h,a
	or a,l
	jr z,straight
	call _vtgi_muldiv
aside:	pop hl
	bit 0,SEGMENT_STEEP(ix)
	jr nz,sorted
	ex de,hl
sorted:	ld b,h			; DE: across, BC: up
	ld c,l
	ld l,0(ix)
	ld h,1(ix)
	ld a,SEGMENT_STEP_X+1(ix)
	or a,a
	jr nz,left
	add hl,de
moved:	ex de,hl
	ld l,2(ix)
	ld h,3(ix)
	ld a,SEGMENT_STEP_Y+1(ix)
	or a,a
	jr nz,down
	add hl,bc
	ret
left:	sbc hl,de
	jr moved
down:	sbc hl,bc
	ret
straight:
	ex de,hl
	pop hl
	ld (_vtgi_remainder),hl
	pop hl
	jr aside

	.area _VTGI
first:	.ds 2
last:	.ds 2
extent:	.ds 2
is_minor:
	.ds 1
