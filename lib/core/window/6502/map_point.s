; vtgi_map_point(point, x, y), as ../map_point.c defines it.
	.export _vtgi_map_point
	.import vtgi_map_in_place, ldaxysp, incsp4
	.importzp sp, ptr1

_vtgi_map_point:
	pha
	txa
	pha
	ldy #3
	jsr ldaxysp
	sta ptr1
	stx ptr1+1
	iny
	pla
	sta (ptr1),y
	dey
	pla
	sta (ptr1),y
	.repeat 2
	dey
	lda (sp),y
	sta (ptr1),y
	.endrepeat
	jsr incsp4
	lda ptr1
	jmp vtgi_map_in_place
