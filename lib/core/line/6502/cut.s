; The functions of ../cut.c.
	.include "core/driver/layout.inc"
	.export _vtgx_segment_advance, _vtgx_segment_shorten, _vtgi_segment_clip
	.import _vtgi_muldiv, _vtgi_remainder, popax, pushax, negax
	.importzp ptr1, sreg, regsave

; The arithmetic leaves these alone.
segment = sreg
clip = regsave
axis = regsave+2		; 0 for x, 2 for y

_vtgx_segment_advance:
	sta first
	stx first+1
	jsr pop_segment
advance:
	lda first
	ldx first+1
	ldy #0
	jsr put_pixel
	ldy #SEGMENT_ERROR
	lda _vtgi_remainder
	ldx _vtgi_remainder+1
	jsr put
	ldy #SEGMENT_PHASE
	lda first
	ldx first+1
	jsr add
	lda first
	ldx first+1
	jsr negax
	ldy #SEGMENT_STEPS
add:	clc			; A and X to the member at Y
	adc (segment),y
	sta (segment),y
	iny
	txa
	adc (segment),y
	sta (segment),y
	rts

_vtgx_segment_shorten:
	sta last
	stx last+1
	jsr pop_segment
shorten:
	lda last
	ldx last+1
	ldy #SEGMENT_STEPS
	jsr put
	lda last
	ldy #4

; Puts the pixel of step A and X at offset Y, and leaves its error in vtgi_remainder.
put_pixel:
	sty target
	sta step
	stx step+1
	ldy #SEGMENT_ERROR
	jsr get
	sta _vtgi_remainder
	stx _vtgi_remainder+1
	ldy #SEGMENT_MINOR
	jsr get
	bne sloped
	cmp #0
	beq :+
sloped:	jsr pushax
	lda step
	ldx step+1
	jsr pushax
	ldy #SEGMENT_ERROR
	jsr push
	ldy #SEGMENT_MAJOR
	jsr get
	jsr _vtgi_muldiv
:	sta aside
	stx aside+1
	lda #0
	jsr put_coordinate
	lda #2
put_coordinate:
	sta axis
	jsr is_minor
	tay
	lda axis
	ora #SEGMENT_STEP_X+1
	pha
	lda step,y		; or `aside`
	ldx step+1,y
	sta ptr1
	pla
	tay
	lda (segment),y
	asl a
	lda ptr1
	bcc :+
	jsr negax
:	ldy axis
	clc
	adc (segment),y
	pha
	iny
	txa
	adc (segment),y
	tax
	lda axis
	ora target
	tay
	pla
put:	sta (segment),y
	iny
	txa
	sta (segment),y
	rts

; Gives 2 for the minor axis, and otherwise 0.
is_minor:
	ldy #SEGMENT_STEEP
	lda (segment),y
	asl a
	eor axis
	rts

; The member at Y. The zero flag is that of X.
get:	lda (segment),y
	pha
	iny
	lda (segment),y
	tax
	pla
	cpx #0
	rts

push:	jsr get
	jmp pushax

pop_segment:
	jsr popax
	sta segment
	stx segment+1
	rts

_vtgi_segment_clip:
	sta first
	jsr popax
	sta clip
	stx clip+1
	jsr pop_segment
	ldy #SEGMENT_STEPS
	jsr get
	sta last
	stx last+1
	lda #0
	sta first+1
	jsr clip_axis
	bcc answer
	lda #2
	jsr clip_axis
	bcc answer
	ldy #SEGMENT_STEPS
	jsr get
	cmp last
	bne :+
	cpx last+1
	beq :++
:	jsr shorten
:	lda first
	ora first+1
	beq :+
	jsr advance
:	sec
answer:	lda #0
	tax
	rol a
	rts

; Clears the carry if nothing is left of the axis A.
clip_axis:
	sta axis
	ora #4
	tay
	jsr get
	jsr from_start
	sta extent
	stx extent+1
	lda axis
	ora #SEGMENT_STEP_X+1
	tay
	lda (segment),y
	and #4
	sta falling

	eor #4			; the edge where the line leaves
	jsr ahead
	bcc done
	ldy #extent - first
	jsr compare
	bcs entry
	jsr last_step_within
	ldy #last - first
	jsr compare
	bcs entry
	sta last
	stx last+1

entry:	lda falling
	jsr ahead
	bcc :+
	sbc #1
	bcs inside
	dex
	cpx #$FF
	beq :+
inside:	ldy #extent - first
	jsr compare
	bcs nothing
	jsr last_step_within
	ldy #0
	jsr compare
	bcc :+
	adc #0
	sta first
	txa
	adc #0
	sta first+1
:	lda last
	ldx last+1
	ldy #0
compare:			; sets the carry unless A and X are less than the variable at first,Y
	pha
	cmp first,y
	txa
	sbc first+1,y
	pla
done:	rts
nothing:
	clc
	rts

; Gives how far the box's edge A (0 or 4) is from the start; clears the carry if it lies behind.
ahead:	ora axis
	tay
	lda (clip),y
	pha
	iny
	lda (clip),y
	tax
	pla
	jsr from_start
	ldy falling
	beq done
	bcc :+
	cmp #1			; a falling line has behind it what lies above its start
	bcs nothing
	cpx #1
	bcs nothing
:	sec
	rts

; Gives how far A and X are from the start; clears the carry if they are less.
from_start:
	ldy axis
	sec
	sbc (segment),y
	pha
	iny
	txa
	sbc (segment),y
	tax
	bvc :+
	eor #$80
:	asl a
	pla
	bcc :+
	jsr negax
	clc
	rts
:	sec
	rts

last_step_within:
	pha
	jsr is_minor
	bne :+
	pla
	rts
:	pla
	jsr pushax
	ldy #SEGMENT_MAJOR
	jsr push
	ldy #SEGMENT_MAJOR
	jsr get
	ldy #SEGMENT_ERROR
	clc
	sbc (segment),y
	pha
	iny
	txa
	sbc (segment),y
	tax
	pla
	jsr pushax
	ldy #SEGMENT_MINOR
	jsr get
	jmp _vtgi_muldiv

	.bss
first:	.res 2
last:	.res 2
extent:	.res 2
step:	.res 2
aside:	.res 2
target:	.res 1
falling:
	.res 1
