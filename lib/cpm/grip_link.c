/* A GRIP on the ECB bus: a status port, and the data port above it. */
#include "core/driver/bytes.h"
#include "core/link/link_timeout.h"

#include <string.h>
#include <vintgfx/cpm.h>

/* grip_bus.s has the link's functions, and the quick ways past them. */
void vtgi_grip_link_send(vtgx_link *link, uint8_t byte);
int vtgi_grip_link_receive(vtgx_link *link, unsigned milliseconds);
int vtgi_grip_link_pause(vtgx_link *link, unsigned milliseconds);
extern unsigned vtgi_grip_bus_status;
void vtgi_grip_bus_send(uint8_t byte);
int vtgi_grip_bus_receive(unsigned milliseconds);

static void connect(void);

static const vtgi_own_link own = {connect, NULL};
static const vtgx_link ecb = {vtgi_port_write,
                              vtgi_port_read,
                              vtgi_port_poll,
                              vtgi_grip_link_send,
                              vtgi_grip_link_receive,
                              vtgi_grip_link_pause,
                              NULL,
                              NULL,
                              VTGX_OK,
                              {(void *)&own}};

/* The program may have put functions of its own in the link, and a timeout does so too. */
static void connect(void)
{
    if (memcmp(g->link, &ecb, offsetof(vtgx_link, pause)))
        return;
    vtgi_grip_bus_status = ((const vtgx_grip_bus *)g->link)->base;
    vtgi_sender = vtgi_grip_bus_send;
    vtgi_receiver = vtgi_grip_bus_receive;
}

void vtgx_cpm_grip_link(vtgx_grip_bus *bus, uint8_t base)
{
    memcpy(&bus->link, &ecb, sizeof ecb);
    bus->base = base;
}
