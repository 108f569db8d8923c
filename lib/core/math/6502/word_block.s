; The routines behind ../word_block.inc. X is the index of the target, and Y that of the source.
	.include "core/math/word_block.inc"
	.import vtgi_find_hook, decsp2

; Does the first half of a point or a box, and moves both indices on to the second.
.macro first_half routine
	jsr routine
	inx
	inx
	iny
	iny
.endmacro

vtgi_word_at_most:
	jsr vtgi_word_less
	bcc vtgi_word_copy
	rts

vtgi_word_at_least:
	jsr vtgi_word_less
	bcs vtgi_word_copy
	rts

vtgi_box_copy:
	first_half vtgi_point_copy
vtgi_point_copy:
	first_half vtgi_word_copy
vtgi_word_copy:
	lda vtgi_word_block,y
	sta vtgi_word_block,x
	lda vtgi_word_block+1,y
	sta vtgi_word_block+1,x
	rts

vtgi_box_add:
	first_half vtgi_point_add
vtgi_point_add:
	first_half vtgi_word_add
vtgi_word_add:
	clc
	lda vtgi_word_block,x
	adc vtgi_word_block,y
	sta vtgi_word_block,x
	lda vtgi_word_block+1,x
	adc vtgi_word_block+1,y
	sta vtgi_word_block+1,x
	rts

vtgi_box_limited:
	first_half vtgi_point_limited
vtgi_point_limited:
	first_half vtgi_word_limited
vtgi_word_limited:
	jsr vtgi_word_add
	bvc :+
	lda #$FF		; the carry tells of two negative numbers: 8000h, else 7FFFh
	adc #0
	sta vtgi_word_block,x
	eor #$80
	sta vtgi_word_block+1,x
:	rts

vtgi_word_subtract:
	sec
	lda vtgi_word_block,x
	sbc vtgi_word_block,y
	sta vtgi_word_block,x
	lda vtgi_word_block+1,x
	sbc vtgi_word_block+1,y
	sta vtgi_word_block+1,x
	rts

vtgi_word_less:
	lda vtgi_word_block,x
	cmp vtgi_word_block,y
	lda vtgi_word_block+1,x
	sbc vtgi_word_block+1,y
	bvc :+
	eor #$80
:	asl a
	rts

vtgi_word_differ:
	lda vtgi_word_block,x
	eor vtgi_word_block,y
	bne :+
	lda vtgi_word_block+1,x
	eor vtgi_word_block+1,y
:	rts

vtgi_word_increment:
	inc vtgi_word_block,x
	bne :+
	inc vtgi_word_block+1,x
:	rts

vtgi_word_decrement:
	lda vtgi_word_block,x
	bne :+
	dec vtgi_word_block+1,x
:	dec vtgi_word_block,x
	rts

vtgi_word_push:
	lda vtgi_word_block,y
	ldx vtgi_word_block+1,y
	jmp pushax

vtgi_begin_hook:
	jsr vtgi_find_hook
	beq :+
	jsr decsp2		; no hook looks at its g
	lda #1
:	rts

	.bss
vtgi_word_block:
	.res ALL_WORDS
