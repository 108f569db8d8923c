; Start-up code of the programs that vintgfx-cc links. Unlike crt0.s, it serves the run time.
	.module start
	.area _CODE

PRINT_STRING = 9
LEAST_STACK = 512

; The CCP has checked that the file fits, but the variables are not in the file.
	ld hl,(6)		; the stack grows down from the BDOS
	ld sp,hl
	ld de,#_vtgi_heap_start+LEAST_STACK
	or a,a
	sbc hl,de
	jr nc,fits
	ld de,#too_large
	ld c,#PRINT_STRING
	call 5
	rst 0
too_large:
	.ascii "Not enough memory$"
fits:
	.include "lib/cpm/variables.inc"

; The arguments are passed twice, in registers and on the stack, for both calling conventions.
	call _vtgi_split_arguments
	push de
	ld hl,#-1
count:	ld a,(de)
	inc de
	ld c,a
	ld a,(de)
	inc de
	inc hl
	or a,c
	jr nz,count
	pop de
	push de
	push hl
	call _main
_exit::	ld hl,(_vtgi_at_exit)
	ld de,#0		; return to the warm boot, or go there at once
	push de
	jp (hl)

	.area _DATA
_vtgi_at_exit::
	.ds 2
	.area _HEAP
_vtgi_heap_start::
