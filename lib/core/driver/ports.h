/* A port-driven board's way to its link. */
#ifndef VTGI_DRIVER_PORTS_H
#define VTGI_DRIVER_PORTS_H

#include "core/driver/context.h"

/* SDCC passes two words in registers and all else on the stack, so two bytes go as one word. */
#define VTGI_PAIR(high, low) ((unsigned)(uint8_t)(high) << 8 | (uint8_t)(low))
#define VTGI_HIGH(pair) ((uint8_t)((unsigned)(pair) >> 8))
#define VTGI_LOW(pair) ((uint8_t)(pair))

#if VTGI_SMALL_MACHINE

/*
 * 1 while the link is the library's own port link and has not timed out. Assembly may then use
 * the ports itself, but leaves it to vtgi_poll() to wait. vtgi_check_ports() sets it, and is made
 * to be a driver's `resume`.
 */
extern uint8_t vtgi_direct_ports;
void vtgi_check_ports(void);

/* In this order SDCC passes both in registers. */
#define vtgi_out(g, address, value) vtgi_out(value, address)
#define vtgi_in(g, address) vtgi_in(address)
#define vtgi_poll(g, address, mask_and_wanted) vtgi_poll(address, mask_and_wanted)

void vtgi_out(VTGI_CONTEXT, unsigned address, uint8_t value);
uint8_t vtgi_in(VTGI_CONTEXT, unsigned address);
/* Takes VTGI_PAIR(mask, wanted). */
void vtgi_poll(VTGI_CONTEXT, unsigned address, unsigned mask_and_wanted);

#else

#define vtgi_out(g, address, value) ((g)->link->write((g)->link, address, value))
#define vtgi_in(g, address) ((g)->link->read((g)->link, address))
#define vtgi_poll(g, address, pair)                                                                \
    ((g)->link->poll((g)->link, address, VTGI_HIGH(pair), VTGI_LOW(pair)))

#endif

#endif
