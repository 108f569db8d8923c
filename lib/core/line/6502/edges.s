; The functions of ../edges.c, as the small library has them, with the short cut for a whole path.
	.include "core/driver/layout.inc"
	.export _vtgi_path_edges, _vtgi_path_edge, _vtgi_stroke_path
	.import _vtgi_context, _vtgi_points_visible, _vtgi_thin_line
	.import vtgi_find_hook, vtgi_begin_feature, jmpvec, popax, pushax, decax1, decsp2, shlax2
	.importzp ptr1, ptr2, ptr3, ptr4

; vtgi_path
POINTS = 0
COUNT = 2
CLOSED = 4
IN_PIXELS = 5
SQUARE = 6

AFTER_JOINT = 2

path = ptr1
point = ptr2
ends = ptr3
edge = ptr4

_vtgi_path_edges:
	sta path
	stx path+1
	ldy #CLOSED
	lda (path),y
	php
	jsr get_count
	plp
	bne :+
	cpx #0
	bne open
	cmp #1
	beq :+
open:	jmp decax1
:	rts

get_count:
	ldy #COUNT+1
	bne get
get_points:
	ldy #POINTS+1
get:	lda (path),y
	tax
	dey
	lda (path),y
	rts

_vtgi_path_edge:
	sta ends
	stx ends+1
	jsr popax
	sta edge
	stx edge+1
	jsr popax
	sta path
	stx path+1
find_edge:
	lda edge
	ldx edge+1
	jsr shlax2
	ldy #POINTS
	clc
	adc (path),y
	sta point
	txa
	iny
	adc (path),y
	sta point+1
	ldy #7
	jsr copy
	jsr get_count
	jsr decax1
	cmp edge
	bne map
	cpx edge+1
	bne map
	jsr get_points		; the last edge returns to the first point
	sec
	sbc #4
	sta point
	bcs :+
	dex
:	stx point+1
	ldy #7
:	lda (point),y
	sta (ends),y
	dey
	cpy #3
	bne :-
map:	ldy #IN_PIXELS
	lda (path),y
	bne done
	lda _vtgi_context+G_MAP_LINE+1
	beq done
	ldy #G_MAP_LINE
	jsr vtgi_begin_feature
	lda ends
	ldx ends+1
	jmp jmpvec

copy:	lda (point),y
	sta (ends),y
	dey
	bpl copy
done:	rts

_vtgi_stroke_path:		; g is on cc65's stack
	sta stroked
	stx stroked+1
	jsr _vtgi_path_edges
	sta edges
	stx edges+1
	jsr popax
	jsr offer
	ldy #0
	sty _vtgi_context+G_PHASE
	sty _vtgi_context+G_PHASE+1
next:	sta index
	stx index+1
	sta edge
	stx edge+1
	cmp edges
	bne :+
	cpx edges+1
	beq done
:	jsr get_path
	jsr get_ends
	sta ends
	stx ends+1
	jsr find_edge
	jsr draw_edge
	ldx index+1
	lda index
	clc
	adc #1
	bcc next
	inx
	bcs next

draw_edge:
	lda _vtgi_context+G_WIDE+1
	bne wide
	jsr get_ends
	jsr pushax
	lda #0
	jmp _vtgi_thin_line
wide:	ldy #G_WIDE
	jsr vtgi_begin_feature
	jsr get_ends
	jsr pushax
	jsr get_path
	ldy #SQUARE
	lda (path),y
	bne :+
	lda index
	ora index+1
	beq :+
	lda #AFTER_JOINT
:	jsr jmpvec
	ldx #3
:	lda points+4,x
	sta points,x
	dex
	bpl :-
	rts

; Hands a plain and wholly visible path to the driver, and gives how many edges that drew.
offer:	lda _vtgi_context+G_EXACT
	ora _vtgi_context+G_DASHED+1
	ora _vtgi_context+G_INVERTER+1
	ora _vtgi_context+G_WIDE+1
	bne none
	ldy #IN_PIXELS
	lda (path),y
	bne :+
	lda _vtgi_context+G_MAP+1
	bne none
:	jsr get_points
	jsr pushax
	jsr get_count
	jsr _vtgi_points_visible
	tax
	beq none
	jsr get_path
	ldy #COUNT
	lda (path),y
	lsr a
	iny
	ora (path),y
	beq none		; a single point
	ldy #HOOK_PATH
	jsr vtgi_find_hook
	beq none
	jsr decsp2		; no hook looks at its g
	jsr get_points
	jsr pushax
	jsr get_count
	jsr decax1
	jmp jmpvec
none:	lda #0
	tax
	rts

get_path:
	lda stroked
	sta path
	lda stroked+1
	sta path+1
	rts

get_ends:
	lda #<(points+4)
	ldx #>(points+4)
	rts

	.bss
stroked:
	.res 2
edges:	.res 2
index:	.res 2
points:	.res 12			; the last edge's start, and this one's ends
