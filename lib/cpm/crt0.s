; Start-up code for a CP/M program. Link it first, with --code-loc 0x100 --data-loc 0.
	.module crt0
	.area _CODE

	ld sp,(6)		; the stack grows down from the BDOS
	.include "lib/cpm/variables.inc"
	call _main
_exit::	jp 0
