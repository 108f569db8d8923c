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

; HL points to the axis of the segment and DE to that of the box; A is 0 for the major one.
; Sets the carry if nothing is left; otherwise gives `first` in DE.
clip_axis:
	ld (is_minor),a
	push de
	call both_ends
	ld (from),de
	call _vtgi_distance
	ld (extent),de
	ld (falling),a
	pop hl
	call both_ends
	or a,a
	jr z,rising
	ex de,hl
rising:	push de			; the edge where the line comes in; it leaves at HL
	call ahead
	pop hl
	scf
	ret nz
	push hl
	ld hl,(extent)
	sbc hl,de
	jr c,entry
	call last_step_within
	ld hl,(last)
	or a,a
	sbc hl,de
	jr c,entry
	ld (last),de
entry:	pop hl
	call ahead
	jr nz,compare
	ld a,d
	or a,e
	jr z,compare
	ld hl,(extent)
	sbc hl,de
	ret c
	dec de
	call last_step_within
	inc de
	ld hl,(first)
	or a,a
	sbc hl,de
	jr nc,compare
	ld (first),de
compare:
	ld hl,(last)
	ld de,(first)
	or a,a
	sbc hl,de
	ret

; Gives the int at HL in DE, and that at HL + 4 in HL.
both_ends:
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	inc hl
	inc hl
	ld c,(hl)
	inc hl
	ld h,(hl)
	ld l,c
	ret

; Gives in DE how far the edge HL is from the start, and clears the zero flag if it lies behind.
ahead:	ld de,(from)
	call _vtgi_distance
	ld hl,#falling
	xor a,(hl)
	ret z
	ld a,d
	or a,e
	ret

last_step_within:		; from DE to DE
	ld a,(is_minor)
	or a,a
	ret z
	call sizes
	push bc
	push hl
	ld c,SEGMENT_ERROR(ix)
	ld b,SEGMENT_ERROR+1(ix)
	scf
	sbc hl,bc
	ex (sp),hl
	call _vtgi_muldiv
	ret

; Gives `major` in HL and `minor` in BC.
sizes:	ld l,SEGMENT_MAJOR(ix)
	ld h,SEGMENT_MAJOR+1(ix)
	ld c,SEGMENT_MINOR(ix)
	ld b,SEGMENT_MINOR+1(ix)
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
	call sizes
	push hl
	ld l,SEGMENT_ERROR(ix)
	ld h,SEGMENT_ERROR+1(ix)
	ld (_vtgi_remainder),hl
	push hl
	ld h,b
	ld l,c
	ld a,b
	or a,c
	jr nz,sloped
	pop de
	pop de
	ex de,hl
	jr aside
sloped:	call _vtgi_muldiv
aside:	pop bc
	bit 0,SEGMENT_STEEP(ix)
	jr nz,sorted
	push de
	ld d,b
	ld e,c
	pop bc
sorted:	ld l,0(ix)		; DE: across, BC: up
	ld h,1(ix)
	ld a,SEGMENT_STEP_X+1(ix)
	call move
	push hl
	ld d,b
	ld e,c
	ld l,2(ix)
	ld h,3(ix)
	ld a,SEGMENT_STEP_Y+1(ix)
	call move
	pop de
	ret

move:	or a,a
	jr nz,back
	add hl,de
	ret
back:	sbc hl,de
	ret

	.area _VTGI
first:	.ds 2
last:	.ds 2
from:	.ds 2
extent:	.ds 2
falling:
	.ds 1
is_minor:
	.ds 1
