; A program that vintgfx-cc links is ASCII throughout: its literals, cc65's printf and ctype (taken
; from none.lib) and vtgx_text(). These routines translate where it meets the CBM. They stand in
; for those by which cc65's pet.lib reaches the KERNAL. What is in files is left as it is.
	.export BSOUT, CHROUT, BASIN, CHRIN, SETNAM
	.export CLRCH, CLRCHN, STOP, GETIN, CLALL, UDTIM
	.import checkst, vtgi_from_petscii
	.constructor translate_arguments, 23	; just before cc65 splits them

INPUT_DEVICE = $AF
OUTPUT_DEVICE = $B0
NAME_LENGTH = $D1
NAME = $DA
COMMAND_LINE = $0200
COMMAND_LINE_SIZE = 80
LONGEST_NAME = 40
SCREEN = 3
NEW_LINE = $0A
RETURN = $0D
PETSCII_UNDERSCORE = $A4

CLRCH = $FFCC
CLRCHN = CLRCH
KERNAL_BASIN = $FFCF
KERNAL_BSOUT = $FFD2
STOP = $FFE1
GETIN = $FFE4
CLALL = $FFE7
UDTIM = $FFEA

BSOUT:
CHROUT:	pha
	lda OUTPUT_DEVICE
	cmp #SCREEN
	bne to_file
	pla
	jsr to_petscii
	pha
to_file:
	pla
	jsr KERNAL_BSOUT
	jmp checkst

; The screen editor has echoed all but the Return.
BASIN:
CHRIN:	lda INPUT_DEVICE
	beq keyboard
	jmp KERNAL_BASIN
keyboard:
	jsr KERNAL_BASIN
	cmp #RETURN
	beq line_ends
	jmp vtgi_from_petscii
line_ends:
	jsr KERNAL_BSOUT
	lda #NEW_LINE
	rts

to_petscii:
	cmp #NEW_LINE
	beq new_line
	cmp #$5F
	beq underscore
	cmp #$41
	bcc unshift
	cmp #$5A+1
	bcs unshift
	ora #$80
	rts
new_line:
	lda #RETURN
	rts
underscore:
	lda #PETSCII_UNDERSCORE
	rts
unshift:
	cmp #$61
	bcc done
	cmp #$7A+1
	bcs done
	and #$5F
done:	rts

; The name's length is in A, and its address in X and Y. All its letters become unshifted ones,
; because cc65 has added some in PETSCII already, and those look like ASCII's capitals.
SETNAM:	stx NAME
	sty NAME+1
	cmp #LONGEST_NAME
	bcc fits
	lda #LONGEST_NAME
fits:	sta NAME_LENGTH
	tay
	beq named
copy:	dey
	lda (NAME),y
	jsr unshift
	sta name,y
	tya
	bne copy
named:	lda #<name
	sta NAME
	lda #>name
	sta NAME+1
	rts

	.segment "ONCE"
translate_arguments:
	ldx #COMMAND_LINE_SIZE-1
next:	lda COMMAND_LINE,x
	jsr vtgi_from_petscii
	sta COMMAND_LINE,x
	dex
	bpl next
	rts

	.bss
name:	.res LONGEST_NAME
