; The quick ways of a GRIP's bus link, for vtgi_sender and vtgi_receiver. They look at the status
; for about two milliseconds, and leave longer waits and their limits to the link.
	.module grip_bus
	.area _VTGI

_vtgi_grip_bus_status::		; the port's address; the data port follows it
	.ds 2

	.area _CODE

CAN_WRITE = 0x40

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
	inc c
	in e,(c)
	ld d,b
	ret
empty:	dec d
	jr nz,readable
	jp _vtgi_receive_by_link
