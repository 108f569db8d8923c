/* Only a driver knows what a call costs on its wire, so the filter tries its choices on one. */
#include "buffered.h"

#include <stdlib.h>

static void count_byte(vtgx_link *link, uint8_t byte)
{
    (void)byte;
    ((vtgi_meter *)link)->count++;
}

static void count_write(vtgx_link *link, unsigned address, uint8_t value)
{
    (void)address;
    count_byte(link, value);
}

static uint8_t count_read(vtgx_link *link, unsigned address)
{
    count_write(link, address, 0);
    return 0;
}

static void count_poll(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    count_write(link, address, mask & wanted);
}

bool vtgi_meter_open(vtgi_meter *meter, const vtgi_device *device, vtgi_spec *spec)
{
    if (device->output == VTGI_OUTPUT_PNG)
        return true;
    /* With no `pause` the driver pads, so that waiting is counted too. */
    meter->link = (vtgx_link){
        .write = count_write, .read = count_read, .poll = count_poll, .send = count_byte};
    meter->device = device;
    meter->board = calloc(1, device->board_size);
    if (!meter->board)
        return false;
    device->open(&meter->g, meter->board, &meter->link, spec);
    return meter->g.driver != NULL;
}

void vtgi_meter_release(vtgi_meter *meter)
{
    if (meter->board && meter->device->release)
        meter->device->release(meter->board);
    free(meter->board);
}

uint64_t vtgi_meter_read(vtgi_meter *meter)
{
    vtgx_flush(&meter->g);
    uint64_t count = meter->count;
    meter->count = 0;
    return count;
}
