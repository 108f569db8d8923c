; The functions of ../fill_polygon.c, which explains the method. Both libraries get the table.
	.include "core/context/figure_layout.inc"
	.include "core/driver/layout.inc"
	.include "core/math/word_block.inc"
	.export _vtgx_fill_polygon, _vtgi_fill_path
	.import _vtgi_context, _vtgi_enter, _vtgi_path_init, _vtgi_can_offer_figure, _vtgi_box_cut
	.import _vtgi_distance, _vtgi_ramp_start, _vtgi_ramp_step, _vtgi_put_solid_box
	.import vtgi_begin_feature, jmpvec, popax, popptr1, ldaxysp, aslax2, incsp2
	.importzp ptr1, ptr2, tmp1

MOST_EDGES = 16
EDGE_WORDS = 10
SPAN_ROOM = MOST_EDGES + 1

	begin_words FIGURE_WORDS
	words points, count	; a vtgi_path
	bytes path_flags, PATH_SIZE - 4
	words pattern
	words bounds_x0, bounds_y0, bounds_x1, bounds_y1
	words band_top, more_rows
	words unread
	words to_x, to_y, from_x, from_y
	; The edge last read, which begins with a vtgi_ramp. It is flat if `whole` is not 0.
	words spare, part, steps, value, whole, sign
	words foot, top, top_x, next
	words run_x0, row, run_x1, run_y1
	words right, bias
	bytes edges, 1		; how many the table holds
	bytes edge, 1
	bytes spans, 1
	bytes inside, 1
	end_words LABEL_WORDS

; Until edges are read, the three vertices last read lie in a row, as the `triangle` hook wants.
third = spare

; The span of an edge in this row.
low = ptr1
high = ptr2
rises = tmp1

; Where the table has the two bytes of a member.
.define LOW_OF(member) edge_lows + (member - spare) / 2 * MOST_EDGES
.define HIGH_OF(member) edge_highs + (member - spare) / 2 * MOST_EDGES

.macro add_member target, source
	clc
	lda LOW_OF {target},x
	adc LOW_OF {source},x
	sta LOW_OF {target},x
	lda HIGH_OF {target},x
	adc HIGH_OF {source},x
	sta HIGH_OF {target},x
.endmacro

; Clears the carry if the first is below the second, both without a sign.
.macro compare first, second
	lda first
	cmp second
	lda first+1
	sbc second+1
.endmacro

_vtgx_fill_polygon:
	jsr pushax		; no variable may change before vtgi_enter()
	ldy #5
	jsr ldaxysp
	jsr _vtgi_enter
	jsr popax
	store count
	jsr popax
	store points
	jsr incsp2
	push_constant points
	push points
	load count
	jsr _vtgi_path_init
	tay
	beq nothing
	lda _vtgi_context+G_PATTERNED+1
	tax
	beq :+
	load_constant _vtgi_context+G_PATTERN
:	store pattern
	jmp find_bounds
nothing:
	rts

_vtgi_fill_path:
	store pattern
	jsr popptr1
	take points, PATH_SIZE
find_bounds:
	ldy #7
:	lda empty_box,y
	sta bounds_x0,y
	dey
	bpl :-
	copy unread, count
:	copy_point third, from_x
	jsr read_next_vertex
	at_most bounds_x0, to_x
	at_least bounds_x1, to_x
	at_most bounds_y0, to_y
	at_least bounds_y1, to_y
	lda unread
	ora unread+1
	bne :-

	lda count
	eor #3
	ora count+1
	bne cut_bounds
	push_constant bounds_x0
	load pattern
	jsr _vtgi_can_offer_figure
	tay
	beq cut_bounds
	begin_hook HOOK_TRIANGLE
	beq cut_bounds
	push_constant to_x
	load pattern
	jsr jmpvec
	tay
	bne filled
cut_bounds:
	push_constant bounds_x0
	load_constant _vtgi_context+G_CLIP
	jsr _vtgi_box_cut
	tay
	bne put_bands
filled:	rts

; A band grows by half after one that fitted the table, and is halved after one that did not.
put_bands:
	copy row, bounds_y0
	copy more_rows, bounds_y1
band:	copy band_top, bounds_y1
	subtract band_top, row
	bmi filled
	at_most more_rows, band_top
	copy band_top, row
	add band_top, more_rows
	jsr read_band
	bcs too_many
	jsr put_band
	copy bias, more_rows
	jsr halve_band
	increment bias
	add_limited more_rows, bias
	jmp band
too_many:
	lda more_rows
	ora more_rows+1
	beq put_crowded_row
	jsr halve_band
	jmp band

put_crowded_row:
	copy right, bounds_x0
pass:	ldy #<(right - vtgi_word_block)
	jsr begin_pass
	jsr rewind_path
:	jsr read_edge
	bcc :+
	jsr start_edge
	ldy #0
	jsr keep_edge
	ldx #0
	jsr step_edge
	jmp :-
:	jsr put_spans
	increment right
	less bounds_x1, right
	bcc pass
	increment row
	jmp band

halve_band:
	lsr more_rows+1
	ror more_rows
	rts

; Fills the table, or sets the carry if the band has too many edges.
read_band:
	jsr rewind_path
	lda #0
	sta edges
:	jsr read_edge
	bcc :+
	ldy edges
	cpy #MOST_EDGES
	bcs :+
	jsr keep_edge
	inc edges
	bne :-
:	rts

put_band:
	ldy edges
	bpl started
start:	sty edge
	jsr fetch_edge
	jsr start_edge
	ldy edge
	jsr keep_edge
	ldy edge
started:
	dey
	bpl start

put_row:
	ldy #<(bounds_x0 - vtgi_word_block)
	jsr begin_pass
	ldx edges
	bpl stepped
; No row is negative here: start_edge has raised the feet to the band.
step:	lda row
	cmp LOW_OF {foot},x
	lda row+1
	sbc HIGH_OF {foot},x
	bcc stepped
	lda LOW_OF {top},x
	cmp row
	lda HIGH_OF {top},x
	sbc row+1
	bcc stepped
	jsr step_edge
stepped:
	dex
	bpl step
	jsr put_spans
	increment row
	compare band_top, row
	bcs put_row
	rts

; ---- Reading the path ----

rewind_path:
	copy unread, count
	lda #0
	tax
	beq read_vertex
read_next_vertex:
	copy_point from_x, to_x
	decrement unread
	load unread
	jsr aslax2
read_vertex:
	clc
	adc points
	sta ptr1
	txa
	adc points+1
	sta ptr1+1
	take to_x, 4
	lda points+PATH_IN_PIXELS
	bne no_edge
	lda _vtgi_context+G_MAP+1
	beq no_edge
	ldy #G_MAP
	jsr vtgi_begin_feature
	load_constant to_x
	jmp jmpvec
no_edge:
	clc
	rts

; Reads on to an edge that touches the band, or clears the carry.
read_edge:
	lda unread
	ora unread+1
	beq no_edge
	jsr read_next_vertex
	less to_y, from_y
	ldx #0			; the lower end, counted from to_x
	ldy #4			; the upper
	bcs :+
	ldx #4
	ldy #0
:	.repeat 2, i
	lda to_x+i,x
	sta value+i
	lda to_y+i,x
	sta foot+i
	lda to_x+i,y
	sta top_x+i
	lda to_y+i,y
	sta top+i
	.endrepeat
	less top, row
	bcs read_edge
	less band_top, foot
	bcs read_edge
	sec
	rts

; These copy the edge to and from place Y of the table.
keep_edge:
	ldx #0
:	lda spare,x
	sta edge_lows,y
	lda spare+1,x
	sta edge_highs,y
	jsr next_member
	bne :-
	rts
fetch_edge:
	ldx #0
:	lda edge_lows,y
	sta spare,x
	lda edge_highs,y
	sta spare+1,x
	jsr next_member
	bne :-
	rts
next_member:
	tya
	clc
	adc #MOST_EDGES
	tay
	inx
	inx
	cpx #2 * EDGE_WORDS
level:	rts

; Brings the edge to the first of its rows in the band. The biases are the reference line's.
start_edge:
	copy next, value
	copy steps, top
	subtract steps, foot
	lda #1
	sta whole
	lda steps
	ora steps+1
	beq level
	push_constant spare
	push top_x
	push next
	load top_x
	jsr _vtgi_distance
	store bias
	compare steps, bias
	bcc flat
	copy bias, steps
	jmp lessen
flat:	less top_x, next
	bcc halve
lessen:	decrement bias
halve:	lsr bias+1
	ror bias
	push bias
	less foot, row
	bcs from_below
	lda #0
	tax
	jmp _vtgi_ramp_start
from_below:
	clc			; to the row before this one, where the next span's start is found
	lda row
	sbc foot
	tay
	lda row+1
	sbc foot+1
	tax
	tya
	jsr _vtgi_ramp_start
	load_constant spare
	jsr _vtgi_ramp_step
	store next
	add next, sign
	copy foot, row
	rts

; ---- One row ----

; Adds the span of edge X, and moves the edge on. Keeps X.
step_edge:
	ldy #0
	lda row
	cmp LOW_OF {top},x
	bne rising
	lda row+1
	cmp HIGH_OF {top},x
	bne rising
	lda LOW_OF {top_x},x
	sta high
	lda HIGH_OF {top_x},x
	sta high+1
	bcs find_span
rising:	iny
	clc
	lda LOW_OF {value},x
	sta high
	adc LOW_OF {whole},x
	sta LOW_OF {value},x
	lda HIGH_OF {value},x
	sta high+1
	adc HIGH_OF {whole},x
	sta HIGH_OF {value},x
	sec
	lda LOW_OF {spare},x
	sbc LOW_OF {part},x
	sta LOW_OF {spare},x
	lda HIGH_OF {spare},x
	sbc HIGH_OF {part},x
	sta HIGH_OF {spare},x
	bcs find_span
	add_member spare, steps
	add_member value, sign
find_span:
	sty rises
	lda LOW_OF {whole},x
	ora HIGH_OF {whole},x
	bne flat_span
	lda high
	sta low
	lda high+1
	sta low+1
	jmp add_span
flat_span:
	lda LOW_OF {next},x
	sta low
	lda HIGH_OF {next},x
	sta low+1
	clc
	lda high
	adc LOW_OF {sign},x
	sta LOW_OF {next},x
	lda high+1
	adc HIGH_OF {sign},x
	sta HIGH_OF {next},x
	compare high, low
	bvc :+
	eor #$80
:	bpl add_span
	.repeat 2, i
	lda low+i
	ldy high+i
	sta high+i
	sty low+i
	.endrepeat

; When the list is full, the rightmost span and all beyond it must wait for another pass.
add_span:
	lda low+1
	bmi join_span
	compare run_x0, low
	bcc list_span
join_span:
	lda inside
	eor rises
	sta inside
	lda high+1
	bmi joined
	compare run_x1, high	; at least -1, so this cannot overflow
	bpl joined
	lda high
	sta run_x1
	lda high+1
	sta run_x1+1
joined:	rts

list_span:
	compare right, low
	bcc joined
	ldy spans
make_room:
	dey
	bmi insert
	lda low
	cmp span_low,y
	lda low+1
	sbc span_low+SPAN_ROOM,y
	bcs insert
	.repeat 5, i
	lda span_low+i*SPAN_ROOM,y
	sta span_low+i*SPAN_ROOM+1,y
	.endrepeat
	bcc make_room
insert:	iny
	lda low
	sta span_low,y
	lda low+1
	sta span_low+SPAN_ROOM,y
	lda high
	sta span_high,y
	lda high+1
	sta span_high+SPAN_ROOM,y
	lda rises
	sta span_rises,y
	lda spans
	cmp #MOST_EDGES
	beq full
	inc spans
	rts
full:	lda span_low+MOST_EDGES
	sbc #1
	sta right
	lda span_low+SPAN_ROOM+MOST_EDGES
	sbc #0
	sta right+1
	rts

; Y is the index of the variable that holds the first pixel.
begin_pass:
	sec
	lda vtgi_word_block,y
	sta run_x0
	sbc #1
	sta run_x1
	lda vtgi_word_block+1,y
	sta run_x0+1
	sbc #0
	sta run_x1+1
	copy run_y1, row
	copy right, bounds_x1
	lda #0
	sta spans
	sta inside
	rts

put_spans:
	ldy #0
	beq more_spans
put_span:
	lda inside
	bne join_next
	clc			; the width of the gap after the run
	lda span_low,y
	sbc run_x1
	sta tmp1
	lda span_low+SPAN_ROOM,y
	sbc run_x1+1
	bmi join_next
	ora tmp1
	beq join_next
	sty edge
	jsr put_run
	ldy edge
	lda span_low,y
	ldx span_low+SPAN_ROOM,y
	store run_x0
join_next:
	lda span_high,y
	ldx span_high+SPAN_ROOM,y
	store high
	lda span_rises,y
	sta rises
	jsr join_span
	iny
more_spans:
	cpy spans
	bne put_span
	lda inside
	bne to_the_right

put_run:
	compare run_x1, right
	bmi :+
to_the_right:
	copy run_x1, right
:	compare run_x1, run_x0
	bpl :+
	rts
:	lda pattern+1
	bne patterned
	load_constant run_x0
	jmp _vtgi_put_solid_box
patterned:
	ldy #G_PATTERNED
	jsr vtgi_begin_feature
	push_constant run_x0
	load pattern
	jmp jmpvec

	.rodata
empty_box:
	.word $7FFF, $7FFF, $8000, $8000

; Each byte of a member has a row of its own, so that one index reaches all of an edge or a span.
	.bss
edge_lows:
	.res EDGE_WORDS * MOST_EDGES
edge_highs:
	.res EDGE_WORDS * MOST_EDGES
span_low:
	.res 2 * SPAN_ROOM
span_high:
	.res 2 * SPAN_ROOM
span_rises:
	.res SPAN_ROOM
