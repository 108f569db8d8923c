/* What the full form adds to the lean one: the core's own figures, and the optional opcodes. */
#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "core/text/text.h"
#include "core/window/window.h"
#include "workstation.h"

#define FONTS 2
#define WIDEST_LINE 31
#define RETURN 0x0D
#define DIGIT_0 0x30
#define PLUS 0x2B
#define MINUS 0x2D

static void open_fully(vtgx_gsx *gsx)
{
    int16_t *intout = gsx->intout;
    int id;

    vtgi_gsx_open(gsx);
    intout[GSX_LINE_WIDTHS] = WIDEST_LINE;
    intout[GSX_FONTS] = FONTS;
    intout[GSX_GDP_COUNT] = GSX_CIRCLE;
    for (id = GSX_ARC; id <= GSX_CIRCLE; id++) {
        intout[GSX_GDP_IDS + id - 1] = (int16_t)id;
        intout[GSX_GDP_ATTRIBUTES + id - 1] = id == GSX_ARC ? GSX_USES_LINE : GSX_USES_FILL;
    }
    intout[GSX_HAS_PIXELS] = vtgi_has(gsx->g, VTGX_FEATURE_READBACK);
    intout[GSX_VALUATORS] = intout[GSX_CHOICES] = intout[GSX_STRINGS];
    gsx->ptsout[GSX_WIDEST_LINE_AT] = (int16_t)(WIDEST_LINE * gsx->g->info.dot);
}

static void set_line_width(vtgx_gsx *gsx)
{
    int dot = gsx->g->info.dot;
    int dots = vtgi_gsx_within(gsx->points[0].x / dot, 1, WIDEST_LINE);

    GSX_ATTRIBUTE(gsx, VTGX_GSX_LINE_WIDTH) = dots;
    vtgi_gsx_put_point(gsx, dots * dot, 0);
}

static void outline_pie(vtgx *g, const vtgx_point *centre, int radius, int start, int end)
{
    vtgx_point edges[3];
    int rise = vtgi_upright(g, radius);

    edges[0].x = vtgi_add(centre->x, vtgi_cosine(radius, start));
    edges[0].y = vtgi_add(centre->y, vtgi_sine(rise, start));
    edges[1] = *centre;
    edges[2].x = vtgi_add(centre->x, vtgi_cosine(radius, end));
    edges[2].y = vtgi_add(centre->y, vtgi_sine(rise, end));
    vtgx_arc(g, centre->x, centre->y, radius, start, end);
    if (start != end)
        vtgx_polyline(g, edges, 3);
}

static void draw_round(vtgx_gsx *gsx, int id)
{
    vtgx *g = gsx->g;
    const vtgx_point *centre = gsx->points;
    int radius = gsx->points[id == GSX_CIRCLE ? 2 : 3].x;
    int start = id == GSX_CIRCLE ? 0 : gsx->intin[0];
    int end = id == GSX_CIRCLE ? VTGI_FULL_TURN : gsx->intin[1];

    if (id == GSX_ARC) {
        vtgi_gsx_use_line(gsx);
        vtgx_arc(g, centre->x, centre->y, radius, start, end);
    } else if (vtgi_gsx_use_fill(gsx)) {
        vtgx_fill_pie(g, centre->x, centre->y, radius, start, end);
    } else if (id == GSX_CIRCLE) {
        vtgx_circle(g, centre->x, centre->y, radius);
    } else {
        outline_pie(g, centre, radius, start, end);
    }
}

static void encode(int code, char *utf8)
{
    if (code < 1 || code > UINT8_MAX)
        code = VTGI_STAND_IN;
    if (code >= 0x80) {
        *utf8++ = (char)(0xC0 | code >> 6);
        code &= 0xBF;
    }
    utf8[0] = (char)code;
    utf8[1] = 0;
}

static void draw_stroked_text(vtgx_gsx *gsx)
{
    vtgx *g = gsx->g;
    int count = vtgi_gsx_fitting(gsx, gsx->contrl[GSX_WORDS_IN]);
    int size = GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_HEIGHT) * g->info.dot;
    int index, along = 0;
    vtgx_point at;
    char utf8[3];

    vtgi_gsx_use_color(gsx, GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_COLOR));
    vtgx_stroke_font(g, size * VTGI_CELL_WIDTH, size * VTGI_CELL_HEIGHT);
    vtgx_text_angle(g, vtgi_gsx_text_angle(gsx));
    for (index = 0; index < count; index++) {
        at = gsx->points[0];
        vtgi_text_step(g, &at, along, -size);
        encode(gsx->intin[index], utf8);
        vtgx_text(g, at.x, at.y, utf8);
        along = vtgi_add(along, g->text.width);
    }
    vtgx_cell_font(g, 0, 0);
}

/* A terminal reports its crosshair and the key together, so the keyboard must be left alone. */
static void use_own_locator(vtgx_gsx *gsx)
{
    vtgx_event event;

    if (!vtgx_locate(gsx->g, &event, GSX_IS_SAMPLED(gsx, VTGX_GSX_LOCATOR) ? 0 : GSX_PATIENCE))
        return;
    vtgi_gsx_put_point(gsx, event.x, event.y);
    vtgi_gsx_put_word(gsx, event.key);
}

/* Plus and minus turn it, and Return ends a request. */
static void read_valuator(vtgx_gsx *gsx)
{
    int *value = &GSX_ATTRIBUTE(gsx, VTGX_GSX_VALUATOR);
    uint8_t sampled = GSX_IS_SAMPLED(gsx, VTGX_GSX_VALUATOR);
    int key;

    if (!sampled)
        *value = gsx->intin[1];
    while ((key = vtgi_gsx_next_key(gsx)) >= 0 && key != RETURN)
        *value =
            vtgi_gsx_within(vtgi_add(*value, (key == PLUS) - (key == MINUS)), INT16_MIN, INT16_MAX);
    if (sampled ? gsx->key != NULL : key == RETURN)
        vtgi_gsx_put_word(gsx, *value);
}

/* The keys 1 to 9. */
static void read_choice(vtgx_gsx *gsx)
{
    int key = vtgi_gsx_next_key(gsx);

    if (key > DIGIT_0 && key <= DIGIT_0 + 9)
        vtgi_gsx_put_word(gsx, key - DIGIT_0);
}

static void run_fully(vtgx_gsx *gsx)
{
    int opcode = gsx->contrl[GSX_OPCODE];
    int id = opcode == VTGX_GSX_GDP ? gsx->contrl[GSX_FUNCTION] : 0;
    uint8_t is_line = opcode == VTGX_GSX_POLYLINE || id == GSX_ARC;

    vtgx_line_width(gsx->g, is_line ? GSX_ATTRIBUTE(gsx, VTGX_GSX_LINE_WIDTH) : 1);
    if (opcode == VTGX_GSX_OPEN)
        open_fully(gsx);
    else if (opcode == VTGX_GSX_TEXT && GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_FONT) != 1)
        draw_stroked_text(gsx);
    else if (opcode == VTGX_GSX_CELL_ARRAY)
        vtgi_gsx_cell_array(gsx);
    else if (id >= GSX_ARC && id <= GSX_CIRCLE)
        draw_round(gsx, id);
    else if (opcode == VTGX_GSX_LINE_WIDTH)
        set_line_width(gsx);
    else if (opcode == VTGX_GSX_INQUIRE_CELLS)
        vtgi_gsx_inquire_cells(gsx);
    else if (opcode == VTGX_GSX_LOCATOR && vtgi_has(gsx->g, VTGX_FEATURE_LOCATOR))
        use_own_locator(gsx);
    else if (opcode == VTGX_GSX_VALUATOR)
        read_valuator(gsx);
    else if (opcode == VTGX_GSX_CHOICE)
        read_choice(gsx);
    else
        vtgi_gsx_run(gsx);
}

static void set_ink(vtgx_gsx *gsx, uint8_t mode)
{
    vtgx_mode(gsx->g, (vtgx_write_mode)mode);
    vtgx_dash(gsx->g, gsx->dash);
    vtgx_pattern(gsx->g, gsx->pattern);
}

static void draw_polyline(vtgx_gsx *gsx, const vtgx_point *points, int count)
{
    vtgx_polyline(gsx->g, points, count);
}

static void fill_polygon(vtgx_gsx *gsx, int count)
{
    vtgx_fill_polygon(gsx->g, gsx->points, count);
}

static void fill_box(vtgx_gsx *gsx, const vtgx_point *corners)
{
    vtgx_fill_rect(gsx->g, corners[0].x, corners[0].y, corners[1].x, corners[1].y);
}

static void draw_marker(vtgx_gsx *gsx, const vtgx_point *centre, uint8_t kind, int size)
{
    vtgx_marker(gsx->g, centre->x, centre->y, (vtgx_marker_kind)kind, size);
}

static void draw_character(vtgx_gsx *gsx, uint8_t code)
{
    char utf8[3];

    encode(code, utf8);
    vtgx_text(gsx->g, gsx->points->x, gsx->points->y, utf8);
}

static void place_cross(vtgx_gsx *gsx, const vtgx_point *at)
{
    if (at)
        vtgx_cursor(gsx->g, at->x, at->y);
    else
        vtgx_hide_cursor(gsx->g);
}

void vtgx_gsx_init(vtgx_gsx *gsx, vtgx *g, unsigned words)
{
    static const struct vtgi_gsx_kit full = {
        run_fully,   set_ink,        draw_polyline, fill_polygon,     fill_box,
        draw_marker, draw_character, place_cross,   vtgx_get_palette, FONTS};

    vtgi_gsx_attach(gsx, g, words, &full);
    gsx->key = vtgi_has(g, VTGX_FEATURE_KEYS) ? vtgx_key : NULL;
    vtgx_reset_window(g);
    vtgx_cell_font(g, 0, 0);
    vtgx_text_slant(g, 0);
    vtgx_text_align(g, VTGX_ALIGN_LEFT, VTGX_ALIGN_BOTTOM);
}
