; vtgi_ef_box(), as ../run.c defines it. The pattern comes in A and X, g and the box on the stack.
	.export _vtgi_ef_box
	.import _vtgi_ef_area, _vtgi_ef_vector, vtgi_ef_begin_solid, ldax0sp, incsp4
	.importzp ptr1

; Goes to `differs` unless the coordinate at `offset` equals that of the other corner.
.macro compare offset, differs
	.repeat 2, i
	ldy #offset + i
	lda (ptr1),y
	ldy #offset + i + 4
	cmp (ptr1),y
	bne differs
	.endrepeat
.endmacro

_vtgi_ef_box:
	cpx #0			; nothing lies in page 0
	bne area
	jsr ldax0sp
	sta ptr1
	stx ptr1+1
	compare 2, tall
run:	jsr vtgi_ef_begin_solid
	beq solid_area
	jsr ldax0sp
	jsr _vtgi_ef_vector
	lda #1
	ldx #0
	jmp incsp4

tall:	compare 0, solid_area
	beq run
solid_area:
	lda #0
	tax
area:	jmp _vtgi_ef_area
