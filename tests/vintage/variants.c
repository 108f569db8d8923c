/*
 * The options and links that the drivers' assembly treats apart. -DDEVICE_name chooses the driver
 * and the one argument, a letter, the variant. On a host the argument is the device.
 */
#include <string.h>

#include "scene.h"

#ifdef __SDCC
#include <vintgfx/cpm.h>

static __at(0x5D) const char first_file_name[1];
static vtgx context;
static vtgx_grip_bus bus;

#if defined(DEVICE_grip)
#include <vintgfx/grip.h>

static void (*send_on_bus)(vtgx_link *link, uint8_t byte);

static void send_by_own(vtgx_link *link, uint8_t byte)
{
    send_on_bus(link, byte);
}

static void open_variant(char variant)
{
    static vtgx_grip board;

    vtgx_cpm_grip_link(&bus, VTGX_GRIP_BUS_BASE);
    send_on_bus = bus.link.send;
    if (variant == 'O')
        bus.link.send = send_by_own;
    if (variant == 'C') {
        vtgx_cpm_console_link(&bus.link);
        vtgx_grip5_init(&context, &board, &bus.link, VTGX_GRIP_COLOR);
    } else {
        vtgx_grip4_init(&context, &board, &bus.link, variant == 'I' ? VTGX_GRIP_INTERLACE : 0);
    }
}

#elif defined(DEVICE_vis3)
#include <vintgfx/vis3.h>

static void (*write_port)(vtgx_link *link, unsigned address, uint8_t value);

static void write_by_own(vtgx_link *link, unsigned address, uint8_t value)
{
    write_port(link, address, value);
}

static void open_variant(char variant)
{
    static vtgx_vis3 board;

    vtgx_cpm_port_link(&bus.link);
    write_port = bus.link.write;
    if (variant == 'O')
        bus.link.write = write_by_own;
    vtgx_vis3_init(&context, &board, &bus.link, variant == 'M' ? 0x40 : VTGX_VIS3_BASE,
                   variant == 'M' ? VTGX_VIS3_256K : 0);
    vtgx_vis3_dma(&context, variant == 'D');
}

#elif defined(DEVICE_tek)
#include <vintgfx/tek.h>

static void open_variant(char variant)
{
    static vtgx_tek board;

    vtgx_cpm_console_link(&bus.link);
    if (variant == 'L')
        vtgx_tek4014_init(&context, &board, &bus.link, 9600, 0);
    else
        vtgx_tek4010_init(&context, &board, &bus.link, 4800, VTGX_TEK_KERMIT);
}
#endif
#endif

enum {
    WIDTH = 27,
    HEIGHT = 13
};

static void draw_pixels(vtgx *g)
{
    static uint8_t block[WIDTH * HEIGHT], scratch[512];
    const vtgx_info *info = vtgx_get_info(g);
    int i, top = info->memory_height - HEIGHT;

    for (i = 0; i < WIDTH * HEIGHT; i++)
        block[i] = (uint8_t)(i % 7 < 3 ? info->colors - 1 : i * 5 % 11 % info->colors);
    vtgx_put_block(g, 13, 3, WIDTH, HEIGHT, block);
    vtgx_put_bitmap(g, -3, 30, 21, 9, (const uint8_t *)"The bits of any text will do");
    if (vtgx_support(g, VTGX_FEATURE_READBACK) == VTGX_ABSENT)
        return;
    vtgx_put_block(g, 301, top, WIDTH, HEIGHT, block);
    memset(block, 0, sizeof block);
    vtgx_get_block(g, 301, top, WIDTH, HEIGHT, block);
    vtgx_put_block(g, 50, 5, WIDTH, HEIGHT, block);
    vtgx_scratch(g, scratch, sizeof scratch);
    vtgx_rect(g, 45, 1, 83, 21);
    vtgx_flood(g, 46, 2);
}

static int draw(vtgx *g)
{
    draw_pixels(g);
    vtgx_board_font(g, 0, 0);
    vtgx_text(g, 93, 13, "[Gr\303\266\303\237e]  \303\276#2");
    vtgx_cell_font(g, 0, 0);
    scene_draw(g, 5, 25);
    return vtgx_close(g);
}

#ifdef __SDCC
int main(void)
{
    open_variant(first_file_name[0]);
    return draw(&context);
}
#else
int main(int count, char **arguments)
{
    return count == 2 ? draw(vtgx_open(arguments[1], "-")) : 1;
}
#endif
