/* Whole ellipses. The reference circle holds the pixels with x^2 + y^2 < r^2 + r. */
#include "core/oval/oval.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "host/raster/span.h"

/* Beyond this the core, which visits only visible rows, is quicker, and squares could overflow. */
#define LARGEST_RADIUS 4096

/* The point (x, y) of the rim's first eighth, and how far inside the circle it lies. */
typedef struct rim {
    int x, y;
    int room; /* r^2 + r - 1 - x^2 - y^2 */
} rim;

VTGI_INLINE rim rim_start(int radius)
{
    return (rim){radius, 0, vtgi_max(radius - 1, 0)};
}

VTGI_INLINE void rim_rise(rim *p)
{
    p->room -= 2 * p->y++ + 1;
}

VTGI_INLINE void rim_step(rim *p)
{
    rim_rise(p);
    int outside = -(p->room < 0);
    p->room += (2 * p->x - 1) & outside;
    p->x += outside;
}

VTGI_INLINE void store_four(uint8_t *centre, ptrdiff_t across, ptrdiff_t up, uint8_t color)
{
    centre[-up - across] = centre[-up + across] = color;
    centre[up - across] = centre[up + across] = color;
}

static void store_circle(const vtgx *g, const vtgx_oval *oval)
{
    const vtgx_image *image = g->board;
    uint8_t *centre = vtgi_raster_pixel(image, oval->x, oval->y), color = vtgi_ink_of(g).flip;
    ptrdiff_t stride = image->width;
    for (rim p = rim_start(oval->radius_x); p.y <= p.x; rim_step(&p)) {
        store_four(centre, p.x, p.y * stride, color);
        store_four(centre, p.y, p.x * stride, color);
    }
}

/* An ellipse's centre and the clip box, as offsets from that box's corner. */
typedef struct clipped {
    uint8_t *corner;
    ptrdiff_t stride;
    unsigned x, y, last_x, last_y;
} clipped;

VTGI_INLINE void store_pair_if_visible(const clipped *c, int across, int up, uint8_t color)
{
    unsigned y = c->y + up, left = c->x - across, right = c->x + across;
    if (y > c->last_y)
        return;
    uint8_t *row = c->corner - y * c->stride;
    if (left <= c->last_x)
        row[left] = color;
    if (right <= c->last_x)
        row[right] = color;
}

static void store_clipped_circle(const vtgx *g, const vtgx_oval *oval)
{
    const vtgx_image *image = g->board;
    const vtgx_box *clip = &g->clip;
    clipped c = {vtgi_raster_pixel(image, clip->x0, clip->y0),
                 image->width,
                 oval->x - clip->x0,
                 oval->y - clip->y0,
                 clip->x1 - clip->x0,
                 clip->y1 - clip->y0};
    uint8_t color = vtgi_ink_of(g).flip;
    for (rim p = rim_start(oval->radius_x); p.y <= p.x; rim_step(&p)) {
        store_pair_if_visible(&c, p.x, p.y, color);
        store_pair_if_visible(&c, p.x, -p.y, color);
        store_pair_if_visible(&c, p.y, p.x, color);
        store_pair_if_visible(&c, p.y, -p.x, color);
    }
}

static void fill_row(const vtgx *g, const vtgx_oval *oval, int y, int inner, int outer)
{
    if (inner)
        vtgi_raster_span(g, y, oval->x - outer, oval->x - inner, oval->pattern);
    vtgi_raster_span(g, y, oval->x + (inner ? inner : -outer), oval->x + outer, oval->pattern);
}

static void fill_row_pair(const vtgx *g, const vtgx_oval *oval, int rise, int outer, int above)
{
    int inner = oval->filled ? 0 : vtgi_min(above + 1, outer);
    fill_row(g, oval, oval->y + rise, inner, outer);
    if (rise)
        fill_row(g, oval, oval->y - rise, inner, outer);
}

static void fill_circle_rows(const vtgx *g, const vtgx_oval *oval)
{
    rim p = rim_start(oval->radius_x);
    for (int rise = 0; rise <= oval->radius_y; rise++) {
        int outer = p.x;
        for (rim_rise(&p); p.room < 0 && p.x >= 0; p.x--)
            p.room += 2 * p.x - 1;
        fill_row_pair(g, oval, rise, outer, p.x);
    }
}

static void fill_ellipse_rows(vtgx *g, const vtgx_oval *oval)
{
    int reaches[UINT8_MAX];
    for (int first = 0, rows; first <= oval->radius_y; first += rows) {
        rows = vtgi_min(oval->radius_y - first + 1, UINT8_MAX - 1);
        vtgi_oval_reaches(g, oval, first, reaches, (uint8_t)(rows + 1));
        for (int row = 0; row < rows; row++)
            fill_row_pair(g, oval, first + row, reaches[row], reaches[row + 1]);
    }
}

int vtgi_raster_oval(vtgx *g, const vtgx_oval *oval)
{
    int radius = vtgi_max(oval->radius_x, oval->radius_y);
    if (oval->sweep != VTGI_FULL_TURN || radius > LARGEST_RADIUS)
        return 0;
    const vtgx_box *clip = &g->clip;
    if (clip->x0 > clip->x1 || clip->y0 > clip->y1 || oval->x < clip->x0 - radius ||
        oval->x > clip->x1 + radius || oval->y < clip->y0 - radius || oval->y > clip->y1 + radius)
        return 1;
    if (oval->radius_x != oval->radius_y)
        fill_ellipse_rows(g, oval);
    else if (oval->filled || g->mode == VTGX_MODE_INVERT)
        fill_circle_rows(g, oval);
    else if (vtgi_box_visible(g, &(vtgx_box){oval->x - radius, oval->y - radius, oval->x + radius,
                                             oval->y + radius}))
        store_circle(g, oval);
    else
        store_clipped_circle(g, oval);
    return 1;
}
