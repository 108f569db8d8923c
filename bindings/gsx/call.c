/* Which opcode goes where, and those that only draw. */
#include "workstation.h"

void vtgi_gsx_put_word(vtgx_gsx *gsx, int word)
{
    int16_t *place = gsx->intout;

    *place++ = (int16_t)word;
    gsx->intout = place;
    gsx->contrl[GSX_WORDS_OUT]++;
}

void vtgi_gsx_put_point(vtgx_gsx *gsx, int x, int y)
{
    int16_t *word = gsx->ptsout;

    *word++ = (int16_t)x;
    *word++ = (int16_t)y;
    gsx->ptsout = word;
    gsx->contrl[GSX_POINTS_OUT]++;
}

static void clear(vtgx_gsx *gsx)
{
    gsx->state.has_text = 0;
    vtgi_gsx_clear(gsx);
}

static void polyline(vtgx_gsx *gsx)
{
    vtgi_gsx_use_line(gsx);
    vtgi_gsx_draw_polyline(gsx);
}

static void polymarker(vtgx_gsx *gsx)
{
    vtgi_gsx_use_color(gsx, GSX_CHOICE(gsx, VTGX_GSX_MARKER_COLOR));
    vtgi_gsx_draw_markers(gsx);
}

static void graphic_text(vtgx_gsx *gsx)
{
    vtgi_gsx_use_color(gsx, GSX_CHOICE(gsx, VTGX_GSX_TEXT_COLOR));
    gsx->text.size = GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_HEIGHT) * GSX_DOT(gsx);
    gsx->text.turns = GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_ANGLE);
    vtgi_gsx_draw_text(gsx, gsx->intin, vtgi_gsx_fitting(gsx, gsx->contrl[GSX_WORDS_IN]));
}

static void filled_area(vtgx_gsx *gsx)
{
    vtgi_gsx_draw_area(gsx, vtgi_gsx_use_fill(gsx));
}

static void outline_cells(vtgx_gsx *gsx)
{
    vtgi_gsx_use_color(gsx, GSX_CHOICE(gsx, VTGX_GSX_LINE_COLOR));
    vtgi_gsx_draw_box(gsx, 0);
}

static void bar(vtgx_gsx *gsx)
{
    if (gsx->contrl[GSX_FUNCTION] == GSX_BAR)
        vtgi_gsx_draw_box(gsx, vtgi_gsx_use_fill(gsx));
}

static void set_attribute(vtgx_gsx *gsx)
{
    vtgi_gsx_put_word(gsx, vtgi_gsx_choose(gsx, (uint8_t)gsx->contrl[GSX_OPCODE], gsx->intin[0]));
}

static void keep_thin_lines(vtgx_gsx *gsx)
{
    vtgi_gsx_put_point(gsx, GSX_DOT(gsx), 0);
}

static void read_no_cells(vtgx_gsx *gsx)
{
    int16_t *result = gsx->contrl + GSX_FUNCTION + 2;

    *result++ = 0;
    *result++ = 0;
    *result = 1;
}

static void ignore(vtgx_gsx *gsx)
{
    (void)gsx;
}

void vtgi_gsx_run(vtgx_gsx *gsx)
{
    static const vtgi_gsx_handler handlers[VTGX_GSX_INPUT_MODE] = {
        vtgi_gsx_open,
        vtgi_gsx_flush, /* close: the context belongs to the caller */
        clear,
        vtgi_gsx_flush,
        vtgi_gsx_escape,
        polyline,
        polymarker,
        graphic_text,
        filled_area,
        outline_cells,
        bar,
        vtgi_gsx_set_text_height,
        vtgi_gsx_set_text_angle,
        vtgi_gsx_set_color,
        set_attribute, /* line type */
        keep_thin_lines,
        set_attribute, /* line colour */
        set_attribute, /* marker type */
        vtgi_gsx_set_marker_height,
        set_attribute, /* marker colour */
        set_attribute, /* font */
        set_attribute, /* text colour */
        set_attribute, /* fill interior */
        set_attribute, /* fill style */
        set_attribute, /* fill colour */
        vtgi_gsx_inquire_color,
        read_no_cells,
        vtgi_gsx_locator,
        ignore, /* valuator */
        ignore, /* choice */
        vtgi_gsx_string,
        set_attribute, /* writing mode */
        vtgi_gsx_input_mode};

    GSX_HANDLE(handlers[(uint8_t)(gsx->contrl[GSX_OPCODE] - 1)], gsx);
}
