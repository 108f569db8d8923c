; For the twins of a public function of g, x0, y0, x1 and y1.
	.export vtgi_take_corners, vtgi_corners
	.import _vtgi_enter, pushax, ldaxysp, addysp
	.importzp sp

; Enters the context, takes all the arguments, and gives the box in A and X.
vtgi_take_corners:
	jsr pushax
	ldy #9
	jsr ldaxysp
	jsr _vtgi_enter
	ldy #7
:	tya
	eor #6			; the stack has the words in reverse
	tax
	lda (sp),y
	sta vtgi_corners,x
	dey
	bpl :-
	ldy #10
	jsr addysp
	lda #<vtgi_corners
	ldx #>vtgi_corners
	rts

	.bss
vtgi_corners:
	.res 8
