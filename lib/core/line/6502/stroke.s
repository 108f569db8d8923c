; The functions of ../stroke.c.
	.include "core/driver/layout.inc"
	.export _vtgi_draw_line, _vtgi_stroke, _vtgi_thin_line
	.import _vtgi_context, _vtgi_offer_line, _vtgi_segment_init, _vtgi_segment_clip
	.import _vtgi_ends_visible, _vtgi_put_solid_segment, vtgi_begin_feature, jmpvec, popax, pushax

phase = _vtgi_context+G_PHASE

_vtgi_draw_line:
	ldy #0
	sty phase
	sty phase+1
	ldy _vtgi_context+G_MAP_LINE+1
	beq _vtgi_stroke
	sta ends
	stx ends+1
	ldy #G_MAP_LINE
	jsr vtgi_begin_feature
	jsr get_ends
	jsr jmpvec
	jsr get_ends
_vtgi_stroke:
	ldy _vtgi_context+G_WIDE+1
	beq thin
	sta ends
	stx ends+1
	ldy #G_WIDE
	jsr vtgi_begin_feature
	jsr get_ends
	jsr pushax
	lda #0
	jmp jmpvec

_vtgi_thin_line:
	pha
	jsr popax
	sta ends
	pla
	tay
	lda ends
thin:	sty skip
	sta ends
	stx ends+1
	jsr _vtgi_offer_line
	tax
	bne done
	jsr push_segment
	jsr get_ends
	jsr _vtgi_segment_init
	clc
	.repeat 2, i
	lda phase+i
	sta segment+SEGMENT_PHASE+i
	adc segment+SEGMENT_MAJOR+i
	sta phase+i
	.endrepeat
	lda skip
	bne clip
	jsr get_ends
	jsr _vtgi_ends_visible
	bne visible
clip:	jsr push_segment
	lda #<(_vtgi_context+G_CLIP)
	ldx #>(_vtgi_context+G_CLIP)
	jsr pushax
	lda skip
	jsr _vtgi_segment_clip
	tax
	bne visible
done:	rts

visible:
	lda _vtgi_context+G_DASHED+1
	bne dashed
	jsr get_segment
	jmp _vtgi_put_solid_segment
dashed:	.repeat 2, i
	lda _vtgi_context+G_DASH+i
	sta segment+SEGMENT_DASH+i
	.endrepeat
	ldy #G_DASHED
	jsr vtgi_begin_feature
	jsr get_segment
	jmp jmpvec

get_ends:
	lda ends
	ldx ends+1
	rts

get_segment:
	lda #<segment
	ldx #>segment
	rts

push_segment:
	jsr get_segment
	jmp pushax

	.bss
ends:	.res 2
skip:	.res 1
segment:
	.res SEGMENT_STEEP+1
