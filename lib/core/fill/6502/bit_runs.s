; vtgi_put_bit_runs(row in A and X), as ../bit_runs.c defines it.
	.include "core/context/figure_layout.inc"
	.include "core/driver/layout.inc"
	.export _vtgi_put_bit_runs
	.import _vtgi_bits_from, _vtgi_put_solid_box, vtgi_find_hook, vtgi_call_hook
	.importzp ptr1, tmp1

at_x = row+BIT_ROW_X1		; of the present byte's bit 7; with the row's y it makes a point
at_y = row+BIT_ROW_Y
bits = row+BIT_ROW_BITS
skip = row+BIT_ROW_SKIP
advance = row+BIT_ROW_ADVANCE
more = row			; the pixels that follow at_x
	.assert at_y = at_x + 2, error

_vtgi_put_bit_runs:
	sta ptr1
	stx ptr1+1
	ldy #BIT_ROW_ADVANCE
:	lda (ptr1),y
	sta row,y
	dey
	bpl :-
	.repeat 2, i
	lda at_y+i
	sta run_y0+i
	sta run_y1+i
	.endrepeat
	sec
	lda row
	sbc skip
	tax
	lda row+1
	sbc #0
	tay
	sec
	stx tmp1
	lda row+BIT_ROW_X1
	sbc tmp1
	sta more
	sty tmp1
	lda row+BIT_ROW_X1+1
	sbc tmp1
	sta more+1
	stx at_x
	sty at_x+1
	lda #0
	sta inside
	ldx skip
	lda _vtgi_bits_from,x

; A has the pixels of the byte that belong to the row.
next_byte:
	ldx bits
	stx ptr1
	ldx bits+1
	stx ptr1+1
	ldy #0
	and (ptr1),y
	sta byte
	sec
	lda more
	tax
	sbc #8
	sta more
	bcs :+
	dec more+1
	bmi last_byte
:	jsr put_byte
	clc
	lda at_x
	adc #8
	sta at_x
	bcc :+
	inc at_x+1
	clc
:	lda bits
	adc advance
	sta bits
	bcc :+
	inc bits+1
:	lda #$FF
	bne next_byte

last_byte:
	lda _vtgi_bits_from+1,x
	eor #$FF
	and byte
	sta byte
	jsr put_byte
	lda inside
	beq done
	lda #8

; Opens or closes a run at pixel A of the present byte.
cross_edge:
	ldx at_x+1
	clc
	adc at_x
	bcc :+
	inx
:	ldy inside
	bne close
	dec inside
	sta run_x0
	stx run_x0+1
done:	rts
close:	inc inside
	tay
	bne :+
	dex
:	dey
	sty run_x1
	stx run_x1+1
	lda #<run_x0
	ldx #>run_x0
	jmp _vtgi_put_solid_box

put_byte:
	lda byte
	cmp inside
	beq done
	ldx inside
	bne as_runs
	lsr a			; scattered dots suit the hook; four in a row are better off as a run
	and byte
	sta tmp1
	lsr a
	lsr a
	and tmp1
	bne as_runs
	ldy #HOOK_DOTS
	jsr vtgi_find_hook
	beq as_runs
	lda #<at_x
	sta ptr1
	lda #>at_x
	sta ptr1+1
	ldx byte
	jsr vtgi_call_hook
	tay
	bne done
as_runs:
	lda inside
	lsr a
	lda byte
	ror a
	eor byte
	sta byte		; now the pixels that differ from their left neighbour
	lda #0
	sta pixel
:	asl byte
	bcc :+
	lda pixel
	jsr cross_edge
:	inc pixel
	lda byte
	bne :--
	rts

	.bss
row:	.res BIT_ROW_ADVANCE + 1
run_x0:	.res 2
run_y0:	.res 2
run_x1:	.res 2
run_y1:	.res 2
inside:	.res 1			; FFh while a run is open, else 0
byte:	.res 1
pixel:	.res 1
