; vtgi_count_visible(clip in HL, points in DE, count on the stack), as ../count_visible.c defines it.
; A clip box is never negative, so unsigned comparisons also turn negative coordinates away.
	.module count_visible
	.area _CODE

_vtgi_count_visible::
	push hl
	pop iy
	pop hl
	ex (sp),hl
	push hl			; the count, and BC counts down from it
	ld b,h
	ld c,l
	ex de,hl
next:	ld a,b
	or a,c
	jr z,done
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld a,e
	sub a,0(iy)
	ld a,d
	sbc a,1(iy)
	jr c,done
	ld a,4(iy)
	sub a,e
	ld a,5(iy)
	sbc a,d
	jr c,done
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld a,e
	sub a,2(iy)
	ld a,d
	sbc a,3(iy)
	jr c,done
	ld a,6(iy)
	sub a,e
	ld a,7(iy)
	sbc a,d
	jr c,done
	dec bc
	jr next
done:	pop hl
	or a,a
	sbc hl,bc
	ex de,hl
	ret
