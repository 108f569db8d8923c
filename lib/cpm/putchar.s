; putchar(): the console, with CR LF for a new line. SDCC's own printf() needs no more than this.
	.module putchar
	.area _CODE

CONSOLE_OUTPUT = 2

_putchar::
	ld h,#0
	push hl
	ld a,l
	cp a,#0x0A
	ld e,#0x0D
	call z,output
	pop de
	push de
	call output
	pop de
	ret

output:	ld a,#CONSOLE_OUTPUT
	jp _vtgx_cpm_bdos
