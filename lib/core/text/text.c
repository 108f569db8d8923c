/* Lays a string out in character cells and hands each to the font. */
#include "core/text/text.h"
#include "core/context/host_state.h"
#include "core/context/state.h"
#include "core/line/invert.h"
#include "core/math/arithmetic.h"
#include "core/window/window.h"

typedef struct label {
    vtgx_point origin;
    const char *text;
    void (*draw)(VTGI_CONTEXT, const vtgi_character *character);
} label;

static uint8_t is_stroke_font(const VTGI_CONTEXT)
{
    return g->core.font != NULL && !g->core.board_font;
}

/* Dot fonts turn with their pixels, in eight directions. */
static void step_dots(vtgx_point *point, uint8_t direction, int length)
{
    static const signed char cosines[] = {1, 1, 0, -1, -1, -1, 0, 1};

    point->x = vtgi_add(point->x, cosines[direction & 7] * length);
    point->y = vtgi_add(point->y, cosines[(direction + 6) & 7] * length);
}

void vtgi_text_step(const VTGI_CONTEXT, vtgx_point *point, int along, int up)
{
    int angle = g->text.angle;

    if (!angle) {
        point->x = vtgi_add(point->x, along);
        point->y = vtgi_add(point->y, up);
    } else if (is_stroke_font(g)) {
        g->core.turn(g, point, along, up);
    } else {
        step_dots(point, (uint8_t)(angle / VTGI_EIGHTH_TURN), along);
        step_dots(point, (uint8_t)(angle / VTGI_EIGHTH_TURN + 2), up);
    }
}

void vtgi_text_size(const VTGI_CONTEXT, const char *text, vtgx_point *size)
{
    size->x = 0;
    size->y = g->text.height;
    while (text && *text) {
        vtgi_next_character(&text);
        size->x = vtgi_add(size->x, g->text.width);
    }
}

static void paint_label(VTGI_CONTEXT, const void *figure)
{
    const label *string = (const label *)figure;
    const char *text = string->text;
    vtgi_character character;
    int along = 0;

    while (*text) {
        character.code = vtgi_next_character(&text);
        character.at = string->origin;
        vtgi_text_step(g, &character.at, along, 0);
        string->draw(g, &character);
        along = vtgi_add(along, g->text.width);
    }
}

static int aligned(uint8_t alignment, int size)
{
    if (alignment == VTGX_ALIGN_RIGHT)
        return 1 - size;
    return alignment == VTGX_ALIGN_CENTER ? -(size >> 1) : 0;
}

static uint8_t can_turn(VTGI_CONTEXT)
{
    if (!g->text.angle || is_stroke_font(g) || g->text.angle % VTGI_EIGHTH_TURN == 0)
        return 1;
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "this angle in a dot font");
    return 0;
}

static void draw_label(VTGI_CONTEXT, label *string)
{
    void (*dashed)(vtgx *, const vtgx_segment *) = g->core.dashed;
    uint8_t mode = g->mode;

    /* All cells are erased first, because slanted letters reach into the next. */
    if (mode == VTGX_MODE_REPLACE &&
        !(g->core.board_font && vtgi_is_native(g, VTGX_FEATURE_REPLACE))) {
        string->draw = vtgi_erase_cell;
        paint_label(g, string);
    }
    string->draw = g->core.font ? g->core.font : vtgi_cell_character;
    g->core.dashed = NULL;
    if (is_stroke_font(g))
        vtgi_paint_once(g, paint_label, string);
    else
        paint_label(g, string);
    g->core.dashed = dashed;
    g->mode = mode;
}

void vtgx_text(VTGI_CONTEXT, int x, int y, const char *text)
{
    label string;
    vtgx_point size;

    VTGI_ENTER();
    if (!text) {
        vtgi_bad_argument(g, "no text");
        return;
    }
#if !VTGI_SMALL_MACHINE
    if (g->core.typesetter) {
        vtgi_map_point(g, &string.origin, x, y);
        g->core.typesetter->draw(g, &string.origin, text);
        return;
    }
#endif
    if (!can_turn(g))
        return;
    vtgi_text_size(g, g->core.align_x ? text : NULL, &size);
    vtgi_map_point(g, &string.origin, x, y);
    vtgi_text_step(g, &string.origin, aligned(g->core.align_x, size.x),
                   aligned(g->core.align_y, size.y));
    string.text = text;
    draw_label(g, &string);
}
