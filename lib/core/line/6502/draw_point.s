; vtgi_draw_point(at in A and X), as ../draw_point.c defines it.
	.export _vtgi_draw_point
	.import vtgi_map_in_place, _vtgi_point_visible, _vtgi_put_solid_box
	.importzp ptr1

_vtgi_draw_point:
	jsr vtgi_map_in_place
	jsr _vtgi_point_visible
	bne :+
	rts
:	ldy #3
:	lda (ptr1),y
	sta box,y
	sta box+4,y
	dey
	bpl :-
	lda #<box
	ldx #>box
	jmp _vtgi_put_solid_box

	.bss
box:	.res 8
