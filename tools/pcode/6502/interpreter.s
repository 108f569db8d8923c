; Runs the p-code of ../opcodes.py on the 6502. Values wait on the processor's stack, low byte on
; top, with each caller's `pc` and `frame`. Frames lie on cc65's stack.
	.export vtgi_pcode_enter
	.import pushax, addysp, subysp
	.import tosmulax, tosdivax, tosudivax, tosmodax, tosumodax, tosshlax, tosasrax, tosshrax
	.importzp sp, sreg, regbank, ptr1, ptr2, ptr4, tmp1, tmp2

WIDE = 15
FIRST_SINGLE = $D0
ENTRY_SIZE = 5
UNSIGNED_CONDITION = 8

; Machine code keeps these two.
pc = regbank
frame = regbank + 2		; 256 below the address just above the frame
top = sreg
handler = ptr4

.macro push_word word
	lda word+1
	pha
	lda word
	pha
.endmacro

.macro pull_word word
	pla
	sta word
	pla
	sta word+1
.endmacro

; Y = the index in `frame` of the high byte of slot A.
.macro find_slot
	asl a
	eor #$FF
	tay
.endmacro

; Pushes the slot whose high byte has the index Y.
.macro push_slot
	push_word top
	lda (frame),y
	sta top+1
	dey
	lda (frame),y
	sta top
.endmacro

; ---- Dispatch ----

load:	find_slot
	push_slot

next:	ldy #0
	lda (pc),y
	inc pc
	beq next_page
decode:	cmp #WIDE
	bcc load
	cmp #FIRST_SINGLE
	bcs single
	tay
	lsr a
	lsr a
	lsr a
	and #$1E
	tax
	lda families,x
	sta handler
	lda families+1,x
	sta handler+1
	tya
	and #$0F
	cmp #WIDE
	bne :+
	jsr fetch
:	jmp (handler)		; with the operand in A

next_page:
	inc pc+1
	jmp decode

single:	asl a
	tax
	lda singles - <(2 * FIRST_SINGLE),x
	sta handler
	lda singles + 1 - <(2 * FIRST_SINGLE),x
	sta handler+1
	cpx #<(2 * FIRST_SINGLE) + routines - singles
	bcs by_routine
jump_to_handler:
	jmp (handler)

; cc65's own routines take one operand on its stack and the other in A and X.
by_routine:
	pla
	tay
	pla
	tax
	tya
	jsr pushax
	lda top
	ldx top+1
	jsr jump_to_handler
set_top:
	sta top
	stx top+1
	jmp next

families:
	.addr load, store, address, constant, add_constant, field, field_byte, put, put_byte
	.addr field_of_0, field_of_1, field_of_2, branch
singles:
	.addr leave, jump, if_zero, if_not_zero, jump_far, call, constant_word, call_pointer
	.addr return, return_nothing, test, copy
	.addr duplicate, drop, decrement, negate, to_byte, to_signed_byte
	.addr add, subtract, and_words, or_words, xor_words
routines:
	.addr tosmulax, tosdivax, tosudivax, tosmodax, tosumodax, tosshlax, tosasrax, tosshrax

; The low byte arrives in X, the high one in A.
fetch_word:
	jsr fetch
	tax
fetch:	ldy #0
	lda (pc),y
	inc pc
	bne :+
	inc pc+1
:	rts

; ---- Variables and memory ----

store:	find_slot
	lda top+1
	sta (frame),y
	dey
	lda top
	sta (frame),y
drop:	pull_word top
	jmp next

address:
	find_slot
	push_word top
	dey
	tya
	ldx frame+1
	clc
	adc frame
	bcc :+
	inx
:	jmp set_top

constant:
	tax
	push_word top
	stx top
to_byte:
	lda #0
set_high:
	sta top+1
	jmp next

constant_word:
	push_word top
	jsr fetch_word
	stx top
	jmp set_high

field_of_2:
	ldy #$FB
	bne field_of
field_of_1:
	ldy #$FD
	bne field_of
field_of_0:
	ldy #$FF
field_of:
	tax
	push_slot
	txa
field:	tay
	lda (top),y
	tax
	iny
	lda (top),y
	stx top
	sta top+1
	jmp next

field_byte:
	tay
	lda (top),y
	sta top
	jmp to_byte

put:	tay
	pla
	sta (top),y
	iny
	pla
	sta (top),y
	jmp drop

put_byte:
	tay
	pla
	sta (top),y
	pla
	jmp drop

copy:	pull_word ptr1
	jsr fetch
	tax
:	lda (top),y
	sta (ptr1),y
	iny
	dex
	bne :-
	jmp drop

duplicate:
	push_word top
	jmp next

; ---- Jumps ----

; Compares ptr1 with `top`, and leaves A not zero if that meets the condition in X.
compare:
	txa
	and #UNSIGNED_CONDITION
	bne unsigned
	lda ptr1+1
	eor top+1
	bpl unsigned
	lda ptr1+1
	bmi less
	bpl greater
unsigned:
	lda ptr1+1
	cmp top+1
	bne :+
	lda ptr1
	cmp top
	beq equal
:	bcs greater
less:	txa
	and #1
	rts
equal:	txa
	and #2
	rts
greater:
	txa
	and #4
	rts

test:	jsr fetch
	tax
	pull_word ptr1
	jsr compare
	beq :+
	lda #1
:	sta top
	jmp to_byte

if_zero:
	lda top
	ora top+1
	beq taken
stay:	inc pc
	bne :+
	inc pc+1
:	jmp drop

if_not_zero:
	lda top
	ora top+1
	beq stay
	bne taken

branch:	tax
	pull_word ptr1
	jsr compare
	beq stay
taken:	pull_word top
jump:	ldy #0
	lda (pc),y
	bpl :+
	dec pc+1
:	sec
	adc pc
	sta pc
	bcc :+
	inc pc+1
:	jmp next

jump_far:
	jsr fetch_word
	stx pc
	sta pc+1
	jmp next

; ---- Arithmetic ----

add_constant:
	clc
	adc top
	sta top
	bcc :+
	inc top+1
:	jmp next

decrement:
	lda top
	bne :+
	dec top+1
:	dec top
	jmp next

to_signed_byte:
	lda top
	and #$80
	beq :+
	lda #$FF
:	jmp set_high

.macro combine operation
	pla
	operation top
	sta top
	pla
	operation top+1
	jmp set_high
.endmacro

add:	clc
	combine adc

negate:	lda #0
	pha
	pha
subtract:
	sec
	combine sbc

and_words:
	combine and
or_words:
	combine ora
xor_words:
	combine eor

; ---- Calls within p-code ----

call:	push_word top
	jsr fetch_word
	stx top
	sta top+1
; Starts the function at `top`. All its arguments are on the processor's stack.
invoke:	lda frame
	sta ptr2
	lda frame+1
	sta ptr2+1
	lda sp
	sta frame
	ldx sp+1
	dex
	stx frame+1
	ldy #0
	lda (top),y
	tax
	lsr a
	lsr a
	lsr a
	and #$1E
	sta tmp1		; bytes of arguments
	beq moved
	eor #$FF
	tay
	iny
:	pla
	sta (frame),y
	iny
	bne :-
moved:	push_word ptr2
	push_word pc
	lda top
	sta pc
	lda top+1
	sta pc+1
	jsr fetch
	and #$0F
	cmp #WIDE
	bne :+
	jsr fetch
:	asl a
	adc tmp1
	tay
	jsr subysp
	jmp next

return:	pla			; what `top` held when the result was pushed
	pla
	clc
	bcc :+
return_nothing:
	sec
:	lda frame
	sta sp
	ldx frame+1
	inx
	stx sp+1
	pull_word pc
	pull_word frame
	bcs :+
	jmp next
:	jmp drop

; ---- Calls to machine code ----

; A function that only calls vtgi_pcode_enter is started directly.
call_pointer:
	jsr fetch_word
	stx tmp1		; bytes for cc65's stack
	sta tmp2		; their widths
	ldy #2
:	lda (top),y
	cmp entry_code,y
	bne call_machine
	dey
	bpl :-
	lda #ENTRY_SIZE
	clc
	adc top
	sta top
	bcc :+
	inc top+1
:	jmp invoke

entry_code:
	jsr vtgi_pcode_enter

call_machine:
	ldx tmp2
	pull_word ptr1
	ldy tmp1
	jsr subysp
	ldy #0
argument:
	cpy tmp1
	beq passed
	pla
	sta (sp),y
	iny
	pla
	lsr tmp2
	bcs argument
	sta (sp),y
	iny
	bne argument
passed:	txa
	pha
	lda ptr1
	ldx ptr1+1
	jsr jump_to_top
	sta top
	stx top+1
	pla
	bmi :+			; returns nothing
	jmp next
:	jmp drop

jump_to_top:
	jmp (top)

; ---- Calls from machine code ----

; The description of the arguments follows the call, and then comes the function.
vtgi_pcode_enter:
	sta ptr1
	stx ptr1+1
	pull_word top
	push_word pc
	push_word frame
	tsx
	stx frame		; which returning restores, for `leave`
	pha			; a word for return_nothing to pop
	pha
	ldy #2
	lda (top),y
	sta tmp2		; the widths
	dey
	lda (top),y
	sta tmp1		; bytes on cc65's stack
	tay
	beq last
parameter:
	lda #0
	lsr tmp2
	bcs :+
	dey
	lda (sp),y
:	pha
	dey
	lda (sp),y
	pha
	tya
	bne parameter
last:	lda #0
	lsr tmp2
	bcs :+
	lda ptr1+1
:	pha
	lda ptr1
	pha
	ldy tmp1
	jsr addysp
	lda #<leaving
	sta pc
	lda #>leaving
	sta pc+1
	lda #3			; the return address was that of the call's last byte
	clc
	adc top
	sta top
	bcc :+
	inc top+1
:	jmp invoke

leaving:
	.byte FIRST_SINGLE

leave:	ldx frame
	txs
	pull_word frame
	pull_word pc
	lda top
	ldx top+1
	rts
