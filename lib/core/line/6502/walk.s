; Walking a line pixel by pixel, for put_segment.s and put_dashes.s. A dash may be drawn as runs, so
; each has its own walker. Every routine takes its offset in X, and keeps that.
	.include "core/driver/layout.inc"
	.include "core/line/6502/walk.inc"
	.export vtgi_walkers, vtgi_walk_start, vtgi_walk_bends, vtgi_walk_step, vtgi_walk_follow
	.importzp ptr1, tmp1

w = vtgi_walkers

; Puts both ends at the start of the segment at ptr1.
vtgi_walk_start:
	stx tmp1
	ldy #0
copy:	lda (ptr1),y
	sta w,x
	inx
	iny
	cpy #WALKER_ERROR
	bne copy
	ldx tmp1
	sec
	jsr prepare
	inx
	jsr prepare
	dex
	rts

; One byte of each number.
prepare:
	lda w,x
	sta w+4,x
	lda w+2,x
	sta w+6,x
	lda w+SEGMENT_ERROR,x
	sta w+WALKER_ERROR,x
	lda w+SEGMENT_STEPS,x
	sta w+WALKER_LEFT,x
	lda w+SEGMENT_MAJOR,x
	sbc w+SEGMENT_MINOR,x
	sta w+WALKER_GAP,x
	rts

; Brings the near end up to the far one.
vtgi_walk_follow:
	.repeat 4, i
	lda w+4+i,x
	sta w+i,x
	.endrepeat
	rts

; Sets the carry if the next step also goes aside, and then gives the error after it in Y and A.
vtgi_walk_bends:
	sec
	lda w+WALKER_ERROR,x
	sbc w+WALKER_GAP,x
	tay
	lda w+WALKER_ERROR+1,x
	sbc w+WALKER_GAP+1,x
	rts

vtgi_walk_step:
	lda w+WALKER_LEFT,x
	bne :+
	dec w+WALKER_LEFT+1,x
:	dec w+WALKER_LEFT,x
	jsr vtgi_walk_bends
	bcc straight
	sta w+WALKER_ERROR+1,x
	tya
	sta w+WALKER_ERROR,x
	jsr step_x
step_y:	inx
	inx
	jsr step_x
	dex
	dex
	rts

straight:
	lda w+WALKER_ERROR,x
	adc w+SEGMENT_MINOR,x
	sta w+WALKER_ERROR,x
	lda w+WALKER_ERROR+1,x
	adc w+SEGMENT_MINOR+1,x
	sta w+WALKER_ERROR+1,x
	lda w+SEGMENT_STEEP,x
	bne step_y
step_x:	clc
	lda w+4,x
	adc w+SEGMENT_STEP_X,x
	sta w+4,x
	lda w+5,x
	adc w+SEGMENT_STEP_X+1,x
	sta w+5,x
	rts

	.bss
vtgi_walkers:
	.res 2 * WALKER_SIZE
