; Turns the PETSCII code in A into ASCII, and keeps X and Y. An unshifted letter is a small one.
	.export vtgi_from_petscii

PETSCII_DELETE = $14
BACKSPACE = $08

vtgi_from_petscii:
	cmp #PETSCII_DELETE
	beq delete
	cmp #$41
	bcc done
	cmp #$5A+1
	bcc small
	cmp #$C1
	bcc done
	cmp #$DA+1
	bcs done
	and #$7F
done:	rts
small:	ora #$20
	rts
delete:	lda #BACKSPACE
	rts
