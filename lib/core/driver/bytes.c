/* Bytes through the current context's link. */
#include "core/driver/bytes.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE

void (*vtgi_sender)(uint8_t byte);
int (*vtgi_receiver)(unsigned milliseconds);

void vtgi_send(VTGI_CONTEXT, uint8_t byte)
{
    vtgi_sender(byte);
}

void vtgi_send_by_link(uint8_t byte)
{
    g->link->send(g->link, byte);
}

int vtgi_receive_by_link(unsigned milliseconds)
{
    return g->link->receive(g->link, milliseconds);
}

void vtgi_check_link(void)
{
    const vtgi_own_link *own = VTGI_OWN_LINK(g->link);

    vtgi_sender = vtgi_send_by_link;
    vtgi_receiver = vtgi_receive_by_link;
    if (own)
        own->connect();
}

#endif
