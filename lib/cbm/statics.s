; vtgi_statics of core/context/own_call.c. The linker keeps a library's modules in their order, and
; rules.mk puts the portable ones between statics_start.s and this.
	.export _vtgi_statics, _vtgi_running_call
	.import vtgi_statics_start, __BSS_RUN__, __BSS_SIZE__

	.rodata
_vtgi_statics:
	.word vtgi_statics_start, _vtgi_running_call - vtgi_statics_start, __BSS_RUN__ + __BSS_SIZE__

	.bss
_vtgi_running_call:
	.res 2
