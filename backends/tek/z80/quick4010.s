; The 4010's hooks for points, boxes and paths. While the colour and the solid style are in force
; they go straight to the beam. Otherwise they leave the call to ../tek4010.c, their reference.
	.module tek_quick4010
	.include "core/driver/layout.inc"
	.include "tek/z80/board.inc"
	.area _CODE

; Z if neither colour nor style need be sent. Keeps DE.
is_ready:
	ld a,(_vtgi_context+G_COLOR)
	ld hl,#_vtgi_tek_board+COLOR
	sub a,(hl)
	ld hl,#_vtgi_tek_board+STYLE
	or a,(hl)
	ret

_vtgi_tek4010_point::		; DE: x; y on the stack
	call is_ready
	jp nz,_vtgi_tek4010_any_point
	pop hl
	ex (sp),hl
	ex de,hl
	jp vtgi_tek4010_dot

_vtgi_tek4010_box::		; DE: the box; the pattern on the stack
	ld hl,#3
	add hl,sp
	ld a,(hl)		; nothing lies in page 0
	or a,a
	call z,is_ready
	jp nz,_vtgi_tek4010_any_box
	pop hl
	ex (sp),hl
	ld hl,#2
	add hl,de
	ld c,(hl)
	inc hl
	ld b,(hl)
	inc hl
	inc hl
	inc hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	sbc hl,bc
	ex de,hl
	jr nz,fill
	call _vtgi_tek_stroke
	jr done
fill:	call _vtgi_tek_fill
done:	ld de,#1
	ret

_vtgi_tek4010_path::		; DE: the points; their count on the stack
	call is_ready
	jp nz,_vtgi_tek4010_any_path
	pop hl
	ex (sp),hl
	push hl			; the result
	push hl			; the lines that are left
	ex de,hl
	call fetch
	push bc
	call _vtgi_tek_move
next:	pop hl
	call fetch
	push bc
	call _vtgi_tek_draw
	pop bc
	pop hl
	dec hl
	push hl
	push bc
	ld a,h
	or a,l
	jr nz,next
	pop bc
	pop hl
	pop de
	ret

; Gives the point at HL in units, as x in HL and y in DE, and in BC the next point.
fetch:	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld a,(hl)
	inc hl
	ld b,h
	ld c,l
	inc bc
	ld h,(hl)
	ld l,a
	add hl,hl
	add hl,hl
	ex de,hl
	add hl,hl
	add hl,hl
	ret
