#include "bench.h"

#define SIDE 16

static uint8_t block[SIDE * SIDE];

static void flood(void)
{
    static unsigned char scratch[512];

    vtgx_scratch(g, scratch, sizeof scratch);
    vtgx_rect(g, 99, 49, 200, 150);
    EACH vtgx_flood(g, 150, 100);
}

static void get_pixel(void)
{
    EACH vtgx_get_pixel(g, x, y);
}

static void bitmap(void)
{
    static const uint8_t ball[] = {0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C};

    EACH vtgx_put_bitmap(g, x, y, 8, 8, ball);
}

static void put_block(void)
{
    for (x = 0; x < SIDE * SIDE; x++)
        block[x] = (uint8_t)(x / 5 & 3);
    EACH vtgx_put_block(g, x, y, SIDE, SIDE, block);
}

static void get_block(void)
{
    EACH vtgx_get_block(g, x, y, SIDE, SIDE, block);
}

void (*const cases[])(void) = {flood, get_pixel, bitmap, put_block, get_block};
