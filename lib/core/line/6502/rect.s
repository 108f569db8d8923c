; vtgx_rect(), as ../rect.c defines it.
	.include "core/driver/layout.inc"
	.export _vtgx_rect
	.import _vtgi_context, _vtgi_map_corners, _vtgi_box_visible, _vtgi_draw_path
	.import vtgi_take_corners, vtgi_corners, vtgi_find_hook, jmpvec, decsp2

box = vtgi_corners

_vtgx_rect:
	jsr vtgi_take_corners
	jsr _vtgi_map_corners
	ldx #19
:	ldy sources,x
	lda box,y
	sta corners,x
	dex
	bpl :-

	ldx #0
	jsr is_flat
	beq flat
	ldx #2
	jsr is_flat
	beq flat
	lda _vtgi_context+G_DASHED+1
	ora _vtgi_context+G_WIDE+1
	bne edges
	ldy #HOOK_FRAME
	jsr vtgi_find_hook
	beq edges
	lda #<box
	ldx #>box
	jsr _vtgi_box_visible
	beq edges
	jsr decsp2		; no hook looks at its g
	lda #<box
	ldx #>box
	jsr jmpvec
	tax
	beq edges
	rts

edges:	lda #<open
	ldx #>open
	ldy _vtgi_context+G_INVERTER+1
	beq draw
	lda #<closed
	ldx #>closed
	bne draw
flat:	lda #<line
	ldx #>line
draw:	jmp _vtgi_draw_path

is_flat:
	lda box,x
	cmp box+4,x
	bne :+
	lda box+1,x
	cmp box+5,x
:	rts

	.rodata
; The byte of the box for each byte of the corners.
sources:
	.byte 0, 1, 2, 3,  4, 5, 2, 3,  4, 5, 6, 7,  0, 1, 6, 7,  0, 1, 2, 3

; Each is a vtgi_path in pixels, with square corners.
open:	.word corners, 5
	.byte 0, 1, 1
closed:	.word corners, 4
	.byte 1, 1, 1
line:	.word box, 2
	.byte 0, 1, 1

	.bss
corners:
	.res 20
