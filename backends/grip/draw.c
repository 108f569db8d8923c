/* Points, vectors, and boxes made of vectors. */
#include <string.h>

#include <vintgfx/driver.h>

#include "core/math/arithmetic.h"
#include "grip/grip.h"

#define DASH_TYPES 5

/* In the order of ESC ` to ESC d. Assumed: each vector starts its mask afresh. */
static const uint16_t dash_masks[DASH_TYPES] = {
    VTGX_DASH_SOLID, VTGX_DASH_DOTTED, VTGX_DASH_DOT_DASH, VTGX_DASH_SHORT, VTGX_DASH_LONG};
static const uint8_t dash_periods[DASH_TYPES] = {1, 4, 16, 8, 16};

unsigned vtgi_grip_address_size(const vtgx_point *pen, int x, int y)
{
    static const uint8_t sizes[] = {1, 2, 2, 3, 2, 3, 3, 4};

    return sizes[vtgi_grip_parts(pen, x, y)];
}

static void change_brush(vtgx *g, uint8_t code)
{
    vtgi_grip_disturb(g);
    vtgi_grip_escape(g, code);
}

void vtgi_grip_ink(vtgx *g)
{
    vtgx_grip *board = GRIP_BOARD(g);

    /* Inverting in the colour emulation would paint the colour planes. */
    if (g->mode == VTGX_MODE_INVERT)
        vtgi_grip_emulate(g, GRIP_TEK);
    else
        vtgi_grip_enter(g);
    vtgi_grip_write_mode(g);
    if (board->emulation == GRIP_TEK_COLOR && g->mode != VTGX_MODE_ERASE) {
        uint8_t index = GRIP_CARD_INDEX(g->color);

        if (board->foreground != index) {
            board->foreground = index;
            change_brush(g, GRIP_FOREGROUND);
            vtgi_grip_send(g, index);
        }
    }
}

void vtgi_grip_brush(vtgx *g, uint8_t line_type)
{
    vtgx_grip *board = GRIP_BOARD(g);

    vtgi_grip_ink(g);
    if (line_type == GRIP_SOLID && board->spray)
        line_type = board->spray;
    if (board->line_type == line_type)
        return;
    board->line_type = line_type;
    if (line_type == board->spray) {
        change_brush(g, GRIP_SPRAY);
        vtgi_grip_send(g, line_type);
    } else {
        change_brush(g, line_type);
    }
}

/* How far a pixel is from the pen along the longer axis. An unknown pen is never inked. */
static unsigned reach(vtgx *g, int x, int y)
{
    const vtgx_grip *board = GRIP_BOARD(g);
    unsigned across = vtgi_distance(board->pen.x, x);
    unsigned up = vtgi_distance(board->pen.y, GRIP_ADDRESS_Y(board, y));

    if (!(board->flags & VTGX_GRIP_INTERLACE))
        up >>= 1;
    return across > up ? across : up;
}

/*
 * Brings the pen to a pixel in vector mode. A vector from an inked pixel to its neighbour inks
 * nothing else, so that takes no GS.
 */
static void start_at(vtgx *g, int x, int y)
{
    vtgx_grip *board = GRIP_BOARD(g);
    uint8_t state = board->state;
    unsigned away = reach(g, x, y);

    board->state =
        board->line_type == GRIP_SOLID && board->mode != GRIP_INVERT ? GRIP_INKED : GRIP_GS;
    if (state == GRIP_INKED ? away > 1 : away || state != GRIP_GS)
        vtgi_grip_send(g, GRIP_GS);
    else if (!away)
        return;
    vtgi_grip_pixel_address(g, x, y);
}

static void draw_vector(vtgx *g, int x0, int y0, int x1, int y1)
{
    start_at(g, x0, y0);
    vtgi_grip_pixel_address(g, x1, y1);
}

/* Points have no line type, so the spray and the pattern need a vector even for one pixel. */
static void draw_point(vtgx *g, int x, int y)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->line_type != GRIP_SOLID) {
        draw_vector(g, x, y, x, y);
    } else if (board->state == GRIP_INKED && reach(g, x, y) <= 1) {
        start_at(g, x, y);
    } else {
        if (board->state != GRIP_FS)
            vtgi_grip_send(g, GRIP_FS);
        board->state = GRIP_FS;
        vtgi_grip_pixel_address(g, x, y);
    }
}

/* A level or upright run has the same pixels in both directions: it starts at the nearer end. */
static void draw_run(vtgx *g, int x0, int y0, int x1, int y1)
{
    unsigned length = (unsigned)(x1 - x0 + y1 - y0);

    if (!length) {
        draw_point(g, x0, y0);
    } else if (length == 1 && GRIP_BOARD(g)->state == GRIP_FS) {
        draw_point(g, x0, y0);
        draw_point(g, x1, y1);
    } else if (reach(g, x1, y1) < reach(g, x0, y0)) {
        draw_vector(g, x1, y1, x0, y0);
    } else {
        draw_vector(g, x0, y0, x1, y1);
    }
}

/* Stepping to the next row takes two bytes, to the next column one. */
static uint8_t rows_are_cheaper(const vtgx_grip *board, const vtgx_box *box)
{
    vtgx_point corner;
    unsigned across, up;

    if (box->y0 == box->y1 || box->x0 == box->x1)
        return box->y0 == box->y1;
    corner.x = box->x0;
    corner.y = GRIP_ADDRESS_Y(board, box->y0);
    across = 2 + vtgi_grip_address_size(&corner, box->x1, corner.y);
    up = 1 + vtgi_grip_address_size(&corner, box->x0, GRIP_ADDRESS_Y(board, box->y1));
    return across * (unsigned)(box->y1 - box->y0 + 1) <= up * (unsigned)(box->x1 - box->x0 + 1);
}

void vtgi_grip_vectors(vtgx *g, const vtgx_box *box)
{
    vtgx_box left;

    memcpy(&left, box, sizeof left);
    if (rows_are_cheaper(GRIP_BOARD(g), box))
        for (; left.y0 <= left.y1; ++left.y0)
            draw_run(g, left.x0, left.y0, left.x1, left.y0);
    else
        for (; left.x0 <= left.x1; ++left.x0)
            draw_run(g, left.x0, left.y0, left.x0, left.y1);
}

int vtgi_grip_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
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
static int draw_dashed(vtgx *g, const vtgx_segment *segment, uint8_t type)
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
    draw_vector(g, part.x0, part.y0, part.x1, part.y1);
    return 1;
}

int vtgi_grip_line(vtgx *g, const vtgx_segment *segment)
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
    if (segment->steps)
        draw_vector(g, segment->x0, segment->y0, segment->x1, segment->y1);
    else
        draw_point(g, segment->x0, segment->y0);
    return 1;
}

int vtgi_grip_path(vtgx *g, const vtgx_point *points, int count)
{
    int left = count;

    vtgi_grip_brush(g, GRIP_SOLID);
    if (count == 1 && !memcmp(points, points + 1, sizeof *points))
        draw_point(g, points->x, points->y);
    else
        draw_vector(g, points[0].x, points[0].y, points[1].x, points[1].y);
    for (points += 2; --left; ++points)
        if (reach(g, points->x, points->y))
            vtgi_grip_pixel_address(g, points->x, points->y);
    return count;
}

int vtgi_grip_frame(vtgx *g, const vtgx_box *box)
{
    if (g->mode == VTGX_MODE_INVERT)
        return 0;
    vtgi_grip_brush(g, GRIP_SOLID);
    draw_vector(g, box->x0, box->y0, box->x1, box->y0);
    vtgi_grip_pixel_address(g, box->x1, box->y1);
    vtgi_grip_pixel_address(g, box->x0, box->y1);
    vtgi_grip_pixel_address(g, box->x0, box->y0);
    return 1;
}
