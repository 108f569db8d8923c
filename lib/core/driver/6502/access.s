; The functions of ../access.c. Writes and reads go past the library's own link.
	.include "core/driver/layout.inc"
	.export _vtgi_out, _vtgi_in, _vtgi_poll
	.import _vtgi_context, _vtgi_direct_ports, popa, popax, pusha, pushax, jmpvec
	.importzp ptr1, ptr2

_vtgi_out:			; the value is on cc65's stack
	sta ptr1
	stx ptr1+1
	jsr popa
	ldx _vtgi_direct_ports
	beq write
	ldx #0
	sta (ptr1,x)		; sta (ptr1),y would read the register first
	rts
write:	pha
	ldy #LINK_WRITE
	jsr push_link
	jsr pushax
	pla
	jmp jmpvec

_vtgi_in:
	sta ptr1
	stx ptr1+1
	lda _vtgi_direct_ports
	beq read
	ldx #0
	lda (ptr1,x)
	rts
read:	ldy #LINK_READ
	jsr push_link
	jmp jmpvec

_vtgi_poll:			; the address is on cc65's stack
	pha
	txa
	pha
	jsr popax
	sta ptr1
	stx ptr1+1
	ldy #LINK_POLL
	jsr push_link
	jsr pushax
	pla
	jsr pusha
	pla
	jmp jmpvec

; Pushes the link, points jmpvec at its function at offset Y, and gives ptr1 in A and X.
push_link:
	lda _vtgi_context+G_LINK
	ldx _vtgi_context+G_LINK+1
	sta ptr2
	stx ptr2+1
	lda (ptr2),y
	sta jmpvec+1
	iny
	lda (ptr2),y
	sta jmpvec+2
	lda ptr2
	jsr pushax
	lda ptr1
	ldx ptr1+1
	rts
