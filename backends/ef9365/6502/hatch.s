; vtgi_ef_hatch(box, pattern), as ../hatch.c defines it.
	.export _vtgi_ef_hatch
	.import _vtgi_ef_vector, popax
	.importzp ptr1, ptr2, tmp1, tmp2

LEAST_RISE = 4

pattern = ptr2

_vtgi_ef_hatch:
	sta pattern
	stx pattern+1
	jsr popax
	sta ptr1
	stx ptr1+1
	ldy #7
:	lda (ptr1),y
	sta area,y
	sta ends,y
	dey
	bpl :-
	sec
	lda area+6
	sbc area+2
	sta tmp1		; the rise
	lda area+7
	sbc area+3
	sta tmp2
	bne :+
	lda tmp1
	cmp #LEAST_RISE
	bcc decline
:	ldx #1			; the slant

try:	ldy #0
row:	lda (pattern),y
	cpx #1
	jsr turn_if_equal
	sta dots
	iny
	lda (pattern),y
	cpx #$FF
	jsr turn_if_equal
	cmp dots
	bne other
	cpy #7
	bne row
	beq found
other:	dex
	cpx #$FE
	bne try
decline:
	lda #0
	tax
	rts

; `ends` becomes the first line that crosses the box, before it is cut. Its foot or its top lies
; left of the box.
found:	lda area
	sta ends+4
	lda area+1
	sta ends+5
	txa
	beq phase
	and #4
	tax
	sec
	lda ends,x
	sbc tmp1
	sta ends,x
	lda ends+1,x
	sbc tmp2
	sta ends+1,x
phase:	lda area+2
	eor #$FF
	and #7
	tay
	lda ends
	and #7
	tax
	lda (pattern),y
:	dex
	bmi next
	jsr turn
	jmp :-

next:	jsr turn
	sta dots
	bcc skip
	ldy #7
:	lda ends,y
	sta line,y
	dey
	bpl :-
	ldx #0
	jsr bring_within
	ldx #4
	jsr bring_within
	lda #<line
	ldx #>line
	jsr _vtgi_ef_vector
skip:	ldx #4
	ldy #0			; counts the ends that are now right of the box
move:	inc ends,x
	bne :+
	inc ends+1,x
:	lda area+4
	cmp ends,x
	lda area+5
	sbc ends+1,x
	bpl :+
	iny
:	txa
	ldx #0
	cmp #4
	beq move
	lda dots
	cpy #2
	bne next
	lda #1
	rts

turn_if_equal:
	bne :+
turn:	cmp #$80
	rol a
:	rts

; If the end at line,X lies beside the box, slides it along the line to the box's side.
bring_within:
	ldy #0
	jsr beyond
	bmi slide
	ldy #4
	jsr beyond
	bmi within
slide:	lda area,y
	sta line,x
	lda area+1,y
	sta line+1,x
	sty ptr1
	cpx ptr1
	beq lower
	clc
	lda line+2,x
	adc tmp1
	sta line+2,x
	lda line+3,x
	adc tmp2
	sta line+3,x
within:	rts
lower:	lda line+2,x
	sbc tmp1
	sta line+2,x
	lda line+3,x
	sbc tmp2
	sta line+3,x
	rts

; How far the end at line,X is right of the side at area,Y, in tmp1 and tmp2.
beyond:	sec
	lda line,x
	sbc area,y
	sta tmp1
	lda line+1,x
	sbc area+1,y
	sta tmp2
	rts

	.bss
area:	.res 8
ends:	.res 8
line:	.res 8
dots:	.res 1
