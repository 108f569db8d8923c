; vtgi_points_visible(points, count), as ../all_visible.c defines it.
	.export _vtgi_points_visible
	.import _vtgi_point_visible, popax, negax
	.importzp ptr1, ptr2

_vtgi_points_visible:
	jsr negax		; so that it counts up to 0
	sta ptr2
	stx ptr2+1
	jsr popax
next:	jsr _vtgi_point_visible
	beq done
	inc ptr2
	bne more
	inc ptr2+1
	beq done
more:	lda ptr1
	ldx ptr1+1
	clc
	adc #4
	bcc next
	inx
	bcs next
done:	rts
