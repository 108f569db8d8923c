; The functions of ../stroke.c, with the ends in HL.
	.module stroke
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_draw_line::
	ld de,#0
	ld (_vtgi_context+G_PHASE),de
	ld bc,(_vtgi_context+G_MAP_LINE)
	ld a,b
	or a,a
	jr z,_vtgi_stroke
	push hl
	ex de,hl
	call vtgi_call_hook
	pop hl
_vtgi_stroke::
	pop de
	xor a,a
	push af
	inc sp
	push de
	ld bc,(_vtgi_context+G_WIDE)
	or a,b
	jr z,_vtgi_thin_line
	ex de,hl
	jp vtgi_call_hook

_vtgi_thin_line::		; `skip` is on the stack
	pop bc
	dec sp
	pop af
	push bc
	push af
	push hl
	call _vtgi_offer_line
	pop de
	pop bc
	or a,a
	ret nz
vtgi_declined_line::		; for assembly: the ends in DE, and `skip` in B
	push bc
	push de
	ld hl,#segment
	call _vtgi_segment_init
	ld hl,(_vtgi_context+G_PHASE)
	ld (segment+SEGMENT_PHASE),hl
	ld de,(segment+SEGMENT_MAJOR)
	add hl,de
	ld (_vtgi_context+G_PHASE),hl
	pop hl
	pop af
	or a,a
	jr nz,clip
	call _vtgi_ends_visible
	jr nz,visible
clip:	push af
	inc sp
	ld hl,#segment
	ld de,#_vtgi_context+G_CLIP
	call _vtgi_segment_clip
	or a,a
	ret z
visible:
	ld hl,#segment
	ld bc,(_vtgi_context+G_DASHED)
	ld a,b
	or a,a
	jp z,_vtgi_put_solid_segment
	ex de,hl
	ld hl,(_vtgi_context+G_DASH)
	ld (segment+SEGMENT_DASH),hl
	jp vtgi_call_hook

	.area _VTGI
segment:
	.ds SEGMENT_STEEP+1
