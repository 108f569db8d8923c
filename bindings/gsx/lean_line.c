/* The lines of the lean form. */
#include "core/fill/fill.h"
#include "core/line/line.h"
#include "lean.h"

static uint8_t is_drawable(const vtgx *g, const vtgx_point *point)
{
    return point->x >= g->clip.x0 && point->x <= g->clip.x1 && point->y >= g->clip.y0 &&
           point->y <= g->clip.y1;
}

static void plot(vtgx_gsx *gsx)
{
    vtgx_box pixel;

    if (!is_drawable(gsx->g, &gsx->work.at))
        return;
    pixel.x0 = pixel.x1 = gsx->work.at.x;
    pixel.y0 = pixel.y1 = gsx->work.at.y;
    vtgi_put_solid_box(gsx->g, &pixel);
}

static void walk(vtgx_gsx *gsx)
{
    vtgx_segment *line = &gsx->work.line;
    uint8_t aside;

    gsx->work.at = gsx->work.ends[0];
    for (;;) {
        if ((line->dash << (line->phase++ & 15)) & 0x8000U)
            plot(gsx);
        if (!line->steps--)
            return;
        aside = line->error >= line->major - line->minor;
        line->error += line->minor;
        if (aside)
            line->error -= line->major;
        if (aside || !line->steep)
            gsx->work.at.x += line->step_x;
        if (aside || line->steep)
            gsx->work.at.y += line->step_y;
    }
}

static void stroke(vtgx_gsx *gsx, uint16_t dash)
{
    vtgx *g = gsx->g;

    vtgi_segment_init(&gsx->work.line, gsx->work.ends);
    gsx->work.line.dash = dash;
    gsx->work.line.phase = gsx->work.phase;
    if (!g->driver->line || g->exact || !is_drawable(g, gsx->work.ends) ||
        !is_drawable(g, gsx->work.ends + 1) || !g->driver->line(g, &gsx->work.line))
        walk(gsx);
}

void vtgi_gsx_lean_line(vtgx_gsx *gsx)
{
    vtgx *g = gsx->g;
    uint8_t mode = g->mode;

    if (mode == VTGX_MODE_REPLACE && gsx->dash != VTGX_DASH_SOLID) {
        g->mode = VTGX_MODE_ERASE;
        stroke(gsx, VTGX_DASH_SOLID);
        g->mode = VTGX_MODE_SET;
    }
    if (gsx->dash)
        stroke(gsx, gsx->dash);
    g->mode = mode;
}

/* In XOR the two lines at a joint cancel, so it is inverted a third time. */
void vtgi_gsx_lean_polyline(vtgx_gsx *gsx, const vtgx_point *points, int count)
{
    vtgx_point *ends = gsx->work.ends;
    const vtgx_point *next = points;

    gsx->work.phase = 0;
    ends[0] = *next;
    if (count > 1) {
        count--;
        next++;
    }
    while (count--) {
        ends[1] = *next++;
        vtgi_gsx_lean_line(gsx);
        gsx->work.phase += gsx->work.line.major;
        ends[0] = ends[1];
        if (gsx->g->mode == VTGX_MODE_INVERT &&
            (count || (next > points + 2 && ends->x == points->x && ends->y == points->y)))
            vtgi_gsx_lean_line(gsx);
    }
}
