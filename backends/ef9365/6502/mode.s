; The functions of ../mode.c.
	.include "core/driver/layout.inc"
	.include "ef9365/chip.inc"
	.export _vtgi_ef_set_mode, _vtgi_ef_set_style, _vtgi_ef_begin
	.import _vtgi_context, _vtgi_ef_chip, _vtgi_ef_put, jmpvec

mode = _vtgi_ef_chip+CHIP_MODE

_vtgi_ef_begin:
	ldx _vtgi_context+G_MODE
	cpx #MODE_INVERT
	bne :+
	ldx _vtgi_ef_chip+CHIP_INVERT+1
	beq :+
	lda #0
	tax
	rts
:	jsr _vtgi_ef_set_style
	lda _vtgi_context+G_MODE
	jsr _vtgi_ef_set_mode
	ldx #0
	lda #1
done:	rts

_vtgi_ef_set_style:
	cmp _vtgi_ef_chip+CHIP_STYLE
	beq done
	sta _vtgi_ef_chip+CHIP_STYLE
	ldx #EF_CTRL2
	jmp _vtgi_ef_put

_vtgi_ef_set_mode:
	cmp mode
	beq done
	ldy mode
	sta mode
	cmp #MODE_ERASE
	bne :+
	lda #EF_DOWN
	bne select
:	lda #EF_DOWN | EF_PEN
	cpy #MODE_ERASE
	beq select
	cpy #EF_UNKNOWN
	bne tell_board
select:	ldx #EF_CTRL1
	jsr _vtgi_ef_put
tell_board:
	lda _vtgi_ef_chip+CHIP_MODE_CHANGED+1
	beq done
	sta jmpvec+2
	lda _vtgi_ef_chip+CHIP_MODE_CHANGED
	sta jmpvec+1
	jmp jmpvec		; no hook looks at its g
