; vtgi_points_visible(points in HL, count in DE), as ../all_visible.c defines it.
	.module all_visible
	.area _CODE

_vtgi_points_visible::
	push de
	call _vtgi_point_visible
	pop de
	ret z
	dec de
	ld a,d
	or a,e
	jr nz,_vtgi_points_visible
	inc a
	ret
