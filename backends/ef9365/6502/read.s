; The functions of ../read.c.
	.include "ef9365/chip.inc"
	.export _vtgi_ef_get, _vtgi_ef_mirror, _vtgi_ef_fetch, _vtgi_ef_read, _vtgi_ef_match
	.import _vtgi_ef_chip, _vtgi_ef_wait, _vtgi_ef_move, _vtgi_in, popa, popax, incsp2, jmpvec
	.importzp ptr1, tmp1

_vtgi_ef_get:
	pha
	jsr _vtgi_ef_wait
	pla
	ldx _vtgi_ef_chip+CHIP_BASE+1
	clc
	adc _vtgi_ef_chip+CHIP_BASE
	bcc :+
	inx
:	jmp _vtgi_in

_vtgi_ef_mirror:
	sta tmp1
	lda #1			; which comes out after eight turns
:	lsr tmp1
	rol a
	bcc :-
	ldx #0
	rts

_vtgi_ef_read:			; the stride in A and X
	sta stride
	stx stride+1
	jsr popax
	sta row
	stx row+1
	jsr take_box
next_row:
	lda row
	sta target
	lda row+1
	sta target+1
	lda area
	sta at
	lda area+1
	sta at+1
next_byte:
	jsr fetch_for_target
	sta tmp1
	lda at
	and #7
	tax
	beq dot
:	asl tmp1
	dex
	bne :-
dot:	lda #0
	asl tmp1
	rol a
	sta (ptr1),y
	iny
	lda #1
	jsr advance
	bcc row_done
	lda at
	and #7
	bne dot
	jsr store_target
	jmp next_byte

row_done:
	clc
	.repeat 2, i
	lda row+i
	adc stride+i
	sta row+i
	.endrepeat
	lda area+2
	cmp at+2
	lda area+3
	sbc at+3
	bcs done
	lda at+2
	bne :+
	dec at+3
:	dec at+2
	jmp next_row

_vtgi_ef_match:			; the bits in A and X
	sta target
	stx target+1
	jsr popa
	cmp #1
	lda #$FF
	adc #0			; $FF for colour 0, and otherwise 0
	sta flip
	jsr take_box
:	jsr fetch_for_target
	eor flip
	sta (ptr1),y
	iny
	jsr store_target
	lda #8
	jsr advance
	bcs :-
done:	rts

; Takes the box and g off cc65's stack, and starts at the top left corner.
take_box:
	jsr popax
	sta ptr1
	stx ptr1+1
	ldy #7
:	lda (ptr1),y
	sta area,y
	dey
	bpl :-
	ldx #1
:	lda area,x
	sta at,x
	lda area+6,x
	sta at+2,x
	dex
	bpl :-
	jmp incsp2

; Moves A pixels to the right, and clears the carry if that is beyond the box.
advance:
	clc
	adc at
	sta at
	bcc :+
	inc at+1
:	lda area+4
	cmp at
	lda area+5
	sbc at+1
	rts

; Gives the dots at `at`, and points (ptr1),Y at the target.
fetch_for_target:
	lda #<at
	ldx #>at
	jsr _vtgi_ef_fetch
	ldx target
	stx ptr1
	ldx target+1
	stx ptr1+1
	ldy #0
	rts

store_target:
	tya
	clc
	adc target
	sta target
	bcc done
	inc target+1
	rts

_vtgi_ef_fetch:
	jsr _vtgi_ef_move
	lda _vtgi_ef_chip+CHIP_FETCH
	sta jmpvec+1
	lda _vtgi_ef_chip+CHIP_FETCH+1
	sta jmpvec+2
	jmp jmpvec		; no hook looks at its g

	.bss
area:	.res 8
at:	.res 4
row:	.res 2
target:	.res 2
stride:	.res 2
flip:	.res 1
