; The console link's quick way, for vtgi_sender. The link itself refuses what the BDOS cannot send.
	.module console_send
	.area _CODE

FIRST_REQUEST = 0xFD
DIRECT_CONSOLE = 6

_vtgi_console_send::		; the byte in A
	cp a,#FIRST_REQUEST
	jp nc,_vtgi_send_by_link
	ld e,a
	ld c,#DIRECT_CONSOLE
	push ix
	call 5
	pop ix
	ret
