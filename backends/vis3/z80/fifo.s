; The twin of ../fifo.c.
;
; Between `open` and the end of a routine, BC is the parameter port and HL points at the number of
; bytes that may be written to it at once. For any link but the library's own that number is always
; 0, so that each byte goes through vtgi_vis3_queue().
	.module vis3_fifo
	.include "vis3/z80/figure.inc"

TOP_ROW = 287
FIFO_SIZE = 16
FIFO_BITS = 0x06
FIFO_EMPTY = 0x04
AREA = 0x10
GDC_CURS = 0x49
GDC_MASK = 0x4A
GDC_FIGS = 0x4C
GDC_GCHRD = 0x68
GDC_FIGD = 0x6C

; Writes A to the port BC. Keeps BC and DE.
	.macro PUT
	dec (hl)
	call m,refill
	out (c),a
	.endm

	.macro COMMAND code
	ld a,#code
	dec c
	PUT
	inc c
	.endm

	.area _VTGI
no_room:
	.ds 1

	.area _CODE

; Keeps DE.
open:	ld a,(_vtgi_vis3_board+BASE)
	inc a
	ld c,a
	ld b,#0
counter:
	ld hl,#_vtgi_vis3_board+ROOM
	ld a,(_vtgi_direct_ports)
	or a,a
	ret nz
	ld hl,#no_room
	ld (hl),a
	ret

; Follows a PUT that found no room, and returns to its `out`, or past it if the link has the byte.
refill:	inc (hl)
	push af
	ld a,(_vtgi_direct_ports)
	or a,a
	jr z,by_link
	push bc
	set 0,c			; the status
	in a,(c)
	pop bc
	and a,#FIFO_BITS
	cp a,#FIFO_EMPTY
	jr nz,by_link
	ld (hl),#FIFO_SIZE-1
	pop af
	ret
by_link:
	pop af
	push bc
	push de
	ld l,a
	ld a,c
	and a,#1
	ld h,a
	call _vtgi_vis3_queue
	pop de
	pop bc
	pop hl
	inc hl
	inc hl
	push hl
	jr counter		; a link that has timed out is no longer used directly

_vtgi_vis3_command::		; A: the code
	ld e,a
	call open
	dec c
	jr last

_vtgi_vis3_word::		; HL: the value
	ex de,hl
	call open
word:	ld a,e
	PUT
	ld e,d
	jr last

_vtgi_vis3_byte::		; A: the value
	ld e,a
	call open
last:	ld a,e
	PUT
	ret

_vtgi_vis3_bytes::		; HL: the values, E: the count
	ld a,e
	push af
	ex de,hl
	call open
	pop af
next_byte:
	push af
	ld a,(de)
	inc de
	PUT
	pop af
	dec a
	jr nz,next_byte
	ret

; The address of the start's word: bits 17-16 in A, and the rest in DE.
locate:	ld hl,#TOP_ROW
	ld de,(_vtgi_vis3_shared_figure+START_Y)
	or a,a
	sbc hl,de		; the line, which is negative above the screen
	ld de,(_vtgi_vis3_shared_figure+START_X)
	srl d
	rr e
	srl d
	rr e			; the word in it, below 256
	ld a,(_vtgi_vis3_board+FLAGS)
	and a,#2
	jr nz,large
	sla e			; 128 words to a line
	sra h
	rr l
	rr e
	jr located
large:	ld a,e			; 255 words: 256 * line + word - line
	sub a,l
	ld e,a
	ld a,l
	sbc a,h
	ld d,a
	ld a,h
	ld l,#0
	bit 7,h
	jr z,on_screen
	dec l
on_screen:
	sbc a,l
	ld h,a
	ld l,d
located:
	ld d,l
	ld a,h
	and a,#3
	ret

_vtgi_vis3_address::
	call locate
	push af
	call open
	call word
	pop af
	ret

_vtgi_vis3_cursor::		; leaves the FIFO open
	call locate
	push af
	call open
	COMMAND GDC_CURS
	ld a,e
	PUT
	ld a,d
	PUT
	pop af
	PUT
	COMMAND GDC_MASK
	ld de,(_vtgi_vis3_shared_figure+MASK)
	ld a,d
	or a,e
	jp nz,word
	ld a,(_vtgi_vis3_shared_figure+START_X)
	ld e,#0x11
	rrca
	jr nc,even
	ld e,#0x22
even:	rrca
	ld a,e
	jr nc,pixel
	rlca
	rlca
pixel:	ld e,a
	PUT
	ld a,e
	PUT
	ret

_vtgi_vis3_run::
	call _vtgi_vis3_cursor
	ld a,(_vtgi_vis3_shared_figure+TYPE)
	and a,#AREA
	ld a,#GDC_FIGD
	jr z,chosen
	ld a,#GDC_GCHRD
chosen:	push af
	jr describe

_vtgi_vis3_describe::		; A: the command
	push af
	call open
describe:
	COMMAND GDC_FIGS
	ld de,#_vtgi_vis3_shared_figure+TYPE
	ld a,(de)
	inc de
	PUT
	ld a,(de)
	or a,a
	jr z,described
next_value:
	push af
	inc de
	ld a,(de)
	PUT
	inc de
	ld a,(de)
	and a,#0x3F
	PUT
	pop af
	dec a
	jr nz,next_value
described:
	pop af
	dec c
	PUT
	ret
