/* The fills of the lean form. */
#include "core/fill/fill.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "lean.h"

#include <string.h>

/* A row of a pattern is a dashed line whose phase is its x. */
void vtgi_gsx_lean_box(vtgx_gsx *gsx)
{
    vtgx_box *box = &gsx->work.box;
    vtgx_point *ends = gsx->work.ends;

    memcpy(box, ends, sizeof *box);
    vtgi_box_order(box);
    if (!vtgi_box_cut(box, &gsx->g->clip))
        return;
    if (!gsx->pattern) {
        vtgi_put_solid_box(gsx->g, box);
        return;
    }
    gsx->work.phase = (unsigned)box->x0;
    ends[0].x = box->x0;
    ends[1].x = box->x1;
    do {
        uint8_t row = gsx->pattern[~box->y0 & 7];

        ends[0].y = ends[1].y = box->y0;
        gsx->dash = (uint16_t)((unsigned)row << 8 | row);
        vtgi_gsx_lean_line(gsx);
    } while (box->y0++ != box->y1);
}

/* Where the edge between work.ends meets the row work.row. */
static int crossing(vtgx_gsx *gsx)
{
    vtgx_point *ends = gsx->work.ends;
    unsigned rise = vtgi_distance(ends[0].y, ends[1].y);
    unsigned aside = vtgi_muldiv(vtgi_distance(ends[0].y, gsx->work.row),
                                 vtgi_distance(ends[0].x, ends[1].x), rise >> 1, rise);

    if (ends[1].x < ends[0].x)
        aside = 0 - aside;
    return (int)((unsigned)ends[0].x + aside);
}

static void insert_in_order(int *list, uint8_t count, int x)
{
    for (; count; count--, list++) {
        if (*list > x) {
            int later = *list;

            *list = x;
            x = later;
        }
    }
    *list = x;
}

/* Fills between the edges that rise from row `level` to the next. */
static void fill_row(vtgx_gsx *gsx, int count, int level)
{
    vtgx_point *ends = gsx->work.ends;
    const vtgx_point *next = gsx->points;
    const int *span = gsx->work.crossings;
    uint8_t found = 0;

    do {
        memcpy(ends, next++, sizeof gsx->work.ends);
        if ((ends[0].y > level) != (ends[1].y > level))
            insert_in_order(gsx->work.crossings, found++, crossing(gsx));
    } while (--count && found != sizeof gsx->work.crossings / sizeof(int));
    for (; found; found -= 2) {
        ends[0].x = *span++;
        ends[1].x = *span++;
        ends[0].y = ends[1].y = gsx->work.row;
        vtgi_gsx_lean_box(gsx);
    }
}

void vtgi_gsx_lean_polygon(vtgx_gsx *gsx, int count)
{
    const vtgx_point *point = gsx->points + count;
    int bottom = point->y, top = bottom;

    while (point != gsx->points) {
        int y = (--point)->y;

        if (y < bottom)
            bottom = y;
        if (y > top)
            top = y;
    }
    for (gsx->work.row = bottom > 0 ? bottom : 0;
         gsx->work.row <= top && gsx->work.row < gsx->g->info.height; gsx->work.row++)
        fill_row(gsx, count, gsx->work.row - (gsx->work.row == top));
}
