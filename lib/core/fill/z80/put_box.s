; vtgi_put_solid_box(box in HL), as ../put_box.c defines it.
	.module put_box
	.include "core/driver/layout.inc"
	.area _CODE

; For assembly: the same with a pattern, or NULL, in DE.
vtgi_put_box::
	ld a,d
	or a,a
	jr z,_vtgi_put_solid_box
	ex de,hl
	ex (sp),hl
	push hl
	ld bc,(_vtgi_context+G_PATTERNED)
	jp vtgi_call_hook

_vtgi_put_solid_box::
	push hl
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld c,(hl)
	inc hl
	ld b,(hl)
	inc hl
	ld a,e
	cp a,(hl)
	jr nz,wide
	inc hl
	ld a,d
	cp a,(hl)
	jr nz,wide
	inc hl
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	sbc hl,bc
	jr nz,wide
	push bc
	ld bc,#HOOK_POINT
	call vtgi_find_hook
	jr z,no_point
	call vtgi_call_hook
	pop hl
	ret

no_point:
	pop bc
wide:	ld bc,#HOOK_BOX
	call vtgi_find_hook
	jr z,split
	pop de
	push de
	ld hl,#0
	push hl
	call vtgi_call_hook
	ld a,e
	or a,a
split:	pop hl
	ret nz
	jp _vtgi_split_box
