/*
 * Several contexts at once, as a program of the first release may have them: one with the library's
 * link, one on the same board with a link of its own, and two with a driver of its own, whose hooks
 * draw on another context. The picture gets a frame only if every expectation holds.
 */
#include <string.h>
#include <vintgfx/driver.h>
#ifdef DEVICE_crt3
#include <vintgfx/crt3.h>
typedef vtgx_crt3 board;
#define START(g, board, link) vtgx_crt3_init(g, board, link, VTGX_CRT3_BASE, 0)
#else
#include <vintgfx/cbm.h>
typedef vtgx_cbm board;
#define START(g, board, link) vtgx_cbm_b_init(g, board, link, 0)
#endif

#include "../../examples/vintage/device.h"

#define SHIFT 128

static vtgx *first;
static vtgx second, shifted, twice_shifted;
static uint8_t failed;

static void expect(int truth)
{
    if (!truth)
        failed = 1;
}

/* ---- A link that passes everything on ---- */

static unsigned writes;

static void VTGX_API pass_write(vtgx_link *link, unsigned address, uint8_t value) VTGX_CALL
{
    expect(link == second.link || !second.link);
    writes++;
    first->link->write(first->link, address, value);
}

static uint8_t VTGX_API pass_read(vtgx_link *link, unsigned address) VTGX_CALL
{
    (void)link;
    return first->link->read(first->link, address);
}

static void VTGX_API pass_poll(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
    VTGX_CALL
{
    (void)link;
    first->link->poll(first->link, address, mask, wanted);
}

static vtgx_link own_link = {pass_write, pass_read, pass_poll};

/* ---- A driver that draws further right on the context in g->board ---- */

static void VTGX_API refuse_clear(vtgx *g) VTGX_CALL
{
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "clear");
}

static int VTGX_API shift_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern) VTGX_CALL
{
    int x0 = box->x0;

    expect(g == &shifted || g == &twice_shifted);
    expect(x0 >= g->clip.x0 && box->x1 <= g->clip.x1);
    if (pattern)
        return 0;
    vtgx_color(g->board, g->mode == VTGX_MODE_ERASE ? 0 : 1);
    vtgx_fill_rect(g->board, x0 + SHIFT, box->y0, box->x1 + SHIFT, box->y1);
    /* A line of one pixel, clipped, uses the variables of the line that may be in progress. */
    vtgx_line(g->board, x0 + SHIFT, -1, x0 + SHIFT, 0);
    expect(box->x0 == x0);
    return 1;
}

static int VTGX_API never(vtgx *g) VTGX_CALL
{
    expect(g == NULL);
    return 1;
}

static void start_shifted(vtgx *g, vtgx *target)
{
    static vtgx_driver driver;
    static const vtgx_info info = {"shifted", 256, 256, 256, 256, 1, 2, 2, 1, 1};

    driver.version = 1;
    driver.clear = refuse_clear;
    driver.box = shift_box;
    driver.wait_blank = never; /* beyond the end of a table of version 1 */
    vtgx_init(g, &driver, &info, target, NULL);
    g->info.native = VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE);
}

/* ---- The checks ---- */

static void drop_a_context(void)
{
    static struct {
        vtgx g;
        board state;
    } dropped;
    static vtgx_link link = {pass_write, pass_read, pass_poll};
    const uint8_t *byte = (const uint8_t *)&dropped;

    START(&dropped.g, &dropped.state, &link);
    vtgx_move_to(&dropped.g, 1, 2);
    memset(&dropped, 0x5A, sizeof dropped);
    vtgx_move_to(first, 0, 0);
    for (; byte != (const uint8_t *)(&dropped + 1); byte++)
        expect(*byte == 0x5A);
}

/* Each keeps its own pen, window, dash and clip box. */
static void take_turns(void)
{
    vtgx_point pen;
    int step;

    vtgx_window(&second, 0, 0, 1000, 100);
    vtgx_clip(&second, 0, 50, 200, 100);
    vtgx_dash(&second, 0xF8F8U);
    vtgx_move_to(&second, 0, 70);
    vtgx_clip(&shifted, 5, 5, 100, 120);
    vtgx_move_to(&shifted, 0, 0);
    expect(second.clip.x1 == 102 && shifted.clip.y1 == 120 && first->clip.x1 == 511);
    for (step = 0; step < 8; step++) {
        /* A flush leaves the board to the other context. */
        vtgx_flush(&second);
        vtgx_line_by(&second, 30, step & 1 ? -25 : 25);
        vtgx_flush(first);
        vtgx_line_by(&shifted, 14, step & 1 ? -9 : 33);
    }
    vtgx_get_pen(&second, &pen);
    expect(pen.x == 240 && pen.y == 70);
}

static void draw_through_two_drivers(void)
{
    static const vtgx_point triangle[] = {{10, 130}, {60, 140}, {30, 160}};

#ifdef DEVICE_crt3
    vtgx_fill_polygon(&twice_shifted, triangle, 3);
#else
    /* A CBM has no room for two copies of the variables of a fill. */
    vtgx_polygon(&twice_shifted, triangle, 3);
#endif
    vtgx_mode(&twice_shifted, VTGX_MODE_REPLACE);
    vtgx_dash(&twice_shifted, VTGX_DASH_SHORT);
    vtgx_line(&twice_shifted, -20, 128, 70, 150);
    expect(twice_shifted.mode == VTGX_MODE_REPLACE);
    expect(!vtgx_wait_blank(&twice_shifted));
    vtgx_clear(&twice_shifted);
    expect(vtgx_error(&twice_shifted) == VTGX_ERROR_UNSUPPORTED);
    expect(vtgx_error(&shifted) == VTGX_OK);
}

int main(void)
{
    static board second_board;

    first = open_device();
    drop_a_context();
    START(&second, &second_board, &own_link);
    writes = 0;
    start_shifted(&shifted, first);
    start_shifted(&twice_shifted, &shifted);
    take_turns();
    expect(writes > 8);
    vtgx_reset_clip(&shifted);
    draw_through_two_drivers();
    expect(vtgx_close(&second) == VTGX_OK);
    if (failed)
        return vtgx_close(first) + 1;
    vtgx_rect(first, 0, 0, 511, 255);
    return vtgx_close(first);
}
