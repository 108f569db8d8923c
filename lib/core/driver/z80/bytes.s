; The functions of ../bytes.c.
	.module bytes
	.include "core/driver/layout.inc"
	.area _CODE

_vtgi_send_by_link::		; A: the byte, which the link takes from the stack
	pop hl
	push af
	inc sp
	push hl
	ld bc,#LINK_SEND
	jr call_link

_vtgi_receive_by_link::		; HL: the milliseconds
	ex de,hl
	ld bc,#LINK_RECEIVE
call_link:
	ld hl,(_vtgi_context+G_LINK)

; Goes to the function at offset BC of the link in HL. Keeps DE.
vtgi_call_link::
	push hl
	call member
	ex (sp),hl
	ret

_vtgi_check_link::
	ld hl,#_vtgi_send_by_link
	ld (_vtgi_sender),hl
	ld hl,#_vtgi_receive_by_link
	ld (_vtgi_receiver),hl
	ld hl,(_vtgi_context+G_LINK)
	ld bc,#LINK_OWN
	call member
	or a,h
	ret z
	ld c,b			; `connect` comes first
	call member
	jp (hl)

_vtgi_send::
	ld hl,(_vtgi_sender)
	jp (hl)

member:	add hl,bc
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	ret

	.area _VTGI
_vtgi_sender::
	.ds 2
_vtgi_receiver::
	.ds 2
