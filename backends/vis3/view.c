/* Zoom, pan and the second window: what the GDC's two display areas show. */
#include "chip.h"

#define LONGEST_AREA 0x3FF

#if VTGI_SMALL_MACHINE
#define send_area(g, ...) send_area(__VA_ARGS__)
#define await_frame(g) await_frame()
#define send_areas(g) send_areas()
#endif

static int at_most(int value, int limit)
{
    return value < limit ? value : limit;
}

/* An area of `lines` lines at the top of a window that is `rows` high and shows `corner`. */
static void send_area(VTGI_CONTEXT, const vtgx_point *corner, unsigned rows, unsigned lines)
{
    unsigned zoom = (VIS3->zoom >> 4) + 1U;
    int last_column = (int)((VIS3_WIDTH - 1) / zoom);
    int last_row = (int)((rows - 1) / zoom);
    VIS3_FIGURE;

    figure->start.x = at_most(corner->x, g->info.memory_width - 1 - last_column);
    figure->start.y = at_most(corner->y + last_row, g->info.memory_height - 1);
    lines = lines << 4 | vtgi_vis3_address(g, figure);
    vtgi_vis3_word(g, lines);
}

/* The GDC shows only its vertical sync, which comes three lines after the blank begins. */
int vtgi_vis3_wait_blank(VTGI_CONTEXT)
{
    vtgi_vis3_flush(g);
    VIS3_AWAIT(g, GDC_VERTICAL_SYNC, 0);
    VIS3_AWAIT(g, GDC_VERTICAL_SYNC, GDC_VERTICAL_SYNC);
    return 1;
}

/* Just after vertical sync, so that no frame shows half of the change. */
static void await_frame(VTGI_CONTEXT)
{
    vtgi_vis3_settle(g);
    VIS3_AWAIT(g, GDC_VERTICAL_SYNC, GDC_VERTICAL_SYNC);
    VIS3_AWAIT(g, GDC_VERTICAL_SYNC, 0);
}

static void send_areas(VTGI_CONTEXT)
{
    unsigned rows = (unsigned)VIS3->split_rows;

    vtgi_vis3_command(g, GDC_PRAM);
    if (rows < VIS3_HEIGHT)
        send_area(g, &VIS3->pan, VIS3_HEIGHT, rows ? VIS3_HEIGHT - rows : LONGEST_AREA);
    if (rows)
        send_area(g, &VIS3->split, rows, LONGEST_AREA);
}

/* The GDC repeats lines and slows its fetches; the card has to slow its dot clock to match. */
void vtgi_vis3_zoom(VTGI_CONTEXT, uint8_t factor)
{
    uint8_t bits = (uint8_t)((factor - 1) << 4);

    if (bits == (VIS3->zoom & 0xF0))
        return;
    await_frame(g);
    vtgi_vis3_set_zoom(g, 0xF000U | bits);
    VIS3_OUT(g, VIS3_ZOOM, bits);
    send_areas(g);
}

void vtgi_vis3_pan(VTGI_CONTEXT, int x, int y)
{
    VIS3->pan.x = x;
    VIS3->pan.y = y;
    await_frame(g);
    send_areas(g);
}

void vtgi_vis3_split(VTGI_CONTEXT, int rows, int x, int y)
{
    VIS3->split_rows = rows;
    VIS3->split.x = x;
    VIS3->split.y = y;
    await_frame(g);
    send_areas(g);
}
