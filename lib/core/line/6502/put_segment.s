; vtgi_put_solid_segment(segment in A and X), as ../put_segment.c defines it.
	.include "core/driver/layout.inc"
	.include "core/line/6502/walk.inc"
	.export _vtgi_put_solid_segment
	.import _vtgi_context, _vtgi_box_order, _vtgi_put_solid_box, vtgi_find_hook
	.import vtgi_walkers, vtgi_walk_start, vtgi_walk_bends, vtgi_walk_step, vtgi_walk_follow
	.import decsp2, decsp8, incsp8, jmpvec
	.importzp sp, ptr1

run = vtgi_walkers

_vtgi_put_solid_segment:
	sta ptr1
	stx ptr1+1
	lda _vtgi_context+G_EXACT
	beq offer
	jsr is_sloped
	bne put_runs
offer:	ldy #HOOK_LINE
	jsr vtgi_find_hook
	beq lower
	jsr decsp2		; no hook looks at its g
	txa
	pha
	lda ptr1
	pha
	jsr jmpvec
	tay
	pla
	sta ptr1
	pla
	sta ptr1+1
	tya
	beq lower
	rts

lower:	jsr is_sloped
	beq put_run
put_runs:
	ldx #0
	jsr vtgi_walk_start
next:	lda run+WALKER_LEFT
	ora run+WALKER_LEFT+1
	beq put_walker
	jsr vtgi_walk_bends
	bcs bend
	jsr vtgi_walk_step
	jmp next
bend:	jsr put_walker
	ldx #0
	jsr vtgi_walk_step
	jsr vtgi_walk_follow
	jmp next

put_walker:
	lda #<run
	sta ptr1
	lda #>run
	sta ptr1+1
put_run:			; the box of the segment at ptr1, which it keeps on cc65's stack
	jsr decsp8
	ldy #7
:	lda (ptr1),y
	sta (sp),y
	dey
	bpl :-
	lda sp
	ldx sp+1
	jsr _vtgi_box_order
	lda sp
	ldx sp+1
	jsr _vtgi_put_solid_box
	jmp incsp8

is_sloped:
	ldy #SEGMENT_MINOR
	lda (ptr1),y
	iny
	ora (ptr1),y
	rts
