; vtgi_put_dashes(segment in A and X), as ../put_dashes.c defines it. The dashes are solid, so their
; phase is left as it was.
	.include "core/driver/layout.inc"
	.include "core/line/6502/walk.inc"
	.export _vtgi_put_dashes
	.import _vtgi_put_solid_segment, vtgi_walkers, vtgi_walk_start, vtgi_walk_step, vtgi_walk_follow
	.importzp ptr1

dash = vtgi_walkers + WALKER_SIZE

_vtgi_put_dashes:
	sta ptr1
	stx ptr1+1
	ldx #WALKER_SIZE
	jsr vtgi_walk_start
	ldx #$FF
	.repeat 2, i
	lda dash+SEGMENT_DASH+i
	sta dots+i
	stx dash+SEGMENT_DASH+i
	.endrepeat
	lda dash+SEGMENT_PHASE
	and #15
	tax
	beq gap
:	jsr turn
	dex
	bne :-

gap:	jsr turn		; looks for the start of a dash
	bcs begin
to_gap:	jsr step
	bne gap
	rts

begin:	ldx #WALKER_SIZE
	jsr vtgi_walk_follow
	.repeat 2, i
	lda dash+WALKER_ERROR+i
	sta dash+SEGMENT_ERROR+i
	.endrepeat
	lda #0
	sta dash+SEGMENT_STEPS
	sta dash+SEGMENT_STEPS+1
ink:	bit dots+1		; is the next dot inked too?
	bpl draw
	jsr step
	beq draw
	jsr turn
	inc dash+SEGMENT_STEPS
	bne ink
	inc dash+SEGMENT_STEPS+1
	bne ink
draw:	lda #<dash
	ldx #>dash
	jsr _vtgi_put_solid_segment
	jmp to_gap

; Moves the next dot into the carry.
turn:	lda dots+1
	asl a
	rol dots
	rol dots+1
	rts

; Goes on a pixel, or sets the zero flag at the end of the line.
step:	lda dash+WALKER_LEFT
	ora dash+WALKER_LEFT+1
	beq :+
	ldx #WALKER_SIZE
	jsr vtgi_walk_step
	txa
:	rts

	.bss
dots:	.res 2
