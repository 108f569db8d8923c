; The routines behind words.inc.
	.include "core/oval/6502/words.inc"
	.import pushax
	.importzp ptr1

	.bss
vtgi_words:
	.res WORDS_END
vtgi_word_table:
	.res TABLE_SIZE

	.code
vtgi_raise_word:
	jsr vtgi_compare_words
	bmi vtgi_set_word
	rts

vtgi_lower_word:
	jsr vtgi_compare_words
	bmi done
vtgi_set_word:
	lda W,y
	sta W,x
	lda W+1,y
high:	sta W+1,x
done:	rts

vtgi_add_word:
	clc
	lda W,x
	adc W,y
	sta W,x
	lda W+1,x
	adc W+1,y
	sta W+1,x
	rts

vtgi_subtract_word:
	sec
	lda W,x
	sbc W,y
	sta W,x
	lda W+1,x
	sbc W+1,y
	sta W+1,x
	rts

vtgi_compare_words:
	lda W,x
	cmp W,y
	lda W+1,x
	sbc W+1,y
	bvc :+
	eor #$80
:	rts

vtgi_same_words:
	lda W,x
	cmp W,y
	bne :+
	lda W+1,x
	cmp W+1,y
:	rts

vtgi_mirror_words:
	sec
	lda #0
	sbc W,x
	sta ptr1
	lda #0
	sbc W+1,x
	pha
	sec
	lda #0
	sbc W,y
	sta W,x
	lda #0
	sbc W+1,y
	sta W+1,x
	lda ptr1
	sta W,y
	pla
	sta W+1,y
	rts

vtgi_clear_word:
	lda #0
	sta W,x
	beq high

vtgi_next_word:
	inc W,x
	bne :+
	inc W+1,x
:	rts

vtgi_previous_word:
	lda W,x
	bne :+
	dec W+1,x
:	dec W,x
	rts

vtgi_push_word:
	jsr vtgi_get_word
	jmp pushax

vtgi_get_word:
	lda W,y
	ldx W+1,y
	rts

vtgi_put_word:
	sta W,y
	txa
	sta W+1,y
	rts

; Copies the vtgx_oval at A and X to offset Y.
vtgi_fetch_oval:
	sta ptr1
	stx ptr1+1
	tya
	tax
	ldy #0
:	lda (ptr1),y
	sta W,x
	inx
	iny
	cpy #OVAL_SIZE
	bne :-
	rts
