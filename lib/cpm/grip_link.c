/* A GRIP on the ECB bus: a status port, and the data port above it. */
#include "core/driver/bytes.h"
#include "core/link/link_timeout.h"
#include "wait.h"

#include <string.h>
#include <vintgfx/cpm.h>

#define CAN_WRITE 0x40
#define CAN_READ 0x80

/* A look at the status takes roughly 250 T-states. */
#define LOOKS_PER_MILLISECOND 16

#define BASE(link) (((const vtgx_grip_bus *)(link))->base)

/* grip_bus.s */
extern unsigned vtgi_grip_bus_status;
void vtgi_grip_bus_send(uint8_t byte);
int vtgi_grip_bus_receive(unsigned milliseconds);

static void send(vtgx_link *link, uint8_t byte)
{
    link->poll(link, BASE(link), CAN_WRITE, CAN_WRITE);
    link->write(link, BASE(link) + 1U, byte);
}

static uint8_t wait_for(vtgx_link *link, uint8_t flag, unsigned milliseconds)
{
    uint8_t looks;

    do {
        for (looks = LOOKS_PER_MILLISECOND; looks; looks--)
            if (vtgi_port_read(link, BASE(link)) & flag)
                return 1;
    } while (milliseconds-- && !link->status);
    return 0;
}

static int receive(vtgx_link *link, unsigned milliseconds)
{
    /* No conditional operator: SDCC 4.2 would narrow it to a signed byte. */
    if (!wait_for(link, CAN_READ, milliseconds))
        return -1;
    return vtgi_port_read(link, BASE(link) + 1U);
}

static int pause(vtgx_link *link, unsigned milliseconds)
{
    (void)link;
    vtgi_cpm_wait(milliseconds);
    return 1;
}

static void connect(void);

static const vtgi_own_link own = {connect, NULL};
static const vtgx_link ecb = {vtgi_port_write, vtgi_port_read, vtgi_port_poll, send,
                              receive,         pause,          NULL,           NULL,
                              VTGX_OK,         {(void *)&own}};

/* The program may have put functions of its own in the link, and a timeout does so too. */
static void connect(void)
{
    if (memcmp(g->link, &ecb, offsetof(vtgx_link, pause)))
        return;
    vtgi_grip_bus_status = BASE(g->link);
    vtgi_sender = vtgi_grip_bus_send;
    vtgi_receiver = vtgi_grip_bus_receive;
}

void vtgx_cpm_grip_link(vtgx_grip_bus *bus, uint8_t base)
{
    memcpy(&bus->link, &ecb, sizeof ecb);
    bus->base = base;
}
