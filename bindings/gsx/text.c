/* Text in the cell font. A word holds one character of Latin-1. */
#include "core/text/text.h"
#include "core/math/arithmetic.h"
#include "workstation.h"

void vtgi_gsx_set_cell(vtgx *g, int size, int angle)
{
    size *= g->info.dot;
    g->text.width = size * VTGI_CELL_WIDTH;
    g->text.height = size * VTGI_CELL_HEIGHT;
    g->text.angle = angle;
}

void vtgi_gsx_step(vtgx_gsx *gsx, vtgx_point *point, int along, int up)
{
    int angle, was_up;

    for (angle = gsx->g->text.angle; angle; angle -= VTGI_QUARTER_TURN) {
        was_up = up;
        up = along;
        along = -was_up;
    }
    point->x = vtgi_add(point->x, along);
    point->y = vtgi_add(point->y, up);
}

void vtgi_gsx_character(vtgx_gsx *gsx, int code)
{
    gsx->kit->character(gsx, (unsigned)code > UINT8_MAX ? VTGI_STAND_IN : (uint8_t)code);
    vtgi_gsx_step(gsx, gsx->points, gsx->g->text.width, 0);
}

/* GSX names the corner of the letter, and the cell reaches below that. */
void vtgi_gsx_text(vtgx_gsx *gsx)
{
    vtgx *g = gsx->g;
    const int16_t *code = gsx->intin;
    int left = vtgi_gsx_fitting(gsx, gsx->contrl[GSX_WORDS_IN]);

    vtgi_gsx_use_color(gsx, GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_COLOR));
    vtgi_gsx_set_cell(g, GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_HEIGHT), vtgi_gsx_text_angle(gsx));
    vtgi_gsx_step(gsx, gsx->points, 0, -(g->text.height >> 3));
    for (; left; left--)
        vtgi_gsx_character(gsx, *code++);
}
