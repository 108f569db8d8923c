; The functions of ../spray.c, with the bits in A and the point on cc65's stack.
	.export _vtgi_ef_dots_across, _vtgi_ef_dots_up
	.import vtgi_ef_dot, popax
	.importzp ptr1

_vtgi_ef_dots_across:
	jsr arguments
across:	asl bits
	bcc :+
	jsr dot
:	inc at
	bne :+
	inc at+1
:	lda bits
	bne across
	rts

_vtgi_ef_dots_up:
	jsr arguments
up:	lsr bits
	bcc :+
	jsr dot
:	inc at+2
	bne :+
	inc at+3
:	lda bits
	bne up
	rts

arguments:
	sta bits
	jsr popax
	sta ptr1
	stx ptr1+1
	ldy #3
:	lda (ptr1),y
	sta at,y
	dey
	bpl :-
	rts

dot:	lda #<at
	ldx #>at
	jmp vtgi_ef_dot

	.bss
at:	.res 4
bits:	.res 1
