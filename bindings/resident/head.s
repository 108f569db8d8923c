; The head of the resident package, which lies on a page boundary just below the BDOS.
; Everything up to the end of the BASIC entries keeps its place in every version.
	.module head
; The build defines BASE, and from calls.py VERSION, FUNCTION and CALLS.
STACK_SIZE = 192

	.area _CODE

	.db 0,0,0,0,0,0		; the loader copies the BDOS's serial number here
	jp filter		; the jump at 5 leads here
	.ascii "VGFX"
_package_version::
	.db VERSION
_board_base::			; the loader sets these three
	.db BASE
_board_flags::
	.db 0
to_bdos:
	jp 0
	.db 0,0,0

; MBASIC calls one of these, and the return address says which.
basic_entries:
	.rept CALLS
	call from_basic
	.endm

filter:	ld a,c
	cp a,#FUNCTION
	jp nz,to_bdos
	ld bc,#_serve_block
	ex de,hl
	jr enter

; HL, DE and BC point to the arguments.
from_basic:
	ld (_basic_registers),hl
	ld (_basic_registers + 2),de
	ld (_basic_registers + 4),bc
	pop hl
	ld de,#basic_entries + 3
	or a,a
	sbc hl,de
	ld bc,#_serve_basic

; Calls the C function at BC with HL, on the package's stack. Its result goes to HL, BA.
enter:	ld (saved_sp),sp
	ld sp,#stack_top
	push ix
	push iy
	call at_bc
	pop iy
	pop ix
	ld sp,(saved_sp)
	ex de,hl
	ld a,l
	ld b,h
	ret

at_bc:	push bc
	ret

; The loader clears the variables, and none has another first value.
	.area _HOME
	.area _DATA
	.ds STACK_SIZE
stack_top:
saved_sp:
	.ds 2
