/* Lines, markers, areas and bars. */
#include "core/math/arithmetic.h"
#include "core/window/window.h"
#include "workstation.h"

/* A long one goes in pieces that share their ends. */
void vtgi_gsx_polyline(vtgx_gsx *gsx)
{
    int first = 0, count;

    vtgi_gsx_use_line(gsx);
#if VTGI_SMALL_MACHINE
    /* Here two words are a point as they stand. */
    if (!gsx->normalized && gsx->contrl[GSX_POINTS_IN]) {
        gsx->kit->polyline(gsx, (const vtgx_point *)gsx->ptsin, gsx->contrl[GSX_POINTS_IN]);
        return;
    }
#endif
    while ((count = vtgi_gsx_load_points(gsx, first)) > (first != 0)) {
        gsx->kit->polyline(gsx, gsx->points, count);
        first += VTGX_GSX_CORNERS - 1;
    }
}

void vtgi_gsx_polymarker(vtgx_gsx *gsx)
{
    vtgx *g = gsx->g;
    const vtgx_point *point;
    int size = vtgi_level(g, GSX_ATTRIBUTE(gsx, VTGX_GSX_MARKER_HEIGHT) - 1);
    uint8_t kind = (uint8_t)(GSX_ATTRIBUTE(gsx, VTGX_GSX_MARKER_TYPE) - 1);
    int first, left;

    size = vtgi_gsx_within(size, 0, UINT8_MAX) | 1;
    vtgi_gsx_use_color(gsx, GSX_ATTRIBUTE(gsx, VTGX_GSX_MARKER_COLOR));
    for (first = 0; (left = vtgi_gsx_load_points(gsx, first)) != 0; first += VTGX_GSX_CORNERS)
        for (point = gsx->points; left; left--, point++)
            gsx->kit->marker(gsx, point, kind, size);
}

void vtgi_gsx_filled_area(vtgx_gsx *gsx)
{
    int count = gsx->contrl[GSX_POINTS_IN];

    if (!count)
        return;
    if (count > VTGX_GSX_CORNERS) {
        vtgx_fail(gsx->g, VTGX_ERROR_LIMIT, "GSX area with too many corners");
        return;
    }
    gsx->points[count] = gsx->points[0];
    if (vtgi_gsx_use_fill(gsx))
        gsx->kit->fill_polygon(gsx, count);
    else
        gsx->kit->polyline(gsx, gsx->points, count + 1);
}

void vtgi_gsx_outline_box(vtgx_gsx *gsx)
{
    vtgx_point *corners = gsx->points;

    corners[2].x = corners[1].x;
    corners[2].y = corners[3].y = corners[1].y;
    corners[3].x = corners[4].x = corners[0].x;
    corners[1].y = corners[4].y = corners[0].y;
    gsx->kit->polyline(gsx, corners, 5);
}

void vtgi_gsx_bar(vtgx_gsx *gsx)
{
    if (gsx->contrl[GSX_FUNCTION] != GSX_BAR)
        return;
    if (vtgi_gsx_use_fill(gsx))
        gsx->kit->fill_box(gsx, gsx->points);
    else
        vtgi_gsx_outline_box(gsx);
}
