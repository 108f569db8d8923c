; vtgi_statics of core/context/own_call.c. The linker keeps a library's modules in their order, and
; rules.mk puts the portable ones between statics_start.s and this.
	.include "core/driver/layout.inc"
	.export _vtgi_statics, _vtgi_running_call
	.import vtgi_statics_start

	.rodata
_vtgi_statics:
	.word vtgi_statics_start, spare - vtgi_statics_start, spare, SPARE_ROOM

	.bss
spare:	.res SPARE_ROOM
_vtgi_running_call:
	.res 2
