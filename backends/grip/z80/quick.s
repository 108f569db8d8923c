; The hooks for points, lines, boxes and paths. In black and white with the brush in force they go
; straight to the strokes. Otherwise they leave the call to ../draw.c, which is their reference.
	.module grip_quick
	.include "core/driver/layout.inc"
	.include "grip/z80/board.inc"
	.area _CODE

TEK = 0x54
SEGMENT_DASH = 22

; Z if vtgi_grip_brush(GRIP_SOLID) would send nothing. Keeps DE.
is_ready:
	ld a,(_vtgi_grip_board+FLAGS)
	and a,#2
	ld hl,(_vtgi_grip_board+LINE_TYPE)
	or a,h			; the spray
	ret nz
	ld a,l
	cp a,#SOLID
	ret nz
	ld a,(_vtgi_grip_board+EMULATION)
	sub a,#TEK
	ret nz
	ld hl,(_vtgi_context+G_MODE)
	ld h,a
	ld bc,#modes
	add hl,bc
	ld a,(_vtgi_grip_board+MODE)
	cp a,(hl)
	ret

modes:	.db 0x13, 0x11, INVERT, 0x10	; as in vtgi_grip_write_mode()

_vtgi_grip_point::		; DE: x; y on the stack
	call is_ready
	jp nz,_vtgi_grip_any_point
	ld (pixel),de
	pop hl
	ex (sp),hl
	ld (pixel+2),hl
	ld hl,#pixel
	jp _vtgi_grip_dot

_vtgi_grip_line::		; DE: the segment
	ld hl,#SEGMENT_DASH
	add hl,de
	ld a,(hl)
	inc hl
	and a,(hl)
	inc a
	call z,is_ready
	jp nz,_vtgi_grip_any_line
	ex de,hl
	call _vtgi_grip_vector
	ld de,#1
	ret

_vtgi_grip_path::		; DE: the points; their count on the stack
	call is_ready
	jp nz,_vtgi_grip_any_path
	pop hl
	ex (sp),hl
	push hl
	ex de,hl
	call _vtgi_grip_trail
	pop de
	ret

_vtgi_grip_box::		; DE: the box; the pattern on the stack
	ld hl,#3
	add hl,sp
	ld a,(hl)		; nothing lies in page 0
	or a,a
	call z,is_ready
	jp nz,_vtgi_grip_any_box
	push de
	ex de,hl
	call _vtgi_grip_run
	pop de
	or a,a
	jp z,_vtgi_grip_any_box
	pop hl
	pop de
	ld de,#1
	jp (hl)

	.area _VTGI
pixel:	.ds 4
