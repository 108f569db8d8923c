; vtgx_cpm_bdos(function in A, argument in DE). A BIOS written for the Z80 may change IX.
	.module bdos
	.area _CODE

_vtgx_cpm_bdos::
	push ix
	ld c,a
	call 5
	ex de,hl
	pop ix
	ret
