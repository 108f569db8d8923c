; vtgi_segment_init(segment, ends), as ../segment.c defines it.
	.include "core/driver/layout.inc"
	.export _vtgi_segment_init
	.import popax
	.importzp ptr1, ptr2, ptr3, ptr4, sreg, tmp1, tmp2

segment = ptr1
ends = ptr2
major = ptr3
minor = ptr4
other = sreg
falls_x = tmp1			; $FF or 0
falls_y = tmp2

_vtgi_segment_init:
	sta ends
	stx ends+1
	jsr popax
	sta segment
	stx segment+1
	ldy #7
:	lda (ends),y
	sta (segment),y
	dey
	bpl :-
	ldy #0
	ldx #major
	jsr extent
	sta falls_x
	ldy #2
	ldx #minor
	jsr extent
	sta falls_y

	lda major
	cmp minor
	lda major+1
	sbc minor+1
	lda #0
	ldx falls_x
	bcs sorted
	.repeat 2, i
	lda major+i
	ldx minor+i
	sta minor+i
	stx major+i
	.endrepeat
	lda #1
	ldx falls_y
sorted:	ldy #SEGMENT_STEEP
	sta (segment),y
	stx other
	ldy #8
	lda major
	ldx major+1
	jsr put			; steps
	lda major
	jsr put
	lda minor
	ldx minor+1
	jsr put
	lda major
	ora major+1
	cmp #1			; the carry is clear if there is nothing to take 1 from
	lda other
	bne halve
	bcc halve
	lda major
	bne :+
	dec major+1
:	dec major
halve:	lda major+1
	lsr a
	tax
	lda major
	ror a
	jsr put			; error
	lda falls_x
	jsr put_step
	lda falls_y
	jsr put_step
	lda #0
	tax
	jsr put			; phase
	lda #$FF		; dash
put_step:
	tax
	ora #1
put:	sta (segment),y
	iny
	txa
	sta (segment),y
	iny
	rts

; Leaves at 0,X the distance along the axis at (ends),Y, and in A $FF if that falls, else 0.
extent:	lda (ends),y
	sta other
	iny
	lda (ends),y
	sta other+1
	iny
	iny
	iny
	sec
	lda (ends),y
	sbc other
	sta 0,x
	iny
	lda (ends),y
	sbc other+1
	sta 1,x
	bvc :+
	eor #$80
:	asl a
	lda #0
	bcc :+
	sbc 0,x
	sta 0,x
	lda #0
	sbc 1,x
	sta 1,x
	lda #$FF
:	rts
