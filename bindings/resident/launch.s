; The loader's first and last instructions.
	.module launch
TPA = 0x100
RECORD = 128
READ = 20
SET_DMA = 26

	.area _CODE

	ld sp,#stack_top
	call _main
	jp 0

; void launch(launch_pad *pad in HL, unsigned records in DE)
; The program is read over the loader, so the code that reads it moves to pad->code first.
; That is also where the stack ends, which leaves the program a return address of 0.
_launch::
	ld sp,hl
	push de
	push hl
	ex de,hl
	ld hl,#reader
	ld bc,#reader_end - reader
	ldir			; DE: pad->file
	pop hl
	pop bc
	push hl
	ld hl,#0
	ex (sp),hl
	push hl
	ld hl,#TPA
	ret

; Reads BC records of the file at DE to HL. The loader has checked that they fit.
reader:	push bc
	push hl
	push de
	ex de,hl
	ld c,#SET_DMA
	call 5
	pop de
	push de
	ld c,#READ
	call 5
	or a,a
	jp nz,0
	pop de
	pop hl
	ld bc,#RECORD
	add hl,bc
	pop bc
	dec bc
	ld a,b
	or a,c
	jr nz,reader
	ld de,#RECORD
	ld c,#SET_DMA
	call 5
	jp TPA
	.ds 48 - (. - reader)	; READER_SIZE in loader.c
reader_end:

	.area _HOME
	.area _DATA
	.ds 160
stack_top:
	.area _END
; The package follows the loader in the file.
_package_file::
