; The functions of ../fill_polygon.c, which explains them. Once an edge has been started, each x
; has its bit 15 inverted, so that it compares without a sign.
	.module fill_polygon
	.include "core/driver/layout.inc"
	.include "core/context/figure_layout.inc"
	.area _CODE

MOST_EDGES = 16
STEPS = 4			; an edge begins with its vtgi_ramp
VALUE = 6
SIGN = 10
NEXT = 12
FOOT = 14
TOP_X = 16
TOP = 18
FLAT = 20
EDGE_SIZE = 21
SPAN_SIZE = 5			; rises, high, low
TABLES = MOST_EDGES*EDGE_SIZE+2+(MOST_EDGES+1)*SPAN_SIZE

_vtgx_fill_polygon::		; g in HL, the points in DE, their count on the stack
	call _vtgi_enter
	pop hl
	ex (sp),hl
	push hl
	ld hl,#path
	call _vtgi_path_init
	or a,a
	ret z
	ld hl,#path
	ld de,(_vtgi_context+G_PATTERNED)
	ld a,d
	or a,a
	jr z,_vtgi_fill_path
	ld de,#_vtgi_context+G_PATTERN
_vtgi_fill_path::		; the path in HL, the pattern in DE
	ld (pattern),de
	ld de,#path
	ld bc,#PATH_SIZE
	ldir
	call offer_triangle
	ret nz
	ld hl,#bounds
	ld de,#_vtgi_context+G_CLIP
	call _vtgi_box_cut
	or a,a
	ret z
	push ix
	ld hl,#-TABLES
	add hl,sp
	ld sp,hl
	ld (edges),hl
	ld de,#MOST_EDGES*EDGE_SIZE
	add hl,de
	ld (edges_full),hl
	ld (hl),#0		; a `low` before the first span ends each search
	inc hl
	ld (hl),#0
	inc hl
	ld (spans),hl
	call put_bands
	ld hl,#TABLES
	add hl,sp
	ld sp,hl
	pop ix
	ret

; Finds the bounds, and clears the zero flag if the driver has drawn the polygon.
offer_triangle:
	ld hl,#_vtgi_empty_box
	ld de,#bounds
	ld c,#8
	ldir
	ld hl,(path+2)
	ld (unread),hl
	ld a,l
	xor a,#3
	or a,h
	ld (not_triangle),a
measure:
	call read_next
	jr z,measured
	ld hl,(to+2)
	push hl
	ld de,(to)
	ld hl,#bounds
	call _vtgi_box_extend
	jr measure
measured:
	ld a,(not_triangle)
	sub a,#1
	sbc a,a
	ld bc,#HOOK_TRIANGLE
	call nz,vtgi_find_hook
	ret z
	push bc
	ld hl,#bounds
	ld de,(pattern)
	call _vtgi_can_offer_figure
	pop bc
	or a,a
	ret z
	ld hl,(pattern)
	push hl
	ld de,#to
	call vtgi_call_hook
	ld a,e
	or a,a
	ret

rewind:	ld hl,(path+2)
	ld (unread),hl
	ld hl,#0
	jr read_vertex

read_next:			; sets the zero flag if there is none
	ld hl,(unread)
	ld a,h
	or a,l
	ret z
	dec hl
	ld (unread),hl
read_vertex:			; number HL
	add hl,hl
	add hl,hl
	ld de,(path)
	add hl,de
	push hl
	ld hl,#to+7
	ld de,#to+11
	ld bc,#8
	lddr
	pop hl
	ld de,#to
	push de
	ld c,#4
	ldir
	pop de
	ld a,(path+PATH_IN_PIXELS)
	or a,a
	ret nz
	ld bc,(_vtgi_context+G_MAP)
	or a,b
	call nz,vtgi_call_hook
	or a,#1
	ret

read_edge:			; sets the zero flag if there is none
	call read_next
	ret z
	ld hl,(to+2)
	ld de,(from+2)
	call less
	ld hl,#to
	ld de,#from
	jr c,upright
	ex de,hl
upright:
	push de
	ld de,#edge+NEXT
	ld bc,#4
	ldir
	pop hl
	ld c,#4
	ldir
	ld hl,(edge+TOP)
	ld de,(row)
	call less
	jr c,read_edge
	ld hl,(band_top)
	ld de,(edge+FOOT)
	call less
	jr c,read_edge
	or a,#1
	ret

less:	ld a,l			; sets the carry if HL < DE
	sub a,e
	ld a,h
	sbc a,d
	jp po,signed
	cpl
signed:	rla
	ret

start_edge:
	ld hl,(edge+NEXT)
	ld (edge+VALUE),hl
	ld de,(edge+TOP_X)
	call _vtgi_distance
	ld hl,(edge+TOP)
	ld bc,(edge+FOOT)
	or a,a
	sbc hl,bc
	ld (edge+STEPS),hl
	ld c,a			; FFh if it leans to the right
	or a,a
	sbc hl,de
	add hl,de
	sbc a,a
	ld (edge+FLAT),a
	ld b,a
	ld a,h
	or a,l
	jr z,started
	ld a,b
	or a,a
	jr z,longer
	ex de,hl
longer:	and a,c
	jr nz,halve
	dec hl
halve:	srl h
	rr l
	ld b,h
	ld c,l
	ld hl,(edge+FOOT)
	ld de,(row)
	call less
	push af
	ex de,hl
	jr c,below
	ld h,d
	ld l,e
below:	sbc hl,de
	push hl			; taken
	push bc			; bias
	ld hl,#edge
	ld de,(edge+TOP_X)
	call _vtgi_ramp_start
	pop af
	jr nc,started
	ld hl,#edge
	call _vtgi_ramp_step
	ld hl,(edge+SIGN)
	add hl,de
	ld (edge+NEXT),hl
	ld hl,#0
	ld (edge+FOOT),hl
started:
	ld hl,#edge+VALUE+1
	call invert
	ld hl,#edge+NEXT+1
	call invert
	ld hl,#edge+TOP_X+1
invert:	ld a,(hl)
	xor a,#0x80
	ld (hl),a
	ret

step_edge:			; at IX, if it is in this row
	ld de,(row)
	ld a,e
	sub a,FOOT(ix)
	ld a,d
	sbc a,FOOT+1(ix)
	ret c
	ld l,TOP(ix)
	ld h,TOP+1(ix)
	sbc hl,de
	ret c
	ld c,l
	ld e,TOP_X(ix)
	ld d,TOP_X+1(ix)
	jr z,stepped
	push ix
	pop hl
	call _vtgi_ramp_step
	ld c,#1
stepped:
	ld h,d
	ld l,e
	bit 0,FLAT(ix)
	jr z,ordered
	ld l,SIGN(ix)
	ld h,SIGN+1(ix)
	add hl,de
	ld a,NEXT(ix)
	ld NEXT(ix),l
	ld l,a
	ld a,NEXT+1(ix)
	ld NEXT+1(ix),h
	ld h,a
	or a,a
	sbc hl,de
	add hl,de
	jr nc,ordered
	ex de,hl
ordered:			; the span is from DE to HL, and C is `rises`
	push hl
	ld hl,(low)
	ld a,(not_triangle)
	or a,a
	jr nz,add_span
	sbc hl,de
	jr c,join_span
	ld (low),de
join_span:			; its `high` is on the stack
	pop de
	ld hl,#inside
	ld a,(hl)
	xor a,c
	ld (hl),a
	ld hl,(high)
	sbc hl,de
	ret nc
	ld (high),de
	ret

add_span:
	sbc hl,de
	jr nc,join_span
	ld hl,(right)
	or a,a
	sbc hl,de
	pop hl
	ret c
	push hl
	push bc
	ld hl,(spans_end)
	dec hl
search:	dec hl
	ld a,e
	sub a,(hl)
	inc hl
	ld a,d
	sbc a,(hl)
	jr nc,insert
	push de
	ex de,hl
	ld bc,#SPAN_SIZE
	ld h,b
	ld l,c
	add hl,de
	ex de,hl
	lddr
	pop de
	jr search
insert:	inc hl
	pop bc
	ld (hl),c
	inc hl
	pop bc
	ld (hl),c
	inc hl
	ld (hl),b
	inc hl
	ld (hl),e
	inc hl
	ld (hl),d
	ld hl,(spans_end)
	ld a,(spans)
	add a,#MOST_EDGES*SPAN_SIZE
	cp a,l
	ld de,#SPAN_SIZE
	add hl,de
	jr z,full
	ld (spans_end),hl
	ret
full:	dec hl
	ld d,(hl)
	dec hl
	ld e,(hl)
	dec de
	ld (right),de
	ret

begin_pass:			; at x = HL
	set 7,h
	ld (low),hl
	dec hl
	ld (high),hl
	ld hl,(bounds+4)
	set 7,h
	ld (right),hl
	ld hl,(spans)
	ld (spans_end),hl
	xor a,a
	ld (inside),a
	ret

put_spans:
	ld hl,(spans)
	jr any_span
next_span:
	ld c,(hl)
	inc hl
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	push de
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ex (sp),hl
	call take_span
	pop hl
any_span:
	ld a,(spans_end)
	cp a,l
	jr nz,next_span
	ld a,(inside)
	or a,a
	jr z,put_run
	ld hl,(right)
	ld (high),hl
put_run:
	ld hl,(high)
	ld de,(right)
	or a,a
	sbc hl,de
	jr nc,cut
	add hl,de
	ex de,hl
cut:	ld hl,(low)
	scf
	sbc hl,de
	ret nc
	res 7,d
	ld (run+4),de
	ld hl,(low)
	res 7,h
	ld (run),hl
	ld hl,(row)
	ld (run+6),hl
	ld hl,#run
	ld de,(pattern)
	jp vtgi_put_box

take_span:			; from DE to HL
	push hl
	ld a,(inside)
	or a,a
	jp nz,join_span
	ld hl,(high)
	dec de
	sbc hl,de
	jp nc,join_span
	inc de
	push bc
	push de
	call put_run
	pop de
	pop bc
	ld (low),de
	jp join_span

put_crowded_row:
	ld hl,(bounds)
pass:	call begin_pass
	call rewind
	ld ix,#edge
crowd:	call read_edge
	jr z,passed
	call start_edge
	call step_edge
	jr crowd
passed:	call put_spans
	ld de,(right)
	res 7,d
	ld hl,(bounds+4)
	or a,a
	sbc hl,de
	ex de,hl
	inc hl
	jr nz,pass
next_row:
	ld hl,(row)
	inc hl
	ld (row),hl
	ret

put_band:			; clears the carry if it has too many edges
	call rewind
	ld de,(edges)
collect:
	ld (edges_end),de
	call read_edge
	jr z,collected
	ld de,(edges_end)
	ld hl,(edges_full)
	or a,a
	sbc hl,de
	ret z
	call store_edge
	jr collect
collected:
	ld de,(edges)
	jr any_unstarted
unstarted:
	push de
	ex de,hl
	ld de,#edge
	ld bc,#EDGE_SIZE
	ldir
	call start_edge
	pop de
	call store_edge
any_unstarted:
	ld hl,(edges_end)
	or a,a
	sbc hl,de
	jr nz,unstarted
rows:	call put_row
	call next_row
	ex de,hl
	ld hl,(band_top)
	or a,a
	sbc hl,de
	jr nc,rows
	ret

store_edge:			; at DE
	ld hl,#edge
	ld bc,#EDGE_SIZE
	ldir
	ret

put_row:
	ld hl,(bounds)
	call begin_pass
	ld a,(not_triangle)
	or a,a
	jr nz,sides
	ld hl,#0xFFFF
	ld (low),hl
sides:	ld ix,(edges)
	jr any_side
side:	call step_edge
	ld de,#EDGE_SIZE
	add ix,de
any_side:
	push ix
	pop de
	ld hl,(edges_end)
	or a,a
	sbc hl,de
	jr nz,side
	ld a,(not_triangle)
	or a,a
	jp nz,put_spans
	ld hl,(low)
	ld de,(bounds)
	set 7,d
	sbc hl,de
	jp nc,put_run
	ld (low),de
	jp put_run

put_bands:
	ld hl,(bounds+2)
	ld (row),hl
	ld bc,(bounds+6)
band:	ld hl,(bounds+6)	; BC: how many more rows to try
	ld de,(row)
	or a,a
	sbc hl,de
	ret c
	sbc hl,bc
	jr nc,fits
	add hl,bc
	ld b,h
	ld c,l
fits:	ex de,hl
	add hl,bc
	ld (band_top),hl
	push bc
	call put_band
	pop bc
	ld h,b
	ld l,c
	sbc a,a
	srl b
	rr c
	or a,a
	jr z,too_many
	add hl,bc
	inc hl
	ld b,h
	ld c,l
	jr band
too_many:
	or a,h
	or a,l
	jr nz,band
	call put_crowded_row
	ld bc,#0
	jr band

	.area _VTGI
path:	.ds PATH_SIZE
pattern:
	.ds 2
bounds:	.ds 8
band_top:
	.ds 2
not_triangle:
	.ds 1
edges:	.ds 2
edges_end:
	.ds 2
edges_full:
	.ds 2
edge:	.ds EDGE_SIZE
unread:	.ds 2
to:	.ds 4			; the last three vertices, which are a triangle's corners
from:	.ds 8
run:	.ds 2
row:	.ds 6
low:	.ds 2			; of the run
high:	.ds 2
right:	.ds 2
inside:	.ds 1
spans:	.ds 2
spans_end:
	.ds 2
