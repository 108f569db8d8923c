/*
 * Ready links for a Z80 under CP/M 2.2. Each call fills in a link that the program owns.
 * Waits are counted in loops for a 4 MHz CPU.
 */
#ifndef VINTGFX_CPM_H
#define VINTGFX_CPM_H

#include <vintgfx/link.h>

/* I/O ports, with all 16 address lines driven. A poll gives up after about six seconds. */
void VTGX_API vtgx_cpm_port_link(vtgx_link *link) VTGX_CALL;

/*
 * The console, through BDOS function 6. It counts as a line of seven bits, since many systems clear
 * bit 7. FDh to FFh, which the BDOS would take for requests, fail the link with VTGX_ERROR_IO.
 */
void VTGX_API vtgx_cpm_console_link(vtgx_link *link) VTGX_CALL;

/* The punch device. It only sends, because CP/M 2.2 cannot put a limit on a wait for the reader. */
void VTGX_API vtgx_cpm_aux_link(vtgx_link *link) VTGX_CALL;

#define VTGX_GRIP_BUS_BASE 0xC0

typedef struct vtgx_grip_bus {
    vtgx_link link;
    uint8_t base;
} vtgx_grip_bus;

/* GRIP on the ECB bus: status at `base`, data one above. Give `&bus->link` to the driver. */
void VTGX_API vtgx_cpm_grip_link(vtgx_grip_bus *bus, uint8_t base) VTGX_CALL;

/* Calls the BDOS and returns its HL. */
unsigned VTGX_API vtgx_cpm_bdos(uint8_t function, unsigned argument) VTGX_CALL;

#endif
