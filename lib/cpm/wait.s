; vtgi_cpm_wait(milliseconds in HL), for a Z80 at 4 MHz.
	.module wait
	.area _CODE

ROUNDS = 233			; of 17 T-states

_vtgi_cpm_wait::
	ld a,h
	or a,l
	ret z
	ld b,#ROUNDS
round:	nop
	djnz round
	dec hl
	jr _vtgi_cpm_wait
