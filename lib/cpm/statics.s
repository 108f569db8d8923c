; vtgi_statics of core/context/own_call.c. The portable sources keep their variables in _VTGI.
	.module statics
	.area _CODE
_vtgi_statics::
	.dw s__VTGI, l__VTGI, s__HEAP

	.area _DATA
_vtgi_running_call::
	.ds 2
