; vtgi_ef_draw_near() of ../near.c for the 6502, access for access the same.
; cc65 passes `end` in A and X and the rest on its own stack, and takes the result in A and X.
	.export _vtgi_ef_draw_near
	.import pusha, pushax, decsp4, incsp6
	.importzp sp, regbank, ptr1, ptr2, tmp1, tmp2, tmp3

; Members of vtgx_ef9365 and vtgx_link, which ../chip.c checks.
BASE = 2
AT = 4
BUSY = 8
DELTA_X = 9
DELTA_Y = 10
POLL = 4

; The link's functions keep these two, and may change all the rest.
to = regbank
chip = regbank + 2
dx = tmp1
dy = tmp2
direction = tmp3

_vtgi_ef_draw_near:
	jsr pushax
	jsr swap
next:	lda #$01		; EF_SLOPED
	sta direction
	ldy #0
	ldx #$02		; EF_MINUS_X
	jsr delta
	bcs done
	sta dx
	ldy #2
	ldx #$04		; EF_MINUS_Y
	jsr delta
	bcc near

done:	jsr swap
	ldy #3
	lda (sp),y
	tax
	dey
	lda (sp),y
	jmp incsp6

near:	sta dy
	.repeat 4, i
	ldy #i
	lda (to),y
	ldy #AT + i
	sta (chip),y
	.endrepeat

; Pushes the writes, the last one first, each as its value and then its register.
	lda dx
	ora dy
	cmp #4
	bcs long
	lda dx
	asl a
	asl a
	ora dy
	asl a
	asl a
	asl a
	ora direction
	ora #$80		; EF_SMALL_VECTOR
	bne command

long:	lda direction
	ldx dx
	bne :+
	and #$04		; EF_SOUTH
	bne vector
	lda #$02		; EF_NORTH
	bne vector
:	ldx dy
	bne vector
	and #$02
	beq vector		; EF_EAST
	lda #$06		; EF_WEST
vector:	ora #$10		; EF_VECTOR
command:
	pha
	tax
	lda #0
	pha
	txa
	bmi wait
	ldy #DELTA_Y
	lda dy
	beq :+
	cmp (chip),y
	beq :+
	sta (chip),y
	pha
	lda #7			; EF_DELTA_Y
	pha
:	dey
	lda dx
	beq wait
	cmp (chip),y
	beq wait
	sta (chip),y
	pha
	lda #5			; EF_DELTA_X
	pha

wait:	ldy #BUSY
	lda (chip),y
	tax
	lda #1
	sta (chip),y
	txa
	beq write
	lda #0
	jsr push_access
	lda #$04		; EF_READY, as the mask and as what is wanted
	jsr pusha
	tax
	ldy #POLL
	jsr call

write:	pla
	sta tmp1
	jsr push_access
	pla
	tax
	lda tmp1
	pha
	ldy #0
	jsr call
	pla
	bne write

	clc
	lda to
	adc #4
	sta to
	bcc :+
	inc to+1
:	ldy #0
	cmp (sp),y		; `end`
	bne again
	iny
	lda to+1
	cmp (sp),y
	bne again
	jmp done
again:	jmp next

; Exchanges `to` and `chip` on the stack with the caller's values of their registers.
swap:	ldy #5
:	lda (sp),y
	ldx regbank - 2,y
	sta regbank - 2,y
	txa
	sta (sp),y
	dey
	cpy #1
	bne :-
	rts

; Gives in A the size of the delta of the coordinate at (to),Y, or sets the carry if it is too
; large. A negative one adds X to the direction.
delta:	lda (to),y
	sta ptr1
	iny
	lda (to),y
	sta ptr1+1
	iny
	iny
	iny			; AT - 1 on from the high byte
	sec
	lda ptr1
	sbc (chip),y
	sta ptr1
	iny
	lda ptr1+1
	sbc (chip),y
	bne falling
	lda ptr1
	clc
	rts
falling:
	cmp #$FF
	bne far
	txa
	ora direction
	sta direction
	lda #0
	sbc ptr1		; clears the carry, unless the delta is -256
	rts
far:	sec
	rts

; Pushes the link and base + A on cc65's stack, and leaves the link in ptr1.
push_access:
	tax
	jsr decsp4
	txa
	ldy #BASE
	clc
	adc (chip),y
	tax
	iny
	lda (chip),y
	adc #0
	ldy #1
	sta (sp),y
	lda (chip),y
	sta ptr1+1
	dey
	txa
	sta (sp),y
	lda (chip),y
	sta ptr1
	ldy #2
	sta (sp),y
	iny
	lda ptr1+1
	sta (sp),y
	rts

; Calls the function at (ptr1),Y with X as its last argument.
call:	lda (ptr1),y
	sta ptr2
	iny
	lda (ptr1),y
	sta ptr2+1
	txa
	jmp (ptr2)
