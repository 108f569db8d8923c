/* What the full form adds to the lean one: wide lines, a second font, the optional opcodes. */
#include "workstation.h"

#define FONTS 2
#define WIDEST_LINE 31
#define DIGIT_0 0x30
#define PLUS 0x2B
#define MINUS 0x2D

/* Places in intout of Open Workstation, and in its ptsout. */
enum {
    GSX_LINE_WIDTHS = 7,
    GSX_FONTS = 10,
    GSX_GDP_COUNT = 14,
    GSX_GDP_IDS,
    GSX_GDP_ATTRIBUTES = 25,
    GSX_HAS_PIXELS = 38,
    GSX_VALUATORS = 41,
    GSX_CHOICES,
    GSX_STRINGS
};
#define GSX_WIDEST_LINE_AT 6

static void open_fully(vtgx_gsx *gsx)
{
    int16_t *intout = gsx->intout, *ptsout = gsx->ptsout;
    int id;

    vtgi_gsx_open(gsx);
    gsx->text.angle = 0;
    intout[GSX_LINE_WIDTHS] = WIDEST_LINE;
    intout[GSX_FONTS] = FONTS;
    intout[GSX_GDP_COUNT] = GSX_CIRCLE;
    for (id = GSX_ARC; id <= GSX_CIRCLE; id++) {
        intout[GSX_GDP_IDS + id - 1] = (int16_t)id;
        intout[GSX_GDP_ATTRIBUTES + id - 1] = id == GSX_ARC ? GSX_USES_LINE : GSX_USES_FILL;
    }
    intout[GSX_HAS_PIXELS] = GSX_CAN(gsx, READBACK);
    intout[GSX_VALUATORS] = intout[GSX_CHOICES] = intout[GSX_STRINGS];
    ptsout[GSX_WIDEST_LINE_AT] = (int16_t)(WIDEST_LINE * gsx->g->info.dot);
}

static void set_line_width(vtgx_gsx *gsx)
{
    int dot = gsx->g->info.dot;
    int dots = gsx->points[0].x >= dot ? gsx->points[0].x / dot : 1;

    /* Every width exists, so only the one that Open advertised gets the benefit of the doubt. */
    if (vtgi_gsx_size_meant(gsx->points[0].x, (unsigned)GSX_WIDTH(gsx)) >= WIDEST_LINE * dot)
        dots = WIDEST_LINE;
    GSX_ATTRIBUTE(gsx, VTGX_GSX_LINE_WIDTH) = dots;
    vtgi_gsx_put_point(gsx, dots * dot, 0);
}

/* How many pixels up are as long as `pixels` across. */
static int upright(const vtgx *g, int pixels)
{
    return vtgi_scale(pixels, (unsigned)g->info.aspect_x, (unsigned)g->info.aspect_y);
}

static void outline_pie(vtgx *g, const vtgx_point *centre, int radius, int start, int end)
{
    vtgx_point edges[3];
    int rise = upright(g, radius);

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

static void set_text_angle(vtgx_gsx *gsx)
{
    vtgi_gsx_set_text_angle(gsx);
    gsx->text.angle = vtgi_angle(gsx->intin[0]);
    if (GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_FONT) != 1)
        gsx->intout[-1] = (int16_t)gsx->text.angle;
}

static void draw_stroked_text(vtgx_gsx *gsx)
{
    vtgx *g = gsx->g;
    int count = vtgi_gsx_fitting(gsx, gsx->contrl[GSX_WORDS_IN]);
    int size = GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_HEIGHT) * g->info.dot;
    int angle = gsx->text.angle;
    int index, along = 0;
    vtgx_point at;

    vtgi_gsx_use_color(gsx, GSX_CHOICE(gsx, VTGX_GSX_TEXT_COLOR));
    vtgx_stroke_font(g, size * VTGI_CELL_WIDTH, size * VTGI_CELL_HEIGHT);
    vtgx_text_angle(g, angle);
    for (index = 0; index < count; index++) {
        at.x = vtgi_add(vtgi_cosine(along, angle), vtgi_sine(GSX_LEVEL(gsx, size), angle));
        at.y = vtgi_add(vtgi_sine(upright(g, along), angle), -vtgi_cosine(size, angle));
        at.x = vtgi_add(at.x, gsx->points[0].x);
        at.y = vtgi_add(at.y, gsx->points[0].y);
        vtgi_gsx_draw_character(g, &at, gsx->intin[index]);
        along = vtgi_add(along, g->text.width);
    }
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
    while ((key = vtgi_gsx_next_key(gsx, VTGX_GSX_VALUATOR)) >= 0 && key != GSX_RETURN)
        *value += (key == PLUS && *value < INT16_MAX) - (key == MINUS && *value > INT16_MIN);
    if (sampled ? gsx->key != NULL : key == GSX_RETURN)
        vtgi_gsx_put_word(gsx, *value);
}

/* The keys 1 to 9. */
static void read_choice(vtgx_gsx *gsx)
{
    int key = vtgi_gsx_next_key(gsx, VTGX_GSX_CHOICE);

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
    else if (opcode == VTGX_GSX_TEXT_ANGLE)
        set_text_angle(gsx);
    else if (opcode == VTGX_GSX_LINE_WIDTH)
        set_line_width(gsx);
    else if (opcode == VTGX_GSX_INQUIRE_CELLS)
        vtgi_gsx_inquire_cells(gsx);
    else if (opcode == VTGX_GSX_LOCATOR && GSX_CAN(gsx, LOCATOR))
        use_own_locator(gsx);
    else if (opcode == VTGX_GSX_VALUATOR)
        read_valuator(gsx);
    else if (opcode == VTGX_GSX_CHOICE)
        read_choice(gsx);
    else
        vtgi_gsx_run(gsx);
}

void vtgx_gsx_init(vtgx_gsx *gsx, vtgx *g, unsigned words)
{
    static const struct vtgi_gsx_kit full = {run_fully, FONTS};

    vtgi_gsx_attach(gsx, g, words, &full);
    vtgx_reset_window(g);
    vtgx_text_slant(g, 0);
    vtgx_text_align(g, VTGX_ALIGN_LEFT, VTGX_ALIGN_BOTTOM);
}
