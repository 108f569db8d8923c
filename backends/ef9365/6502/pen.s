; The functions of ../pen.c. They use the CBM board directly while vtgi_direct_ports allows it.
	.include "core/driver/layout.inc"
	.include "ef9365/chip.inc"
	.export _vtgi_ef_wait, _vtgi_ef_put, _vtgi_ef_command, _vtgi_ef_move, _vtgi_ef_draw
	.export _vtgi_ef_vector, _vtgi_ef_point, _vtgi_ef_path, vtgi_ef_begin_solid, vtgi_ef_dot
	.export vtgi_ef_invert_box
	.import _vtgi_context, _vtgi_ef_chip, _vtgi_direct_ports, _vtgi_poll, _vtgi_out
	.import _vtgi_ef_begin, _vtgi_ef_draw_halves
	.import pusha, pushax, incsp4, jmpvec
	.importzp sp, ptr1, tmp1

BOARD = $AF70
at = _vtgi_ef_chip+CHIP_AT
base = _vtgi_ef_chip+CHIP_BASE

; Leaves the zero flag clear if the board may be used directly.
_vtgi_ef_wait:
	lda _vtgi_direct_ports
	beq poll
	lda BOARD
	and #EF_READY
	beq poll
	rts
poll:	lda base
	ldx base+1
	jsr pushax
	lda #EF_READY
	tax
	jsr _vtgi_poll
	lda _vtgi_direct_ports
	rts

_vtgi_ef_command:		; A
	pha
	jsr _vtgi_ef_wait
	beq :+
	pla
	sta BOARD+EF_COMMAND
	rts
:	pla
	ldx #EF_COMMAND
	beq write

_vtgi_ef_put:			; A to register X
	pha
	txa
	pha
	jsr _vtgi_ef_wait
	pla
	tax
	pla
write:	jsr pusha
	txa
	ldx base+1
	clc
	adc base
	bcc :+
	inx
:	jmp _vtgi_out

_vtgi_ef_move:			; to the point at A and X
	sta ptr1
	stx ptr1+1
	jsr take_point
	beq move_by_link
	.repeat 4, i
	lda at + (i ^ 1)
	sta BOARD + EF_X_HIGH + i
	.endrepeat
	rts
move_by_link:
	ldx #EF_X_HIGH
:	txa
	pha
	eor #EF_X_HIGH | 1
	tay
	lda at,y
	jsr write
	pla
	tax
	inx
	cpx #EF_Y_LOW + 1
	bne :-
	rts

; Copies the point at ptr1 to `at`, and waits.
take_point:
	.repeat 4, i
	ldy #i
	lda (ptr1),y
	sta at + i
	.endrepeat
	jmp _vtgi_ef_wait

_vtgi_ef_vector:		; between the points at A and X
	pha
	tay
	txa
	pha
	tya
	jsr _vtgi_ef_move
	pla
	tax
	pla
	clc
	adc #4
	bcc _vtgi_ef_draw
	inx
_vtgi_ef_draw:			; to the point at A and X
	sta ptr1
	stx ptr1+1
	lda #EF_SLOPED_VECTOR
	sta command
	ldy #0
	ldx #EF_MINUS_X
	jsr delta
	bcs far
	sta dx
	iny
	ldx #EF_MINUS_Y
	jsr delta
	bcs far
	sta dy
	jsr take_point
	beq draw_by_link
	lda dx
	sta BOARD+EF_DELTA_X
	lda dy
	sta BOARD+EF_DELTA_Y
	lda command
	sta BOARD+EF_COMMAND
	rts
draw_by_link:
	lda dx
	ldx #EF_DELTA_X
	jsr write
	lda dy
	ldx #EF_DELTA_Y
	jsr write
	lda command
	ldx #EF_COMMAND
	jmp write

far:	lda ptr1
	ldx ptr1+1
	jmp _vtgi_ef_draw_halves

; Gives in A how far the coordinate at (ptr1),Y is from the pen's, or sets the carry if that does
; not fit a byte. If it is less, X joins the command. Y moves on 1.
delta:	sec
	lda (ptr1),y
	sbc at,y
	sta tmp1
	iny
	lda (ptr1),y
	sbc at,y
	bne falling
	lda tmp1
	clc
	rts
falling:
	cmp #$FF
	sec
	bne :+
	txa
	ora command
	sta command
	lda #0
	sbc tmp1		; clears the carry, unless the delta is -256
:	rts

; Sets up solid lines in the context's mode, or sets the zero flag.
vtgi_ef_begin_solid:
	lda _vtgi_context+G_MODE
	eor _vtgi_ef_chip+CHIP_MODE
	ora _vtgi_ef_chip+CHIP_STYLE
	bne :+
	lda #1
	rts
:	lda #0
	jsr _vtgi_ef_begin
	tax
	rts

_vtgi_ef_point:			; y in A and X, g and x on cc65's stack
	sta dot+2
	stx dot+3
	ldy #1
	lda (sp),y
	sta dot+1
	dey
	lda (sp),y
	sta dot
	jsr incsp4
	jsr vtgi_ef_begin_solid
	beq invert
	lda #<dot
	ldx #>dot
vtgi_ef_dot:			; at the point at A and X
	jsr _vtgi_ef_move
	lda #EF_DOT
	jmp _vtgi_ef_command
invert:	ldx #3
:	lda dot,x
	sta dot+4,x
	dex
	bpl :-
	lda #<dot
	ldx #>dot
vtgi_ef_invert_box:		; at A and X
	ldy _vtgi_ef_chip+CHIP_INVERT
	sty jmpvec+1
	ldy _vtgi_ef_chip+CHIP_INVERT+1
	sty jmpvec+2
	jsr pushax		; no hook looks at its g
	jmp jmpvec

_vtgi_ef_path:			; the count in A and X, g and the points on cc65's stack
	sta count
	stx count+1
	jsr vtgi_ef_begin_solid
	beq done		; with 0 in A and X
	ldy #1
	lda (sp),y
	sta point+1
	tax
	dey
	sty drawn
	sty drawn+1
	lda (sp),y
	sta point
	jsr _vtgi_ef_move
next:	lda point
	clc
	adc #4
	sta point
	bcc :+
	inc point+1
:	ldx point+1
	jsr _vtgi_ef_draw
	inc drawn
	bne :+
	inc drawn+1
:	lda drawn
	cmp count
	bne next
	ldx drawn+1
	cpx count+1
	bne next
done:	jmp incsp4

	.bss
command: .res 1
dx:	.res 1
dy:	.res 1
dot:	.res 8
point:	.res 2
count:	.res 2
drawn:	.res 2
