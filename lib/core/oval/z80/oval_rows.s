; vtgi_oval_rows(oval in DE), as ../oval_rows.c defines and explains it.
	.module oval_rows
	.include "core/driver/layout.inc"
	.area _CODE

ROWS_AT_A_TIME = 64
QUARTER_TURN = 900
HALF_TURN = 1800
FULL_TURN = 3600
LARGEST = 0x7FFF

RADIUS_X = 4			; vtgx_oval
RADIUS_Y = 6
START = 8
SWEEP = 10
PATTERN = 12
FILLED = 14
OVAL_SIZE = 15

STEPS = 4			; a side begins with its vtgi_ramp
VALUE = 6
TOP = 12
BEYOND = 14
ARC = 16
SIDE_SIZE = 24

_vtgi_oval_rows::
	ex de,hl
	ld de,#oval
	ld bc,#OVAL_SIZE
	ldir
	ld hl,#oval
	ld de,#view
	call _vtgi_oval_bounds
	ld hl,#view
	ld de,#_vtgi_context+G_CLIP
	call _vtgi_box_cut
	or a,a
	ret z
	ld hl,#view
	call from_centre
	call from_centre
	ld hl,(view+4)
	ld de,(view)
	or a,a
	sbc hl,de
	ld de,(oval+RADIUS_X)
	or a,a
	sbc hl,de
	sbc hl,de
	ld a,h
	or a,l
	ld (is_cut),a
	ld hl,(oval+SWEEP)
	ld de,#FULL_TURN
	or a,a
	sbc hl,de
	sbc a,a
	ld (is_part),a
	ld hl,#-2*(ROWS_AT_A_TIME+1)
	add hl,sp
	ld sp,hl
	ld (reaches),hl
	call put_rows
	ld hl,#2*(ROWS_AT_A_TIME+1)
	add hl,sp
	ld sp,hl
	ret

from_centre:			; for the point at HL, which it steps past
	ld de,#oval
	ld b,#2
axis:	ld a,(de)
	ld c,a
	ld a,(hl)
	sub a,c
	ld (hl),a
	inc hl
	inc de
	ld a,(de)
	ld c,a
	ld a,(hl)
	sbc a,c
	ld (hl),a
	inc hl
	inc de
	djnz axis
	ret

; The visible rises of the lower half are from HL to DE.
lower_rises:
	ld hl,(view+6)
	ld de,(view+2)
negate_both:
	call negate
	ex de,hl
	call negate
	ex de,hl
	ret

negate:	xor a,a
	sub a,l
	ld l,a
	sbc a,a
	sub a,h
	ld h,a
	ret

less:	ld a,l			; sets the carry if HL < DE
	sub a,e
	ld a,h
	sbc a,d
	jp po,signed
	cpl
signed:	rla
	ret

greater_of:			; HL and DE, in HL
	ld a,l
	sub a,e
	ld a,h
	sbc a,d
	jp po,greater_signed
	cpl
greater_signed:
	rla
	ret nc
	ex de,hl
	ret

lesser_of:
	ld a,l
	sub a,e
	ld a,h
	sbc a,d
	jp po,lesser_signed
	cpl
lesser_signed:
	rla
	ret c
	ex de,hl
	ret

put_rows:
	call lower_rises
	push hl
	ld hl,(view+6)
	call less
	pop bc
	jr c,farther
	ld bc,(view+2)
	ex de,hl
farther:			; BC is the nearest rise, and DE the top one
	bit 7,b
	jr z,next_rows
	ld bc,#0
next_rows:
	ld (nearest),bc
	push de
	ex de,hl
	or a,a
	sbc hl,bc
	ld de,#ROWS_AT_A_TIME-1
	call lesser_of
	ld a,l
	add hl,bc
	ld (farthest),hl
	add a,#2
	push af
	inc sp
	ld hl,(reaches)
	push hl
	ld hl,#oval
	ld d,b
	ld e,c
	call _vtgi_oval_reaches
	call put_halves
	pop de
	ld hl,(farthest)
	ld b,h
	ld c,l
	inc bc
	or a,a
	sbc hl,de
	jr nz,next_rows
	ret

put_halves:
	ld hl,(oval+START)
	ld a,(is_part)
	inc a			; a whole one begins with its lower half
	jr z,next_half
	ld hl,#0
next_half:
	ld (lower),a
	ld (start),hl
	ex de,hl
	ld hl,(oval+SWEEP)
	add hl,de
	ld (end),hl
	dec hl
	bit 7,h
	ret nz
	ld hl,#-HALF_TURN
	add hl,de
	push hl
	bit 7,h
	call nz,put_half
	pop hl
	ld a,(lower)
	xor a,#1
	jr next_half

mirror_angles:
	ld hl,#HALF_TURN
	ld de,(end)
	or a,a
	sbc hl,de
	ld de,(start)
	ld (start),hl
	ld hl,#HALF_TURN
	or a,a
	sbc hl,de
	ld (end),hl
	ret

put_half:
	ld hl,(view+2)
	ld de,(view+6)
	ld a,(lower)
	or a,a
	jr z,visible
	call mirror_angles
	call lower_rises
	ld a,(is_part)
	or a,a
	push de
	ld de,#1
	call z,greater_of
	pop de
visible:
	push de
	ld de,(nearest)
	call greater_of
	ld (first),hl
	ex (sp),hl
	ld de,(farthest)
	call lesser_of
	ld (last),hl
	pop de
	call less
	ret c
	ld a,(oval+FILLED)
	or a,a
	jp z,put_outline
	ld hl,(start)
	dec hl
	bit 7,h
	jp z,put_pie
	ld hl,(end)
	ld de,#HALF_TURN
	call less
	jp c,put_pie

; Half a disc goes from the bottom up.
	ld hl,(last)
	ld de,(first)
	sbc hl,de
	inc l
	ld b,l
	ld a,(lower)
	or a,a
	ld hl,(last)
	ld c,#-1
	jr nz,disc_start
	ex de,hl
	ld c,#1
disc_start:			; B rows, and C from one rise to the next
	call go_to_row
	.if FOR_SPEED
	ld a,(is_cut)
	or a,a
	jr z,whole_rows
	.endif
disc_row:
	push bc
	push hl
	ld e,(hl)
	inc hl
	ld d,(hl)
	xor a,a
	ld h,a
	ld l,a
	sbc hl,de
	call put_row
	pop de
	pop bc
	ld a,c
	ld l,a
	rla
	sbc a,a
	ld h,a
	ex de,hl
	add hl,de
	add hl,de
	push hl
	ld hl,(rise)
	add hl,de
	ld (rise),hl
	pop hl
	djnz disc_row
	ret

	.if FOR_SPEED
whole_rows:			; the same, where no row needs cutting
	push hl
	ld hl,(rise)
	bit 7,c
	call nz,negate
	ld de,(oval+2)
	add hl,de
whole_row:			; HL is y, and the row's place in `reaches` is on the stack
	ld (run+2),hl
	ld (run+6),hl
	ex (sp),hl
	push hl
	push bc
	ld e,(hl)
	inc hl
	ld d,(hl)
	ld hl,(oval)
	or a,a
	sbc hl,de
	ld (run),hl
	add hl,de
	add hl,de
	ld (run+4),hl
	bit 7,d
	ld hl,#run
	ld de,(oval+PATTERN)
	call z,vtgi_put_box
	pop bc
	pop hl
	ld e,c
	ld a,c
	rla
	sbc a,a
	ld d,a
	add hl,de
	add hl,de
	ex (sp),hl
	inc hl
	djnz whole_row
	pop hl
	ret
	.endif

go_to_row:			; HL; gives `reach` in HL
	ld (rise),hl
	ld de,(nearest)
	or a,a
	sbc hl,de
	add hl,hl
	ld de,(reaches)
	add hl,de
	ld (reach),hl
	ret

next_row:			; sets the zero flag after the last
	ld hl,(reach)
	inc hl
	inc hl
	ld (reach),hl
	ld hl,(rise)
	ld a,(last)
	cp a,l
	inc hl
	ld (rise),hl
	ret

put_row:			; from HL to DE
	ld bc,(rise)
put_run:			; from HL to DE, in the rows from BC to `rise`
	ld a,(is_cut)
	or a,a
	jr z,shows
	push de
	ld de,(view)
	call greater_of
	ex (sp),hl
	ld de,(view+4)
	call lesser_of
	pop de
	ex de,hl
shows:	ex de,hl
	call less
	ret c
	push bc
	ld bc,(oval)
	add hl,bc
	ld (run+4),hl
	ex de,hl
	add hl,bc
	ld (run),hl
	pop bc
	ld de,(rise)
	ld hl,(oval+2)
	ld a,(lower)
	or a,a
	jr z,upper_rows
	sbc hl,de
	ld (run+2),hl
	ld hl,(oval+2)
	sbc hl,bc
	jr put
upper_rows:
	add hl,bc
	ld (run+2),hl
	ld hl,(oval+2)
	add hl,de
put:	ld (run+6),hl
	ld hl,#run
	ld de,(oval+PATTERN)
	jp vtgi_put_box

; Gives the rim's x in HL and its y in DE at the angle DE, and A = 1 where it is steep, else 0.
find_end:
	ld (angle),de
	call rim_x
	push de
	call rim_y
	push de
	ld hl,(oval+RADIUS_Y)
	ld de,(angle)
	call _vtgi_cosine
	push de
	ld hl,(oval+RADIUS_X)
	ld de,(angle)
	call _vtgi_sine
	pop hl
	ex de,hl
	xor a,a
	sbc hl,de
	jr nz,leans
	ld hl,(oval+RADIUS_X)
	ld de,(oval+RADIUS_Y)
	sbc hl,de
leans:	rla
	pop de
	pop hl
	ret

rim_x:	ld hl,(oval+RADIUS_X)
	ld de,(angle)
	jp _vtgi_cosine

rim_y:	ld hl,(oval+RADIUS_Y)
	ld de,(angle)
	jp _vtgi_sine

find_arc:
	ld hl,#0
	ld (arc),hl
	ld (arc+2),hl
	ld a,l
	ld (steep),a
	ld hl,#LARGEST
	ld (arc+4),hl
	ld (arc+6),hl
	ld hl,(start)
	ld de,#QUARTER_TURN
	call less
	jr c,has_arc
	ld hl,#-1
	ld (arc+6),hl
	ret
has_arc:
	ld d,h
	ld e,l
	dec hl
	bit 7,h
	jr nz,cut_end
	call find_end
	ld (steep),a
	or a,a
	jr nz,started
	dec de
started:
	ld (arc+2),de
	ld e,a
	ld d,#0
	call _vtgi_add
	ld (arc+4),de
cut_end:
	ld hl,(end)
	ld de,#QUARTER_TURN
	call less
	ret nc
	ex de,hl
	call find_end
	push de
	or a,a
	jr nz,ended
	ex de,hl
	ld hl,(arc+4)
	sbc hl,de
	push de
	ld de,#3
	call less
	pop hl
	sbc a,a
	ld e,a
	ld a,(steep)
	and a,e
ended:	ld e,a
	xor a,a
	ld d,a
	sbc hl,de
	ld (arc),hl
	inc a
	sub a,e
	ld e,a
	pop hl
	call _vtgi_add
	ld (arc+6),de
	ret

; Gives the part of `arc` in this row as from HL to DE, or sets the carry.
find_rim:
	ld a,(is_part)
	or a,a
	jr nz,cut_rim
whole_rim:
	call read_reaches
	call less
	ret nc
	inc hl
	or a,a
	ret
cut_rim:
	ld hl,(rise)
	ld de,(arc+2)
	call less
	ret c
	ex de,hl
	ld hl,(arc+6)
	call less
	ret c
	call whole_rim
	push de
	ld de,(arc)
	call greater_of
	ex (sp),hl
	ld de,(arc+4)
	call lesser_of
	pop de
	call less
	ex de,hl
	ret

read_reaches:			; of this row in DE, and of the next in HL
	ld hl,(reach)
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	ret

put_outline:
	xor a,a
	call put_side
	call mirror_angles
	ld a,#1
put_side:
	ld (is_left),a
	call find_arc
	ld hl,(first)
	call go_to_row
side_row:
	call find_rim
	call nc,put_rim
	call next_row
	jr nz,side_row
	ret

put_rim:			; from HL to DE
	ld bc,(rise)
	push bc
	push hl
	call gather_rows
	pop hl
	pop bc
	ld a,(is_part)
	or a,h
	or a,l
	ld a,(is_left)
	jr z,sides_meet
	or a,a
	jp z,put_run
	call negate_both
	ex de,hl
	jp put_run
sides_meet:
	or a,a
	ret nz
	sbc hl,de
	jp put_run

; Goes on through the rows above that have only the pixel DE, which it keeps.
gather_rows:
	ld hl,(reach)
	ld b,#2
same:	ld a,(hl)
	cp a,e
	ret nz
	inc hl
	ld a,(hl)
	cp a,d
	ret nz
	inc hl
	djnz same
	ld a,(last)
	ld bc,(rise)
	cp a,c
	ret z
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	dec de
	call less
	inc de
	ret c
	ld hl,(arc+6)
	sbc hl,bc
	ret z
	call next_row
	jr gather_rows

aim:				; the side at DE
	push de
	call find_arc
	ld hl,(start)
	ld de,#0
	ld (side+VALUE),de
	call greater_of
	ld (angle),hl
	ld de,#QUARTER_TURN
	call less
	ld hl,#LARGEST
	call nc,negate
	ld (side+BEYOND),hl
	call rim_x
	push de
	call rim_y
	ld (side+TOP),de
	ex de,hl
	pop de
	ld a,h
	or a,l
	jr nz,rises
	ld (side+VALUE),de
	inc hl
rises:	ld (side+STEPS),hl
	ld bc,(first)
	push bc
	srl h
	rr l
	push hl
	ld hl,#side
	call _vtgi_ramp_start
	pop de
	ld hl,#side
	ld bc,#SIDE_SIZE
	ldir
	jp mirror_angles

follow_ray:			; of the side at IY; gives HL
	ld l,TOP(iy)
	ld h,TOP+1(iy)
	ld de,(rise)
	or a,a
	sbc hl,de
	ld e,BEYOND(iy)
	ld d,BEYOND+1(iy)
	push iy
	pop hl
	call nc,_vtgi_ramp_step
	ld hl,(reach)
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	jp lesser_of

cover_arc:			; at BC
	call read_reaches
	push hl
	ld hl,(to)
	or a,a
	sbc hl,de
	pop hl
	jr nz,look_at_arc
	ld de,(from)
	call less
	jr nc,other_side
look_at_arc:
	ld h,b
	ld l,c
	ld de,#arc
	ld bc,#8
	ldir
	call find_rim
	jr c,other_side
	push de
	push hl
	ld hl,(to)
	ld de,(from)
	call less
	ld b,h
	ld c,l
	pop hl
	jr nc,widen
	ld b,h
	ld c,l
	ld d,h
	ld e,l
widen:	call lesser_of
	ld (from),hl
	pop hl
	ld d,b
	ld e,c
	call greater_of
	ld (to),hl
other_side:
	ld hl,(to)
	ld de,(from)
	call negate_both
	ld (from),hl
	ld (to),de
	ret

put_pie:
	ld de,#right
	call aim
	ld de,#left
	call aim
	ld hl,(first)
	call go_to_row
pie_row:
	ld iy,#right
	call follow_ray
	ld (to),hl
	ld iy,#left
	call follow_ray
	call negate
	ld (from),hl
	ld bc,#right+ARC
	call cover_arc
	ld bc,#left+ARC
	call cover_arc
	call put_row
	call next_row
	jr nz,pie_row
	ret

	.area _VTGI
oval:	.ds OVAL_SIZE
is_cut:	.ds 1			; on the left or the right
is_part:
	.ds 1
view:	.ds 8
reaches:
	.ds 2
nearest:
	.ds 2
farthest:
	.ds 2
lower:	.ds 1
first:	.ds 2
last:	.ds 2
start:	.ds 2
end:	.ds 2
angle:	.ds 2
steep:	.ds 1
is_left:
	.ds 1
side:	.ds ARC
arc:	.ds 8
right:	.ds SIDE_SIZE
left:	.ds SIDE_SIZE
reach:	.ds 2
rise:	.ds 2
from:	.ds 2
to:	.ds 2
run:	.ds 8
