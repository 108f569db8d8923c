; vtgi_put_solid_segment(segment in HL), as ../put_segment.c defines it.
	.module put_segment
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_put_solid_segment::
	ex de,hl
	ld a,(_vtgi_context+G_EXACT)
	or a,a
	call nz,slopes
	jr nz,put_runs
	ld bc,#HOOK_LINE
	call vtgi_find_hook
	jr z,lower
	push de
	call vtgi_call_hook
	ld a,d
	or a,e
	pop de
	ret nz
lower:	call slopes
	jr nz,put_runs

put_run:			; DE: its ends. The box is on the stack, as a driver may come here again.
	ld hl,#7
	add hl,de
	ld b,#4
copy:	ld d,(hl)
	dec hl
	ld e,(hl)
	dec hl
	push de
	djnz copy
	ld h,b
	ld l,b
	add hl,sp
	push hl
	call _vtgi_box_order
	pop hl
	call _vtgi_put_solid_box
	ld hl,#8
	add hl,sp
	ld sp,hl
	ret

slopes:	ld hl,#SEGMENT_MINOR
	add hl,de
	ld a,(hl)
	inc hl
	or a,(hl)
	ret

put_runs:
	ex de,hl
	ld de,#run
	ld bc,#SEGMENT_STEEP+1
	ldir
	ld hl,(run+SEGMENT_MAJOR)
	ld de,(run+SEGMENT_MINOR)
	or a,a
	sbc hl,de
	ld (gap),hl
next_run:
	ld hl,(run)
	ld (run+4),hl
	ld hl,(run+2)
	ld (run+6),hl
	ld bc,(run+SEGMENT_STEPS)
step:	ld a,b
	or a,c
	ld de,#run
	jr z,put_run
	dec bc
	ld hl,(run+SEGMENT_ERROR)
	ld de,(gap)
	sbc hl,de
	jr nc,aside
	ld de,(run+SEGMENT_MAJOR)
	add hl,de
	ld (run+SEGMENT_ERROR),hl
	ld a,(run+SEGMENT_STEEP)
	or a,a
	jr nz,steep
	call next_x
	ld (run+4),hl
	jr step
steep:	call next_y
	ld (run+6),hl
	jr step
aside:	ld (run+SEGMENT_ERROR),hl
	ld (run+SEGMENT_STEPS),bc
	ld de,#run
	call put_run
	call next_x
	ld (run),hl
	call next_y
	ld (run+2),hl
	jr next_run

next_x:	ld hl,(run+4)
	ld de,(run+SEGMENT_STEP_X)
	add hl,de
	ret

next_y:	ld hl,(run+6)
	ld de,(run+SEGMENT_STEP_Y)
	add hl,de
	ret

	.area _VTGI
run:	.ds SEGMENT_STEEP+1
gap:	.ds 2
