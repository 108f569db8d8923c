; The functions of ../saturate.c, from HL and DE to DE.
	.module saturate
	.area _CODE

_vtgi_add::
	or a,a
	adc hl,de
	ex de,hl
	ret po
	ld de,#0x7FFF
	ret nc
	inc de
	ret

; For assembly it also leaves A as FFh if HL was the less, else 0. Keeps BC.
_vtgi_distance::
	or a,a
	sbc hl,de
	ex de,hl
	ld a,d
	jp po,signed
	cpl
signed:	rla
	sbc a,a
	ret z
	ld hl,#1
	sbc hl,de
	ex de,hl
	ret
