; The head of a GSX-80 driver. GDOS calls its first byte with DE at the parameter block and lends
; it no stack. Every register but AF comes back as it was.
; The build defines BASE, and CONSOLE as 1 if the text screen is the CP/M console.
	.module head
STACK_SIZE = 104

	.area _CODE

	jp enter
; From 103h in the file, for patching. terminal.c explains the terminal's codes.
_board_base::
	.db BASE
_board_flags::
	.db 0
	.if CONSOLE
_terminal::			; ANSI
	.db 0
	.db 27,'[,0,0,0,0	; before the row
	.db ';,0,0,0,0,0	; between row and column
	.db 'H,0,0,0,0,0	; after the column
	.db 27,'[,'K,0,0,0	; erase to the end of the row
	.db 27,'[,'J,0,0,0	; erase to the end of the screen
	.db 27,'[,'J,0,0,0	; erase all, from the first cell
	.db 27,'[,'m,0,0,0	; reverse video off
	.db 27,'[,'7,'m,0,0	; reverse video on
	.endif

enter:	ld (saved_sp),sp
	ld sp,#stack_top
	push bc
	push de
	push hl
	push ix
	push iy
	ex de,hl
	ld de,#_gsx
	ld bc,#10
	ldir
	call _serve_call
	pop iy
	pop ix
	pop hl
	pop de
	pop bc
	ld sp,(saved_sp)
	ret

; A BIOS written for the Z80 may change IX.
_console::
	push ix
	ld e,a
	ld c,#6
	call 5
	pop ix
	ret

	.area _HOME
; GDOS reserves only the image, so the variables are part of it.
	.area _DATA
	.ds STACK_SIZE
stack_top:
saved_sp:
	.ds 2
