; The head of the resident package, which lies on a page boundary just below the BDOS.
; Everything up to the end of the BASIC entries keeps its place in every version.
	.module head
; The build defines BASE, and from calls.py VERSION, FUNCTION and CALLS.
STACK_SIZE = 640

	.area _CODE

	.db 0,0,0,0,0,0		; the loader copies the BDOS's serial number here
	jp filter		; the jump at 5 leads here
	.ascii "VGFX"
	.db VERSION
_resident_settings::		; resident.h has their layout
	.db BASE, 0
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
	ld bc,#_resident_call
	ex de,hl
	jr enter

; HL, DE and BC point to the arguments.
from_basic:
	ld (_resident_basic_registers),hl
	ld (_resident_basic_registers + 2),de
	ld (_resident_basic_registers + 4),bc
	pop hl
	ld de,#basic_entries + 3
	or a,a
	sbc hl,de
	ld bc,#_resident_basic_call

; Calls the C function at BC with HL, on the package's stack. Its result goes to HL, BA.
enter:	ld (saved_sp),sp
	ld sp,#stack_top
	push ix
	push iy
	ld a,(started)
	or a,a
	call z,start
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

; What C expects before main(). The loader has cleared the variables.
start:	inc a
	ld (started),a
	push bc
	push hl
	ld bc,#l__INITIALIZER
	ld a,b
	or a,c
	jr z,copied
	ld de,#s__INITIALIZED
	ld hl,#s__INITIALIZER
	ldir
copied:	call initialise
	pop hl
	pop bc
	ret

	.area _HOME
	.area _INITIALIZER
	.area _GSINIT
initialise:
	.area _GSFINAL
	ret
	.area _DATA
	.ds STACK_SIZE
stack_top:
saved_sp:
	.ds 2
started:
	.ds 1
	.area _INITIALIZED
