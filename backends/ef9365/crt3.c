/* The full CRT3 driver: the chip's hooks, with inverting done by reading back. */
#include "ef9365/chip.h"
#include <vintgfx/crt3.h>

static uint8_t fetch(vtgx_ef9365 *chip)
{
    uint8_t dots, mirrored = 0, i;

    vtgi_ef_command(chip, EF_FETCH);
    dots = vtgi_ef_get(chip, CRT3_READBACK);
    if (!(chip->flags & VTGX_CRT3_LIT_HIGH))
        dots = (uint8_t)~dots;
    if (!(chip->flags & VTGX_CRT3_MSB_LEFT))
        return dots;
    for (i = 8; i; --i) {
        mirrored = (uint8_t)(mirrored << 1 | (dots & 1));
        dots >>= 1;
    }
    return mirrored;
}

/* Redraws each run of like dots as its opposite. That only changes dots that have been read. */
static void invert_row(vtgx_ef9365 *chip, const vtgx_box *row)
{
    vtgx_point run[2];
    uint8_t dots, lit;

    run[1].x = row->x0;
    run[1].y = row->y0;
    dots = vtgi_ef_fetch(chip, run + 1);
    do {
        run[0] = run[1];
        lit = dots & 1;
        while (++run[1].x <= row->x1) {
            dots >>= 1;
            if (!((uint8_t)run[1].x & 7))
                dots = vtgi_ef_fetch(chip, run + 1);
            if ((dots & 1) != lit)
                break;
        }
        vtgi_ef_set_mode(chip, lit ? VTGX_MODE_ERASE : VTGX_MODE_SET);
        --run[1].x;
        vtgi_ef_vector(chip, run);
    } while (run[1].x++ != row->x1);
}

static int fill_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    vtgx_box rest;

    if (g->mode != VTGX_MODE_INVERT)
        return vtgi_ef_box(g, box, pattern);
    if (pattern)
        return 0;
    vtgi_ef_set_style(g->board, EF_SOLID);
    rest = *box;
    do
        invert_row(g->board, &rest);
    while (rest.y0++ != rest.y1);
    return 1;
}

static int line(vtgx *g, const vtgx_segment *segment)
{
    return g->mode == VTGX_MODE_INVERT ? 0 : vtgi_ef_line(g, segment);
}

static int character(vtgx *g, int x, int y, uint8_t code)
{
    return g->mode == VTGX_MODE_INVERT ? 0 : vtgi_ef_character(g, x, y, code);
}

static void show(vtgx *g, uint8_t visible)
{
    vtgi_ef_put(g->board,
                visible ? EF_PAIR(CRT3_MONITOR_GRAPHICS, 0) : EF_PAIR(CRT3_MONITOR_TEXT, 0));
}

static int locate(vtgx *g, vtgx_event *event, unsigned milliseconds)
{
    return vtgi_ef_locate(g, event, milliseconds, NULL);
}

static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    vtgi_ef_clear,
    NULL, /* point */
    fill_box,
    line,
    vtgi_ef_flush,
    NULL, /* close */
    vtgi_ef_path,
    NULL, /* frame */
    NULL, /* triangle */
    NULL, /* oval */
    NULL, /* flood */
    NULL, /* glyph */
    vtgi_ef_font,
    character,
    NULL, /* write */
    vtgi_ef_read,
    NULL, /* set_palette */
    NULL, /* get_palette */
    show,
    NULL, /* page */
    NULL, /* zoom */
    NULL, /* pan */
    NULL, /* split */
    locate,
};

static const vtgx_info info =
    EF_INFO("crt3", EF9366_HEIGHT, 1, EF_FEATURES, VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT));

void vtgx_crt3_init(vtgx *g, vtgx_crt3 *board, vtgx_link *link, unsigned base, unsigned flags)
{
    vtgx_init(g, &driver, &info, &board->chip, link);
    vtgi_crt3_start(g, base);
    board->chip.flags = (uint8_t)flags;
    board->chip.fetch = fetch;
}
