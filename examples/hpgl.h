/*
 * A whole device made from the public headers: an HP-GL pen plotter with seven pens. It is portable
 * C89, like the built-in drivers. plotter.c draws with it, and docs/adding-a-board.md explains it.
 *
 *     IN;     start                       SPn;    take pen n, or with 0 put it away
 *     PUx,y;  lift the pen and move       PDx,y;  lower it and draw; PD; makes a dot
 *     CIr;    circle about the pen        PG;     new sheet
 */
#ifndef EXAMPLE_HPGL_H
#define EXAMPLE_HPGL_H

#include <vintgfx/driver.h>

/* A pixel is as wide as a pen's line: 0.25 mm. The picture fits both A4 and Letter. */
#define HPGL_UNITS_PER_PIXEL 10
#define HPGL_WIDTH 1000
#define HPGL_HEIGHT 720
#define HPGL_PENS 7

typedef struct hpgl_plotter {
    vtgx_point at; /* while the pen is down */
    uint8_t pen, pen_is_down, sheet_is_used;
} hpgl_plotter;

static void hpgl_send(vtgx *g, const char *text)
{
    while (*text)
        g->link->send(g->link, (uint8_t)*text++);
}

static void hpgl_send_number(vtgx *g, unsigned number)
{
    if (number > 9)
        hpgl_send_number(g, number / 10);
    g->link->send(g->link, (uint8_t)('0' + number % 10));
}

/* The core has clipped, so no coordinate is negative or off the paper. */
static void hpgl_go(vtgx *g, int x, int y, uint8_t down)
{
    hpgl_plotter *plotter = (hpgl_plotter *)g->board;

    hpgl_send(g, down ? "PD" : "PU");
    if (!down || x != plotter->at.x || y != plotter->at.y) {
        hpgl_send_number(g, (unsigned)x * HPGL_UNITS_PER_PIXEL);
        hpgl_send(g, ",");
        hpgl_send_number(g, (unsigned)y * HPGL_UNITS_PER_PIXEL);
    }
    hpgl_send(g, ";");
    plotter->at.x = x;
    plotter->at.y = y;
    plotter->pen_is_down = down;
}

/* A pen that rests on the paper blots it. */
static void hpgl_lift(vtgx *g)
{
    hpgl_plotter *plotter = (hpgl_plotter *)g->board;

    if (plotter->pen_is_down)
        hpgl_send(g, "PU;");
    plotter->pen_is_down = 0;
}

static void hpgl_start_at(vtgx *g, int x, int y)
{
    hpgl_plotter *plotter = (hpgl_plotter *)g->board;

    if (plotter->pen != g->color) {
        hpgl_lift(g);
        hpgl_send(g, "SP");
        hpgl_send_number(g, g->color);
        hpgl_send(g, ";");
        plotter->pen = g->color;
    }
    if (!plotter->pen_is_down || plotter->at.x != x || plotter->at.y != y)
        hpgl_go(g, x, y, 0);
    plotter->sheet_is_used = 1;
}

/* Dashes are declined, and come back as short solid lines. */
static int hpgl_line(vtgx *g, const vtgx_segment *segment)
{
    if (segment->dash != VTGX_DASH_SOLID)
        return 0;
    hpgl_start_at(g, segment->x0, segment->y0);
    hpgl_go(g, segment->x1, segment->y1, 1);
    return 1;
}

static int hpgl_oval(vtgx *g, const vtgx_oval *oval)
{
    if (oval->filled || oval->radius_x != oval->radius_y || oval->sweep != VTGX_DEGREES(360))
        return 0;
    hpgl_start_at(g, oval->x, oval->y);
    hpgl_send(g, "CI");
    hpgl_send_number(g, (unsigned)oval->radius_x * HPGL_UNITS_PER_PIXEL);
    hpgl_send(g, ";");
    return 1;
}

static void hpgl_clear(vtgx *g)
{
    hpgl_plotter *plotter = (hpgl_plotter *)g->board;

    hpgl_lift(g);
    if (plotter->sheet_is_used)
        hpgl_send(g, "PG;");
    plotter->sheet_is_used = 0;
}

static void hpgl_close(vtgx *g)
{
    hpgl_send(g, "SP0;\n");
}

/* `link` needs only `send`. It and `plotter` must outlive `g`. */
static void hpgl_init(vtgx *g, hpgl_plotter *plotter, vtgx_link *link)
{
    /* clang-format off */
    static const vtgx_driver driver = {
        VTGX_DRIVER_VERSION, hpgl_clear, NULL /* point */, NULL /* box */, hpgl_line, hpgl_lift,
        hpgl_close, NULL /* path */, NULL /* frame */, NULL /* triangle */, hpgl_oval
    };
    static const vtgx_info info = {
        "hpgl", HPGL_WIDTH, HPGL_HEIGHT, HPGL_WIDTH, HPGL_HEIGHT, 1, 1 /* aspect */,
        1 + HPGL_PENS /* colours */, 1 /* page */, 1 /* dot */, 0 /* traits */, 0,
        VTGX_FEATURE_BIT(VTGX_FEATURE_LINE) | VTGX_FEATURE_BIT(VTGX_FEATURE_ARC) |
            VTGX_FEATURE_BIT(VTGX_FEATURE_COLOR)
    };
    /* clang-format on */

    plotter->pen = plotter->pen_is_down = plotter->sheet_is_used = 0;
    vtgx_init(g, &driver, &info, plotter, link);
    hpgl_send(g, "IN;");
}

#endif
