; Gives a program's variables their first values, and lays down the order of its areas.
	ld hl,#l__VTGI
	ld bc,#l__DATA
	add hl,bc
	ld b,h
	ld c,l
	ld hl,#s__VTGI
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

; Variables come last, so that they take no room in the file.
	.area _HOME
	.area _INITIALIZER
	.area _GSINIT
initialise:
	.area _GSFINAL
	ret
	.area _VTGI		; those of the portable sources
	.area _DATA
	.area _INITIALIZED
	.area _BSEG
	.area _BSS
	.area _HEAP
	.area _CODE
