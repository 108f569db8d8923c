/*
 * Lays a string out in the cell font or the board's. Cells that show whole are offered to the
 * driver, a string at a time if it can. The cell font as boxes stands in for the rest.
 */
#include "core/context/job.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/text/text.h"

VTGI_HOT;

#define FIRST_PLAIN 0x20
#define PLAIN_CODES (VTGI_STAND_IN - FIRST_PLAIN)

struct job {
    vtgi_label label; /* what is left of it */
    vtgx_box step;    /* from one cell to the next, twice over */
    vtgx_box cell;    /* counted from label.at, slant included */
    vtgx_box bounds;  /* the same in pixels */
    uint8_t has_glyphs;
};
VTGI_JOB_STORAGE;

static void measure_cell(VTGI_JOB)
{
    my->step.x0 = my->step.x1 = g->text.width;
    my->step.y0 = my->step.y1 = my->cell.x0 = my->cell.y0 = 0;
    my->cell.x1 = g->text.width - 1;
    my->cell.y1 = g->text.height - 1;
    if (g->text.slanted)
        my->cell.x1 += my->cell.y1;
    my->has_glyphs = g->driver->glyph != NULL;
    if (g->text.angle) {
        vtgi_turn_dots(g, &my->step);
        vtgi_turn_dots(g, &my->cell);
        if (my->step.x0 && my->step.y0)
            my->has_glyphs = 0;
    }
}

static void find_bounds(VTGI_JOB)
{
    my->bounds.x0 = vtgi_add(my->label.at.x, my->cell.x0);
    my->bounds.y0 = vtgi_add(my->label.at.y, my->cell.y0);
    my->bounds.x1 = vtgi_add(my->label.at.x, my->cell.x1);
    my->bounds.y1 = vtgi_add(my->label.at.y, my->cell.y1);
}

#if !VTGI_FOR_SIZE
/* Offers the ASCII characters whose cells show whole. Returns 0 if none was drawn. */
static uint8_t offer_string(VTGI_JOB)
{
    VTGI_LOCAL unsigned count;
    VTGI_ZERO_PAGE const char *end = my->label.text;
    uint8_t left = UINT8_MAX;

    count = (unsigned)(g->clip.x1 - my->bounds.x1) / (unsigned)g->text.width;
    if (count < UINT8_MAX)
        left = (uint8_t)(count + 1);
    while ((uint8_t)((uint8_t)*end - FIRST_PLAIN) < PLAIN_CODES) {
        ++end;
        if (!--left)
            break;
    }
    count = (unsigned)(end - my->label.text);
    if (count)
        count = (unsigned)g->driver->text(g, &my->label.at, my->label.text, (int)count);
    my->label.text += count;
    if (count && *my->label.text) {
        my->label.at.x += (int)count * g->text.width;
        find_bounds(VTGI_MINE);
    }
    return count != 0;
}
#endif

static uint8_t offer_character(VTGI_JOB_AND(uint8_t code))
{
    if (g->core.board_font)
        return (uint8_t)g->driver->character(g, my->label.at.x, my->label.at.y, code);
    if (my->has_glyphs)
        return (uint8_t)g->driver->glyph(g, my->label.at.x, my->label.at.y, vtgx_cell_glyph(code));
    return 0;
}

void vtgi_dot_label(VTGI_CONTEXT, const vtgi_label *label)
{
    VTGI_LOCAL uint8_t code, whole;
    VTGI_NEW_JOB;

    memcpy(&my->label, label, sizeof my->label);
    measure_cell(VTGI_MINE);
    find_bounds(VTGI_MINE);
    while (*my->label.text) {
        whole = vtgi_box_visible(g, &my->bounds);
#if !VTGI_FOR_SIZE
        if (g->core.board_font && whole && !g->text.angle && VTGI_NEW_HOOK(g, text) &&
            offer_string(VTGI_MINE))
            continue;
#endif
#if !VTGI_FOR_SIZE
        code = (uint8_t)*my->label.text;
        if ((uint8_t)(code - FIRST_PLAIN) < PLAIN_CODES)
            ++my->label.text;
        else
#endif
            code = vtgi_next_character(&my->label.text);
        if (whole ? !offer_character(VTGI_MINE_AND(code)) : vtgi_box_cut(&my->bounds, &g->clip))
            vtgi_cell_dots(g, &my->label.at, code);
#if !VTGI_FOR_SIZE
        /* Next to a cell that shows, nothing can overflow. */
        if (whole && !my->step.y0) {
            my->label.at.x += my->step.x0;
            my->bounds.x0 += my->step.x0;
            my->bounds.x1 += my->step.x0;
            continue;
        }
#endif
        my->label.at.x = vtgi_add(my->label.at.x, my->step.x0);
        my->label.at.y = vtgi_add(my->label.at.y, my->step.y0);
        find_bounds(VTGI_MINE);
    }
}
