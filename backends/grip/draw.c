/* Points, vectors, and boxes made of vectors. */
#include <string.h>

#include "grip/grip.h"

VTGI_HOT;

#define DASH_TYPES 5
#define SIDES 4

#if VTGI_SMALL_MACHINE
#define change_brush(g, ...) change_brush(__VA_ARGS__)
#define choose_planes(g) choose_planes()
#define choose_line_type(g, ...) choose_line_type(__VA_ARGS__)
#define fill_with_runs(g, ...) fill_with_runs(__VA_ARGS__)
#define xor_pixel(g, ...) xor_pixel(__VA_ARGS__)
#define draw_dashed(g, ...) draw_dashed(__VA_ARGS__)
#endif

/* In the order of ESC ` to ESC d. Assumed: each vector starts its mask afresh. */
static const uint16_t dash_masks[DASH_TYPES] = {
    VTGX_DASH_SOLID, VTGX_DASH_DOTTED, VTGX_DASH_DOT_DASH, VTGX_DASH_SHORT, VTGX_DASH_LONG};
static const uint8_t dash_periods[DASH_TYPES] = {1, 4, 16, 8, 16};

unsigned vtgi_grip_address_size(const vtgx_point *pen, int x, int y)
{
    unsigned y_change = (unsigned)(pen->y ^ y);
    uint8_t high_y = y_change > 31;

    if ((unsigned)(pen->x ^ x) > 31)
        return 3U + high_y;
    if (y_change & 31)
        return high_y ? 4 : 2;
    return 1U + high_y;
}

static void change_brush(VTGI_CONTEXT, uint8_t code)
{
    vtgi_grip_disturb(g);
    vtgi_grip_escape(g, code);
}

static void choose_planes(VTGI_CONTEXT)
{
    /* Inverting in the colour emulation would paint the colour planes. */
    if (g->mode == VTGX_MODE_INVERT)
        vtgi_grip_emulate(g, GRIP_TEK);
    else
        vtgi_grip_enter_tek(g);
    vtgi_grip_write_mode(g);
    if (GRIP->emulation == GRIP_TEK_COLOR && g->mode != VTGX_MODE_ERASE) {
        uint8_t index = GRIP_CARD_INDEX(g->color);

        if (GRIP->foreground != index) {
            GRIP->foreground = index;
            change_brush(g, GRIP_FOREGROUND);
            vtgi_send(g, index);
        }
    }
}

void vtgi_grip_ink(VTGI_CONTEXT)
{
    if (GRIP->emulation == GRIP_TEK && !(GRIP->flags & VTGX_GRIP_COLOR))
        vtgi_grip_write_mode(g);
    else
        choose_planes(g);
}

static void choose_line_type(VTGI_CONTEXT, uint8_t line_type)
{
    if (line_type == GRIP_SOLID && GRIP->spray)
        line_type = GRIP->spray;
    if (GRIP->line_type == line_type)
        return;
    GRIP->line_type = line_type;
    if (line_type == GRIP->spray) {
        change_brush(g, GRIP_SPRAY);
        vtgi_send(g, line_type);
    } else {
        change_brush(g, line_type);
    }
}

void vtgi_grip_brush(VTGI_CONTEXT, uint8_t line_type)
{
    vtgi_grip_ink(g);
    if (GRIP->line_type != line_type || GRIP->spray)
        choose_line_type(g, line_type);
}

/* Stepping to the next row takes two bytes, to the next column one. */
static void fill_with_runs(VTGI_CONTEXT, const vtgx_box *box)
{
    VTGI_LOCAL vtgx_box run;
    VTGI_LOCAL vtgx_point corner;
    VTGI_LOCAL unsigned rows, columns, across, up;

    memcpy(&run, box, sizeof run);
    rows = (unsigned)(run.y1 - run.y0) + 1;
    columns = (unsigned)(run.x1 - run.x0) + 1;
    corner.x = run.x0;
    corner.y = GRIP_ADDRESS_Y(g, run.y0);
    across = 2 + vtgi_grip_address_size(&corner, run.x1, corner.y);
    up = 1 + vtgi_grip_address_size(&corner, run.x0, GRIP_ADDRESS_Y(g, run.y1));
    if (across * rows <= up * columns) {
        for (; rows; --rows, ++run.y0) {
            run.y1 = run.y0;
            vtgi_grip_run(g, &run);
        }
    } else {
        for (; columns; --columns, ++run.x0) {
            run.x1 = run.x0;
            vtgi_grip_run(g, &run);
        }
    }
}

void vtgi_grip_vectors(VTGI_CONTEXT, const vtgx_box *box)
{
    if (!vtgi_grip_run(g, box))
        fill_with_runs(g, box);
}

static void xor_pixel(VTGI_CONTEXT, int x, int y)
{
    vtgx_box box;

    box.x0 = box.x1 = x;
    box.y0 = box.y1 = y;
    vtgi_grip_xor(g, &box, NULL);
}

void vtgi_grip_any_point(VTGI_CONTEXT, int x, int y)
{
    VTGI_LOCAL vtgx_point pixel;

    pixel.x = x;
    pixel.y = y;
    if (GRIP_NEEDS_XOR(g)) {
        xor_pixel(g, pixel.x, pixel.y);
        return;
    }
    vtgi_grip_brush(g, GRIP_SOLID);
    vtgi_grip_dot(g, &pixel);
}

int vtgi_grip_any_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    if (GRIP_NEEDS_XOR(g)) {
        vtgi_grip_xor(g, box, pattern);
        return 1;
    }
    if (pattern)
        return 0;
    vtgi_grip_brush(g, GRIP_SOLID);
    vtgi_grip_vectors(g, box);
    return 1;
}

/* The card takes over where the mask begins again; the core lowers the few pixels before that. */
static int draw_dashed(VTGI_CONTEXT, const vtgx_segment *segment, uint8_t type)
{
    uint8_t period = dash_periods[type];
    uint8_t head = (uint8_t)((0U - segment->phase) & (period - 1U));
    vtgx_segment part;

    if (head && segment->steps < (unsigned)head + period)
        return 0;
    memcpy(&part, segment, sizeof part);
    if (head) {
        vtgx_segment_shorten(&part, head - 1U);
        vtgx_lower_segment(g, &part);
        memcpy(&part, segment, sizeof part);
        vtgx_segment_advance(&part, head);
    }
    vtgi_grip_brush(g, (uint8_t)(GRIP_SOLID + type));
    vtgi_grip_vector(g, &part);
    return 1;
}

int vtgi_grip_any_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    uint8_t type;

    if (GRIP_NEEDS_XOR(g))
        return 0;
    if (segment->dash != VTGX_DASH_SOLID) {
        for (type = 1; type < DASH_TYPES; ++type)
            if (segment->dash == dash_masks[type])
                return draw_dashed(g, segment, type);
        return 0;
    }
    vtgi_grip_brush(g, GRIP_SOLID);
    vtgi_grip_vector(g, segment);
    return 1;
}

int vtgi_grip_any_path(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    vtgi_grip_brush(g, GRIP_SOLID);
    vtgi_grip_trail(g, points, count);
    return count;
}

int vtgi_grip_frame(VTGI_CONTEXT, const vtgx_box *box)
{
    VTGI_LOCAL vtgx_point corners[SIDES + 1];

    if (g->mode == VTGX_MODE_INVERT)
        return 0;
    memcpy(corners + 1, box, sizeof *box);
    corners[0].x = corners[3].x = corners[4].x = corners[1].x;
    corners[0].y = corners[4].y = corners[1].y;
    corners[1].x = corners[2].x;
    corners[3].y = corners[2].y;
    vtgi_grip_path(g, corners, SIDES);
    return 1;
}
