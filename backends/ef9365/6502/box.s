; The functions of ../box.c.
	.include "core/driver/layout.inc"
	.include "ef9365/chip.inc"
	.export _vtgi_ef_set_size, _vtgi_ef_area
	.import _vtgi_context, _vtgi_ef_chip, _vtgi_ef_put, _vtgi_ef_command, _vtgi_ef_move, _vtgi_ef_draw
	.import _vtgi_ef_hatch, vtgi_ef_begin_solid, vtgi_ef_invert_box, popax, incsp2
	.importzp ptr1, tmp1

scales = _vtgi_ef_chip+CHIP_SCALES

_vtgi_ef_set_size:		; X across, A up
	cmp scales
	bne :+
	cpx scales+1
	bne :+
	rts
:	sta scales
	stx scales+1
	and #15
	sta tmp1
	txa
	.repeat 4
	asl a
	.endrepeat
	ora tmp1
	ldx #EF_CSIZE
	jmp _vtgi_ef_put

_vtgi_ef_area:			; the pattern in A and X, g and the box on cc65's stack
	sta pattern
	stx pattern+1
	jsr vtgi_ef_begin_solid
	tay
	ldx pattern+1
	beq solid
	tya
	beq :+
	lda pattern
	jsr _vtgi_ef_hatch	; which takes the box
	jmp incsp2
:	jsr popax
	lda #0
	beq answer

solid:	tya
	pha
	jsr popax
	sta ptr1
	stx ptr1+1
	ldy #7
:	lda (ptr1),y
	sta rest,y
	dey
	bpl :-
	pla
	bne :+
	jsr get_rest
	jsr vtgi_ef_invert_box
	jmp drawn
:	jsr fill
drawn:	lda #1
answer:	ldx #0
	jmp incsp2

fill:	ldx #2
measure:
	sec
	lda rest+4,x
	sbc rest,x
	sta width,x
	lda rest+5,x
	sbc rest+1,x
	sta width+1,x
	inc width,x
	bne :+
	inc width+1,x
:	dex
	dex
	beq measure

	lda _vtgi_context+G_MODE
	cmp #MODE_INVERT
	beq next
	lda height
	eor _vtgi_context+G_HEIGHT
	bne next
	lda height+1
	cmp _vtgi_context+G_HEIGHT+1
	bne next
	lda width+1
	cmp #>512
	bne next
	lda #EF_SCAN
	jmp _vtgi_ef_command

; Lines trim the box until blocks fit it both ways.
next:	jsr get_rest
	jsr _vtgi_ef_move
	ldx #2			; a row; 0 is a column
	lda width
	and #3
	tay
	lda height
	and #3
	beq even_rows
	tya
	beq trim
	lda width
	cmp height
	lda width+1
	sbc height+1
	bcs trim
even_rows:
	tya
	beq band
	ldx #0
trim:	ldy #3
:	lda rest+4,y
	sta last,y
	dey
	bpl :-
	lda rest,x
	sta last,x
	lda rest+1,x
	sta last+1,x
	lda #1
	jsr take
	lda #<last
	ldx #>last
	jsr _vtgi_ef_draw
more:	lda width
	ora width+1
	beq done
	lda height
	ora height+1
	bne next
done:	rts

band:	jsr block_scale
	sta up
	asl a
	asl a
	jsr take
	lda width
	sta left
	lda width+1
	sta left+1
block:	ldx #left - width
	jsr block_scale
	pha
	asl a
	asl a
	jsr lessen
	pla
	tax
	lda up
	jsr _vtgi_ef_set_size
	lda #EF_BLOCK_4X4
	jsr _vtgi_ef_command
	lda left
	ora left+1
	bne block
	beq more

; The scale of the next block, for the pixels that are left at width,X.
block_scale:
	lda width+1,x
	bne largest
	lda width,x
	lsr a
	lsr a
	cmp #EF_MAX_SCALE
	bcc done
largest:
	lda #EF_MAX_SCALE
	rts

; Takes A pixels off the near side of the axis X.
take:	pha
	clc
	adc rest,x
	sta rest,x
	bcc :+
	inc rest+1,x
:	pla
lessen:	eor #$FF
	sec
	adc width,x
	sta width,x
	bcs :+
	dec width+1,x
:	rts

get_rest:
	lda #<rest
	ldx #>rest
	rts

	.bss
rest:	.res 8
last:	.res 4
width:	.res 2
height:	.res 2
left:	.res 2
pattern:
	.res 2
up:	.res 1
