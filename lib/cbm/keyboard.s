; The CBM's keyboard, for vtgx_key(). The time is in A and X, and is counted for 1 MHz.
	.export _vtgi_machine_key
	.import vtgi_from_petscii

GETIN = $FFE4
LOOPS_PER_MILLISECOND = 190	; of 5 cycles; the look takes the rest

_vtgi_machine_key:
	sta left
	stx left+1
look:	jsr GETIN
	tax
	beq none
	ldx #0
	jmp vtgi_from_petscii
none:	lda left
	bne count
	lda left+1
	beq give_up
	dec left+1
count:	dec left
	ldx #LOOPS_PER_MILLISECOND
wait:	dex
	bne wait
	beq look
give_up:
	lda #$FF
	tax
	rts

	.bss
left:	.res 2
