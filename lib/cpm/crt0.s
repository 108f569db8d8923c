; Start-up code for a CP/M program. Link it first, with --code-loc 0x100 --data-loc 0.
	.module crt0
	.area _CODE

	ld sp,(6)		; the stack grows down from the BDOS
	ld hl,#s__DATA
	ld bc,#l__DATA
clear:	ld a,b
	or a,c
	jr z,cleared
	ld (hl),#0
	inc hl
	dec bc
	jr clear
cleared:
	ld bc,#l__INITIALIZER
	ld a,b
	or a,c
	jr z,copied
	ld de,#s__INITIALIZED
	ld hl,#s__INITIALIZER
	ldir
copied:	call initialise
	call _main
_exit::	jp 0

; Variables come last, so that they take no room in the file.
	.area _HOME
	.area _INITIALIZER
	.area _GSINIT
initialise:
	.area _GSFINAL
	ret
	.area _DATA
	.area _INITIALIZED
	.area _BSEG
	.area _BSS
	.area _HEAP
