; Runs the p-code of ../opcodes.py on the Z80. BC is the program counter, DE the top of the stack,
; and IX the address just above the frame. Below a frame lie the caller's BC and IX.
	.module interpreter
	.area _CODE

WIDE = 15
FIRST_SINGLE = 0xD0
CALL_OPCODE = 0xCD
; Bits of the descriptions of ../processors.py.
SECOND_IN_REGISTER = 0
RETURNS_BYTE = 6
FIRST_IS_BYTE = 7
UNSIGNED_CONDITION = 3

; HL = the address of the high byte of slot A. Spoils DE. A macro, because every load runs it.
	.macro find_slot
	add a,a
	cpl
	ld l,a
	ld h,#0xFF
	push ix
	pop de
	add hl,de
	.endm

; ---- Dispatch ----

load:	push de
	find_slot
	ld d,(hl)
	dec hl
	ld e,(hl)

next:	ld a,(bc)
	inc bc
	cp a,#WIDE
	jr c,load
	cp a,#FIRST_SINGLE
	jr nc,single
	ld h,a
	rrca
	rrca
	and a,#0x3C
	add a,#<families
	ld l,a
	ld a,h
	ld h,#>families
	jr c,2$
1$:	and a,#0x0F
	cp a,#WIDE
	jr z,3$
	jp (hl)
2$:	inc h
	jr 1$
3$:	ld a,(bc)
	inc bc
	jp (hl)

single:	add a,a
	ld hl,#singles - (2 * FIRST_SINGLE - 0x100)
	add a,l
	ld l,a
	adc a,h
	sub a,l
	ld h,a
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	jp (hl)

; Four bytes each. The operand arrives in A.
families:
	jp load
	nop
	jp store
	nop
	jp address
	nop
	jp constant
	nop
	jp add_constant
	nop
	jp field
	nop
	jp field_byte
	nop
	jp put
	nop
	jp put_byte
	nop
	jp field_of_0
	nop
	jp field_of_1
	nop
	jp field_of_2
	nop
	jp branch

singles:
	.dw leave, jump, if_zero, if_not_zero, jump_far, call_pcode, constant_word, call_pointer
	.dw return, return_nothing, test, copy
	.dw duplicate, drop, decrement, negate, to_byte, to_signed_byte
	.dw add_words, subtract, and_words, or_words, xor_words
	.dw multiply, divide, divide_unsigned, modulo, modulo_unsigned
	.dw shift_left, shift_right, shift_right_unsigned

; ---- Variables and memory ----

store:	add a,a
	cpl
	push de
	ld e,a
	ld d,#0xFF
	push ix
	pop hl
	add hl,de
	pop de
	ld (hl),d
	dec hl
	ld (hl),e
drop:	pop de
	jp next

address:
	push de
	find_slot
	ex de,hl
decrement:
	dec de
	jp next

constant:
	push de
	ld e,a
to_byte:
	ld d,#0
	jp next

constant_word:
	push de
	call fetch_word
	ex de,hl
	jp next

field_of_2:
	push de
	ld e,-6(ix)
	ld d,-5(ix)
	jr field
field_of_1:
	push de
	ld e,-4(ix)
	ld d,-3(ix)
	jr field
field_of_0:
	push de
	ld e,-2(ix)
	ld d,-1(ix)
field:	ld l,a
	ld h,#0
	add hl,de
	ld e,(hl)
	inc hl
	ld d,(hl)
	jp next

field_byte:
	ld l,a
	ld h,#0
	add hl,de
	ld e,(hl)
	ld d,#0
	jp next

put:	ld l,a
	ld h,#0
	add hl,de
	pop de
	ld (hl),e
	inc hl
	ld (hl),d
	pop de
	jp next

put_byte:
	ld l,a
	ld h,#0
	add hl,de
	pop de
	ld (hl),e
	pop de
	jp next

copy:	ex de,hl
	pop de
	ld a,(bc)
	inc bc
	push bc
	ld c,a
	ld b,#0
	ldir
	pop bc
	jr drop

duplicate:
	push de
	jp next

fetch_word:
	ld a,(bc)
	ld l,a
	inc bc
	ld a,(bc)
	ld h,a
	inc bc
	ret

; ---- Jumps ----

; Compares HL with DE, and leaves NZ if that meets the condition in A.
compare:
	bit UNSIGNED_CONDITION,a
	jr nz,2$
	or a,a
	sbc hl,de
	jr z,4$
	jp po,1$
	jp p,3$
	jr 5$
1$:	jp m,3$
	jr 5$
2$:	or a,a
	sbc hl,de
	jr z,4$
	jr nc,5$
3$:	and a,#1
	ret
4$:	and a,#2
	ret
5$:	and a,#4
	ret

test:	pop hl
	ld a,(bc)
	inc bc
	call compare
	ld de,#0
	jp z,next
	inc e
	jp next

if_zero:
	ld a,d
	or a,e
	pop de
	jr z,jump
stay:	inc bc
	jp next

if_not_zero:
	ld a,d
	or a,e
	jr decide

branch:	pop hl
	call compare
decide:	pop de
	jr z,stay
jump:	ld a,(bc)
	inc bc
	ld l,a
	rla
	sbc a,a
	ld h,a
	add hl,bc
go_on:	ld b,h
	ld c,l
	jp next

jump_far:
	call fetch_word
	jr go_on

; ---- Arithmetic ----

add_constant:
	ld l,a
	ld h,#0
	add hl,de
	ex de,hl
	jp next

add_words:
	pop hl
	add hl,de
	ex de,hl
	jp next

negate:	ld hl,#0
	push hl
subtract:
	pop hl
	or a,a
	sbc hl,de
	ex de,hl
	jp next

to_signed_byte:
	ld a,e
	rla
	sbc a,a
	ld d,a
	jp next

and_words:
	pop hl
	ld a,l
	and a,e
	ld e,a
	ld a,h
	and a,d
	ld d,a
	jp next

or_words:
	pop hl
	ld a,l
	or a,e
	ld e,a
	ld a,h
	or a,d
	ld d,a
	jp next

xor_words:
	pop hl
	ld a,l
	xor a,e
	ld e,a
	ld a,h
	xor a,d
	ld d,a
	jp next

shift_left:
	pop hl
	inc e
	jr 2$
1$:	add hl,hl
2$:	dec e
	jr nz,1$
	ex de,hl
	jp next

shift_right:
	ld a,e
	pop de
	inc a
1$:	dec a
	jp z,next
	sra d
	rr e
	jr 1$

shift_right_unsigned:
	ld a,e
	pop de
	inc a
1$:	dec a
	jp z,next
	srl d
	rr e
	jr 1$

; SDCC's own routines take HL and DE, and answer in DE.
multiply:
	ld iy,#__mulint
	jr by_routine
divide:	ld iy,#__divsint
	jr by_routine
divide_unsigned:
	ld iy,#__divuint
	jr by_routine
modulo:	ld iy,#__modsint
	jr by_routine
modulo_unsigned:
	ld iy,#__moduint
by_routine:
	pop hl
	push bc
	call jump_to_iy
	pop bc
	jp next

; ---- Calls within p-code ----

call_pcode:
	call fetch_word
	push de
; Starts the function at HL. All its arguments are on the stack.
invoke:	push bc
	pop iy
	ld b,h
	ld c,l
	ld a,(bc)
	rrca
	rrca
	rrca
	and a,#0x1E
	ld l,a
	ld h,#0
	add hl,sp
	ex de,hl
	ld a,(bc)
	inc bc
	and a,#0x0F
	jr z,2$
	cp a,#WIDE
	jr nz,1$
	ld a,(bc)
	inc bc
1$:	add a,a
	neg
	ld l,a
	ld h,#0xFF
	add hl,sp
	ld sp,hl
2$:	push iy
	push de
	ex (sp),ix
	jp next

return:	pop hl			; what DE held when the result was pushed
	pop hl
	pop bc
	ld sp,ix
	push hl
	pop ix
	jp next

return_nothing:
	pop hl
	pop bc
	ld sp,ix
	push hl
	pop ix
	pop de
	jp next

; ---- Calls to machine code ----

; A function that only calls vtgi_pcode_enter is started directly.
call_pointer:
	ld h,d
	ld l,e
	ld a,(hl)
	cp a,#CALL_OPCODE
	jr nz,call_machine
	inc hl
	ld a,(hl)
	cp a,#<vtgi_pcode_enter
	jr nz,call_machine
	inc hl
	ld a,(hl)
	cp a,#>vtgi_pcode_enter
	jr nz,call_machine
	inc hl
	inc hl
	inc bc
	jr invoke

call_machine:
	push de
	pop iy
	ld hl,#0
	add hl,sp		; the last argument
	ld a,(bc)
	push bc
	push ix
	ld c,a
	rrca
	and a,#0x1F
1$:	srl a
	jr z,3$
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	jr nc,2$
	ld d,e
	push de
	inc sp
	jr 1$
2$:	push de
	jr 1$
3$:	bit SECOND_IN_REGISTER,c
	jr z,4$
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
4$:	push hl
	pop ix			; the first argument; every function keeps IX
	ld l,0(ix)
	ld h,1(ix)
	ld a,l
	call jump_to_iy
	push ix
	pop hl
	pop ix
	pop bc
	ld sp,hl
	pop hl
	ld l,a
	ld a,(bc)
	inc bc
	or a,a
	jp m,drop
	bit RETURNS_BYTE,a
	jp z,next
	ld e,l
	jp to_byte

jump_to_iy:
	jp (iy)

; ---- Calls from machine code ----

; The description of the arguments follows the call, and then comes the function.
vtgi_pcode_enter::
	pop iy
	bit FIRST_IS_BYTE,0(iy)
	jr z,1$
	ld l,a
	ld h,#0
1$:	push ix
	push hl			; room for the end of the caller's arguments
	ld ix,#0
	add ix,sp
	push hl			; a word for return_nothing to pop
	push hl
	ld a,0(iy)
	rrca
	jr nc,2$
	push de
2$:	push ix
	pop hl
	ld de,#6
	add hl,de
	and a,#0x3F
3$:	srl a
	jr z,5$
	ld e,(hl)
	inc hl
	ld d,#0
	jr c,4$
	ld d,(hl)
	inc hl
4$:	push de
	jr 3$
5$:	ld 0(ix),l
	ld 1(ix),h
	push iy
	pop hl
	inc hl
	ld bc,#leaving
	jp invoke

leaving:
	.db FIRST_SINGLE

leave:	ld sp,ix
	pop hl
	pop ix
	pop iy
	ld sp,hl
	ld a,e			; a byte is returned in A
	jp (iy)
