; getchar(): the next key, echoed. Return is a new line, and Ctrl-Z the end of the input.
	.module getchar
	.area _CODE

CONSOLE_INPUT = 1

_getchar::
	ld a,#CONSOLE_INPUT
	call _vtgx_cpm_bdos
	ld d,#0
	ld a,e
	cp a,#0x0D
	ld hl,#0x0A
	jp z,_putchar
	cp a,#0x1A
	ret nz
	ld de,#-1
	ret
