; vtgi_flood_runs(seed on the stack, pattern in A and X), as ../flood_runs.c defines it.
	.include "core/context/figure_layout.inc"
	.include "core/driver/layout.inc"
	.include "core/math/word_block.inc"
	.export _vtgi_flood_runs
	.import _vtgi_context, _vtgi_bits_from, _vtgi_fill, _vtgi_muldiv, _memset
	.import jmpvec, popptr1, pusha, push0, shrax3, tosumulax
	.importzp ptr1, tmp1

SEED_SIZE = 4
FEWEST_SEEDS = 32
KEPT_BYTES = 32

	begin_words FIGURE_WORDS
	words seed_x, seed_y
	words run_x0, run_y0, run_x1, run_y1
	words before_x0, before_y0, before_x1, before_y1
	words group_x, group_y, group_x1, group_y1
	words kept_x0, kept_y0, kept_x1, kept_y1
	words clip_x0, clip_y0, clip_x1, clip_y1
	words last_column, pattern, failure
	words stride, done_row	; the bits that mark what is done, and those of row group_y
	words stack, depth, room
	bytes pixels, 8
	bytes target, 1
	bytes open, 1
	bytes wanted, 1
	bytes open_before, 1	; the open pixels of the group to the left
	bytes is_new_row, 1	; 0 in the row of the last run
	bytes starts, 1
	end_words LABEL_WORDS

_vtgi_flood_runs:
	ldy #0			; `depth` and `failure` start as 0
	sty depth
	sty depth+1
	sty failure
	sty failure+1
	dey
	sty before_y0+1		; neither lies in any row
	sty kept_y0+1
	store pattern
	jsr popptr1
	take seed_x, SEED_SIZE
	ldy #7
:	lda _vtgi_context+G_CLIP,y
	sta clip_x0,y
	dey
	bpl :-
	load _vtgi_context+G_MEMORY_WIDTH
	store last_column
	decrement last_column
	jsr share_scratch
	bcc finished

	copy_point group_x, seed_x
	copy_point group_x1, seed_x
	jsr read_pixels
	lda pixels
	sta target
	ldx pattern+1
	bne flood
	ldx _vtgi_context+G_MODE
	cpx #MODE_INVERT
	beq flood
	cpx #MODE_ERASE
	beq :+
	eor _vtgi_context+G_COLOR
:	tay
	beq finished

flood:	jsr open_at_seed
	beq :+
	jsr find_run
	jsr fill_run
:	lda failure+1
	bne finished
	lda depth
	ora depth+1
	beq finished
	sec
	lda depth
	sbc #SEED_SIZE
	sta depth
	bcs :+
	dec depth+1
:	jsr point_at_top
	take seed_x, SEED_SIZE
	bmi flood
finished:
	load failure
	rts

; Clears the carry if there is too little.
share_scratch:
	lda pattern+1
	tax
	beq :+
	load last_column
	jsr shrax3
	store stride
	increment stride
	push stride
	load _vtgi_context+G_MEMORY_HEIGHT
	jsr pushax
	jsr push0
	load_constant 1
	jsr _vtgi_muldiv
:	store stack		; for now, the size of the marks
	load _vtgi_context+G_SCRATCH_SIZE
	store room
	subtract room, stack
	bcc no_room
	lda room
	and #<-SEED_SIZE
	sta room
	cmp #FEWEST_SEEDS * SEED_SIZE
	lda room+1
	sbc #0
	bcc no_room
	load _vtgi_context+G_SCRATCH
	store done_row
	jsr pushax
	jsr push0
	load stack
	jsr _memset
	add stack, done_row
	sec
	rts
no_room:
	load_constant needs_memory
fail:	store failure
	clc
	rts

point_at_top:
	clc
	lda stack
	adc depth
	sta ptr1
	lda stack+1
	adc depth+1
	sta ptr1+1
	rts

; ---- Runs ----

; Finds the run round the seed. A has the open pixels of the seed's group.
find_run:
	sta wanted
	jsr bits_from_seed
	ora wanted
leftwards:
	cmp #$FF
	bne :+
	lda group_x
	sbc #8
	sta group_x
	lda group_x+1
	sbc #0
	sta group_x+1
	jsr open_bits
	jmp leftwards
:	ldx #8
:	dex
	lsr a
	bcs :-
	jsr pixel_of_group	; the first that is not open
	store run_x0
	increment run_x0

	jsr group_of_seed
	jsr bits_from_seed
	eor #$FF
	ora wanted
rightwards:
	cmp #$FF
	bne :+
	jsr next_group
	jsr open_bits
	jmp rightwards
:	ldx #$FF
:	inx
	asl a
	bcs :-
	jsr pixel_of_group
	store run_x1
	decrement run_x1
	copy run_y0, seed_y
	copy run_y1, seed_y
	rts

fill_run:
	push_constant run_x0
	load pattern
	jsr _vtgi_fill
	lda pattern+1
	beq filled
	jsr group_of_run
:	ldy #<(run_x0 - vtgi_word_block)
	jsr bits_within
	beq filled
	pha
	jsr point_at_done
	pla
	ora (ptr1),y
	sta (ptr1),y
	jsr next_group
	jmp :-
filled:	differ kept_y0, run_y0
	bne :+
	lda #$FF
	sta kept_y0+1
:	jsr open_at_seed	; on a board that is not there, the flood would never end
	beq :+
	load_constant no_readback
	jmp fail
:	decrement seed_y
	jsr search_row
	copy seed_y, run_y0
	increment seed_y
	jsr search_row
	copy_box before_x0, run_x0
searched:
	rts

; Pushes a seed for each open stretch of row seed_y that touches the run.
search_row:
	less seed_y, clip_y0
	bcs searched
	less clip_y1, seed_y
	bcs searched
	jsr row_of_seed
	differ seed_y, before_y0
	sta is_new_row
	beq :+
	jsr keep_row
	jmp search
:	less run_x0, before_x0
	bcs search
	less before_x1, run_x1
	bcc searched
search:	jsr group_of_run
	lda #0
	sta open_before
search_group:
	ldy #<(run_x0 - vtgi_word_block)
	jsr bits_within
	beq searched
	sta wanted
	lda is_new_row
	bne :+
	ldy #<(before_x0 - vtgi_word_block)
	jsr bits_within
	eor #$FF
	and wanted
	beq find_starts
	sta wanted
:	jsr open_bits
	and wanted
find_starts:
	lsr open_before
	sta open_before
	ror a
	eor #$FF
	and open_before
	beq :+
	jsr push_seeds
:	jsr next_group
	jmp search_group

; A has the pixels of the group that become seeds.
push_seeds:
	sta starts
	copy seed_x, group_x
push_next:
	asl starts
	bcc pushed
	differ depth, room
	bne :+
	jmp no_room
:	jsr point_at_top
	ldy #SEED_SIZE - 1
:	lda seed_x,y
	sta (ptr1),y
	increment depth
	dey
	bpl :-
pushed:	inc seed_x
	lda starts
	bne push_next
	rts

; ---- Groups of eight pixels ----

row_of_seed:
	copy group_y, seed_y
	lda pattern+1
	beq :+
	push group_y
	load stride
	jsr tosumulax
	clc
	adc _vtgi_context+G_SCRATCH
	sta done_row
	txa
	adc _vtgi_context+G_SCRATCH+1
	sta done_row+1
:	rts

group_of_run:
	load run_x0
	jmp :+
group_of_seed:
	load seed_x
:	and #<-8
	store group_x
	rts

next_group:
	clc
	lda group_x
	adc #8
	sta group_x
	bcc :+
	inc group_x+1
:	rts

; Gives the x of the group's pixel number X.
pixel_of_group:
	txa
	ora group_x
	ldx group_x+1
	rts

; Gives the pixels of the seed's group from the seed on, and the seed's number in X.
bits_from_seed:
	lda seed_x
	and #7
	tax
	lda _vtgi_bits_from,x
	rts

; Points (ptr1),Y at the group's marks.
point_at_done:
	load group_x
	jsr shrax3
	clc
	adc done_row
	sta ptr1
	txa
	adc done_row+1
	sta ptr1+1
	ldy #0
	rts

; These three give pixels of the group in A, and the zero flag if there are none.

; The group's pixels that belong to the box with index Y.
bits_within:
	sec
	lda vtgi_word_block+4,y
	sbc group_x
	tax
	lda vtgi_word_block+5,y
	sbc group_x+1
	bmi none
	bne :+
	cpx #8
	bcc :++
:	ldx #7
:	lda _vtgi_bits_from+1,x
	eor #$FF
	sta tmp1
	sec
	lda vtgi_word_block,y
	sbc group_x
	tax
	lda vtgi_word_block+1,y
	sbc group_x+1
	bmi :+
	bne none
	cpx #8
	bcs none
	lda _vtgi_bits_from,x
	and tmp1
	rts
:	lda tmp1
	rts
none:	lda #0
	rts

; Moves the group to the seed, and gives its open pixels; none unless the seed is among them.
open_at_seed:
	jsr row_of_seed
	jsr group_of_seed
	jsr open_bits
	tay
	jsr bits_from_seed
	eor _vtgi_bits_from+1,x
	sty tmp1
	and tmp1
	beq none
	tya
	rts

open_bits:
	ldy #<(clip_x0 - vtgi_word_block)
	jsr bits_within
	beq none
	sta open
	lda pattern+1
	beq :+
	jsr point_at_done
	lda (ptr1),y
	eor #$FF
	and open
	beq none
	sta open
:	jsr read_group
	and open
	rts

; ---- Reading back ----

; Gives the group's pixels that have the target's colour.
read_group:
	differ group_y, kept_y0
	bne not_kept
	less kept_x1, group_x
	bcs not_kept
	sec
	lda group_x
	sbc kept_x0
	tax
	lda group_x+1
	sbc kept_x0+1
	bne not_kept
	txa
	lsr a
	lsr a
	lsr a
	tax
	lda kept_bits,x
	rts
not_kept:
	copy_point group_x1, group_x
	lda group_x
	ora #7
	sta group_x1
	at_most group_x1, last_column
	begin_hook HOOK_MATCH
	beq by_pixels
	load_constant group_x
	jsr push_row_and_target
	load_constant pixels
	jsr jmpvec
	lda pixels
	rts
by_pixels:
	jsr read_pixels
	ldx #0
:	lda pixels,x
	eor target
	cmp #1
	rol tmp1
	inx
	cpx #8
	bne :-
	lda tmp1
	eor #$FF
	rts

read_pixels:
	lda #0
	ldx #7
:	sta pixels,x
	dex
	bpl :-
	begin_hook HOOK_READ
	push_constant group_x
	push_constant pixels
	load_constant 8
	jmp jmpvec

push_row_and_target:
	jsr pushax
	lda target
	jmp pusha

; Reads the stretch beside the run in one go, with the pixels that would end a run as long.
keep_row:
	begin_hook HOOK_MATCH
	bne :+
	rts
:	copy_box kept_x0, run_x0
	copy kept_y0, group_y
	copy kept_y1, group_y
	lda kept_x0
	ora kept_x0+1
	beq :+
	decrement kept_x0
:	lda kept_x0
	and #<-8
	sta kept_x0
	increment kept_x1
	lda kept_x1
	ora #7
	sta kept_x1
	load_constant 8 * KEPT_BYTES - 1
	store group_x1
	add_limited group_x1, kept_x0
	at_most kept_x1, group_x1
	at_most kept_x1, last_column
	load_constant kept_x0
	jsr push_row_and_target
	load_constant kept_bits
	jmp jmpvec

	.rodata
needs_memory:
	.asciiz "the flood needs more scratch memory"
no_readback:
	.asciiz "the flood does not read back"

	.bss
kept_bits:
	.res KEPT_BYTES
