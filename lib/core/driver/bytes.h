/* A terminal's way to its link. */
#ifndef VTGI_DRIVER_BYTES_H
#define VTGI_DRIVER_BYTES_H

#include "core/driver/context.h"

/* What the library's own links for CP/M tell a driver about themselves. */
typedef struct vtgi_own_link {
    /* May point vtgi_sender and vtgi_receiver at quicker routines for g->link. */
    void (*connect)(void);
    /*
     * Only the console has this. It may lose bit 7, and it may lead to a bus, where padding takes
     * no time. So it can wait, but unlike `pause` it cannot tell that all bytes have left.
     */
    void (*wait)(unsigned milliseconds);
} vtgi_own_link;

/* Such a link keeps its vtgi_own_link here. Every other has NULL. */
#define VTGI_OWN_LINK(link) ((link)->reserved[0])

#if VTGI_SMALL_MACHINE

extern void (*vtgi_sender)(uint8_t byte);
extern int (*vtgi_receiver)(unsigned milliseconds);

/* Chooses those two, and is made to be a driver's `resume`. */
void vtgi_check_link(void);

/* What they are for any link. */
void vtgi_send_by_link(uint8_t byte);
int vtgi_receive_by_link(unsigned milliseconds);

#define vtgi_send(g, byte) vtgi_send(byte)
#define vtgi_receive(g, milliseconds) vtgi_receiver(milliseconds)

void vtgi_send(VTGI_CONTEXT, uint8_t byte);

#else

#define vtgi_send(g, byte) ((g)->link->send((g)->link, byte))
#define vtgi_receive(g, milliseconds) ((g)->link->receive((g)->link, milliseconds))

#endif

#endif
