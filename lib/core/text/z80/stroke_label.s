; vtgi_paint_stroke_label(label in DE), as ../stroke_label.c defines it.
	.module stroke_label
	.include "core/driver/layout.inc"
	.include "core/context/figure_layout.inc"
	.area _CODE

FINE = 256
CAPITAL_CELL = 17		; in half grid units
SMALL_CELL = 19
COARSEST_HEIGHT = 18
MOST_HALVINGS = 4
SLOPE = 2			; an axis begins with its pen
BEND = 4

_vtgi_paint_stroke_label::
	ex de,hl
	ld de,#label
	ld bc,#LABEL_SIZE
	ldir
	ld hl,(_vtgi_context+G_TEXT_WIDTH)
	dec hl
	ld (right),hl
	ld hl,(_vtgi_context+G_TEXT_HEIGHT)
	dec hl
	ld (top),hl
	inc hl
	ld a,(_vtgi_context+G_DOT)
	ld e,a
	ld d,b
	call __divuint
	ld b,#1
halve:	ld hl,#COARSEST_HEIGHT
	or a,a
	sbc hl,de
	jr nc,halved
	srl d
	rr e
	srl d
	rr e
	inc b
	ld a,b
	cp a,#MOST_HALVINGS
	jr c,halve
halved:	ld a,b
	ld (halvings),a
	ld de,#0
next_character:			; DE along the baseline
	ld hl,(label+4)
	ld a,(hl)
	or a,a
	ret z
	push de
	ld hl,(label)
	ld (origin),hl
	ld hl,(label+2)
	ld (origin+2),hl
	ld hl,#0
	ld (squat),hl		; and `lift`
	push hl
	ld hl,#origin
	call _vtgi_text_step
	ld hl,#label+4
	call _vtgi_next_character
	call draw_character
	pop hl
	ld de,(_vtgi_context+G_TEXT_WIDTH)
	call _vtgi_add
	jr next_character

draw_character:			; A
	ld c,a
	cpl
	and a,#GLYPH_SMALL_LETTERS
	ld a,#SMALL_CELL
	jr z,measured
	ld a,#CAPITAL_CELL
measured:
	ld (cell),a
	ld b,a
	ld a,c
	cp a,#GLYPH_FIRST_COMPOSITE
	jr c,draw_glyph
	sub a,#GLYPH_FIRST_COMPOSITE
	add a,a
	ld e,a
	ld d,#0
	ld hl,#_vtgi_stroke_letters
	add hl,de
	ld e,(hl)
	inc hl
	ld a,(hl)
	push af
	sub a,#GLYPH_GRAVE
	cp a,#GLYPH_RING-GLYPH_GRAVE+1
	jr nc,base
	ld a,b
	cp a,#CAPITAL_CELL
	jr nz,base
	inc d
base:	ld a,d
	ld (squat),a
	push af
	ld a,e
	call draw_glyph
	pop hl
	ld l,#0
	ld (squat),hl		; the accent is lifted instead
	pop af
draw_glyph:			; A
	call _vtgi_stroke_glyph
	ex de,hl
includes:
	ld a,(hl)
	cp a,#GLYPH_INCLUDE
	jr nz,pen_up
	inc hl
	ld a,(hl)
	inc hl
	push hl
	call draw_glyph
	pop hl
	jr includes

pen_up:	xor a,a
	ld (down),a
next_byte:
	ld a,(hl)
	inc hl
	cp a,#GLYPH_END
	ret z
	cp a,#GLYPH_PEN_UP
	jr z,pen_up
	ld b,a
	and a,#GLYPH_CONTROL
	jr nz,curve
	push hl
	ld l,a
	ld a,b
	call column
	ld h,a
	ld (x),hl
	ld a,b
	call row
	ld h,a
	ld (y),hl
	call go
	pop hl
	jr next_byte

curve:	ld c,(hl)		; B is the control point, and C the end
	ld a,c
	and a,#GLYPH_CONTROL
	ld (goes_on),a
	jr nz,aim
	inc hl
aim:	push hl
	push bc
	ld a,b
	call column
	ld b,a
	ld a,c
	call column
	ld de,(x)
	call start_curve
	ld (x+SLOPE),hl
	ld (x+BEND),de
	pop bc
	ld a,b
	call row
	ld b,a
	ld a,c
	call row
	ld de,(y)
	call start_curve
	ld (y+SLOPE),hl
	ld (y+BEND),de
	ld hl,#1<<MOST_HALVINGS
	call for_each_chord
	ld h,l			; what a chord takes of the whole curve
chord:	push hl
	ld hl,#x
	call advance
	ld hl,#y
	call advance
	call go
	pop hl
	ld a,l
	add a,h
	ld l,a
	cp a,#(1<<MOST_HALVINGS)+1
	jr c,chord
	pop hl
	jp next_byte

; These give the high byte of a pen, from a glyph's byte in A.
column:	and a,#GLYPH_COLUMN_BITS
	add a,a
	ret
row:	and a,#0xF0
	rrca
	rrca
	rrca
	ret

; From the pen DE, and the high bytes B of the control point and A of the end, gives the slope in HL
; and the bend in DE.
start_curve:
	sub a,b
	ld c,a
	ld a,(goes_on)
	or a,a
	jr z,ended
	sra c
ended:	ld h,b
	xor a,a
	ld l,a
	sbc hl,de
	ex de,hl
	ld h,c
	ld l,a
	or a,a
	sbc hl,de
	call for_each_chord
	call for_each_chord
	ex de,hl
	add hl,hl
	call for_each_chord
	add hl,de
	ex de,hl
	add hl,hl
	ex de,hl
	ret

for_each_chord:			; divides HL
	ld a,(halvings)
	ld b,a
shift:	sra h
	rr l
	djnz shift
	ret

advance:			; the axis at HL: the pen by the slope, then that by the bend
	ld d,h
	ld e,l
	inc hl
	inc hl
	call add_next
add_next:
	ld a,(de)
	add a,(hl)
	ld (de),a
	inc de
	inc hl
	ld a,(de)
	adc a,(hl)
	ld (de),a
	inc de
	inc hl
	ret

go:	ld hl,(y)
	srl h
	rr l
	ld a,(squat)
	or a,a
	jr z,lowered
	ld d,h
	ld e,l
	ld b,#3
	call shift
	ex de,hl
	or a,a
	sbc hl,de
	ld de,#GLYPH_BASELINE*FINE/8
	add hl,de
lowered:
	ld a,(lift)
	add a,h
	ld d,a
	ld e,l
	ld hl,(top)
	ld a,#2*GLYPH_GRID_TOP
	call portion
	push de
	ld hl,(x)
	srl h
	rr l
	ld de,#GLYPH_GRID_MIDDLE*FINE
	call _vtgi_distance
	push af
	ld hl,(right)
	ld a,(cell)
	call portion
	ld hl,(right)
	srl h
	rr l
	pop af
	or a,a
	jr z,on_the_right
	sbc hl,de
	jr slant
on_the_right:
	add hl,de
slant:	ld a,(_vtgi_context+G_TEXT_SLANTED)
	or a,a
	jr z,place
	pop de
	push de
	ex de,hl
	ld b,#2
	call shift
	call _vtgi_add
	ex de,hl
place:	ex de,hl		; DE is `along`, and `up` is on the stack
	ld hl,(ends+4)
	ld (ends),hl
	ld hl,(ends+6)
	ld (ends+2),hl
	ld hl,(_vtgi_context+G_TEXT_ANGLE)
	ld a,h
	or a,l
	ld hl,(origin)
	jr nz,turned
	call _vtgi_add
	ld (ends+4),de
	pop de
	ld hl,(origin+2)
	call _vtgi_add
	ld (ends+6),de
	jr stroke
turned:	ld (ends+4),hl
	ld hl,(origin+2)
	ld (ends+6),hl
	ld hl,#ends+4
	call _vtgi_text_step
stroke:	ld hl,#down
	bit 0,(hl)
	ld (hl),#1
	ret z
	ld hl,#ends
	jp _vtgi_stroke

; Gives in DE the pixels of DE fine steps, rounded, where A half grid units have HL pixels.
portion:
	ld b,a
	ld a,l
	and a,#0x80
	or a,h
	jr nz,large
	push bc
	ld a,l
	call vtgi_multiply
	add hl,hl		; from 256ths of a unit to quarters
	rla
	add hl,hl
	rla
	ld l,a
	pop af
	ld c,a
	sla c
	add a,h
	jr nc,rounded
	inc l
rounded:
	call vtgi_divide_by_byte
	ld e,a
	ld d,b
	ret
large:	ld c,#0
	srl b
	rr c
	push bc
	srl b
	rr c
	push bc
	call _vtgi_muldiv
	ret

	.area _VTGI
label:	.ds LABEL_SIZE
ends:	.ds 8
origin:	.ds 4
x:	.ds 6
y:	.ds 6
right:	.ds 2
top:	.ds 2
cell:	.ds 1
squat:	.ds 1
lift:	.ds 1
halvings:
	.ds 1
down:	.ds 1
goes_on:			; the curve ends between two control points
	.ds 1
