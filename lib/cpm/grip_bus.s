; A GRIP on the ECB bus: the functions of its link, and the quick ways for vtgi_sender and
; vtgi_receiver. Those look at the status for about two milliseconds, and leave longer waits and
; their limits to the link.
	.module grip_bus
	.include "core/driver/layout.inc"
	.area _VTGI

_vtgi_grip_bus_status::		; the port's address; the data port follows it
	.ds 2

	.area _CODE

CAN_WRITE = 0x40
LOOKS_PER_MILLISECOND = 105	; of 38 T-states

; DE = the status port of the link in HL, whose base follows it. Leaves B = 0.
status_port:
	push hl
	ld bc,#LINK_SIZE
	add hl,bc
	ld e,(hl)
	ld d,b
	pop hl
	ret

_vtgi_grip_link_send::		; HL: the link; the byte stays on the stack for its `write`
	call status_port
	push hl
	push de
	ld c,#LINK_POLL
	push hl
	ld hl,#CAN_WRITE*0x100+CAN_WRITE
	ex (sp),hl
	call vtgi_call_link
	pop de
	pop hl
	inc de
	ld bc,#LINK_WRITE
	jp vtgi_call_link

_vtgi_grip_link_receive::	; HL: the link, DE: the milliseconds
	push de
	call status_port
	ld c,#LINK_STATUS
	add hl,bc
	ld a,(hl)
	pop hl
	or a,a
	jr nz,nothing
	ld c,e
millisecond:
	ld e,#LOOKS_PER_MILLISECOND
look:	in a,(c)
	jp m,take
	dec e
	jr nz,look
	ld a,h
	or a,l
	dec hl
	jr nz,millisecond
nothing:
	ld de,#-1
	ret

_vtgi_grip_link_pause::		; DE: the milliseconds
	ex de,hl
	call _vtgi_cpm_wait
	ld de,#1
	ret

_vtgi_grip_bus_send::		; the byte in A
	ld bc,(_vtgi_grip_bus_status)
	ld l,a
	ld h,b			; 0, for 256 looks
writable:
	in a,(c)
	and a,#CAN_WRITE
	jr z,full
	inc c
	out (c),l
	ret
full:	dec h
	jr nz,writable
	ld a,l
	call _vtgi_send_by_link
	jp _vtgi_check_link	; a link that has timed out is no longer used directly

_vtgi_grip_bus_receive::	; the milliseconds in HL
	ld bc,(_vtgi_grip_bus_status)
	ld d,b
readable:
	in a,(c)
	jp p,empty		; bit 7: a byte waits
take:	inc c
	in e,(c)
	ld d,b
	ret
empty:	dec d
	jr nz,readable
	jp _vtgi_receive_by_link
