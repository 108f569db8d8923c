; vtgi_statics of core/context/own_call.c. The portable sources keep their variables in _VTGI.
	.module statics
	.include "core/driver/layout.inc"
	.area _CODE
_vtgi_statics::
	.dw s__VTGI, l__VTGI, spare, SPARE_ROOM

	.area _DATA
spare:	.ds SPARE_ROOM
_vtgi_running_call::
	.ds 2
