#include "bench.h"

static void fill_rect(void)
{
    EACH vtgx_fill_rect(g, x, y, x + 99, y + 99);
}

static void fill_rect_small(void)
{
    EACH vtgx_fill_rect(g, x, y, x + 9, y + 6);
}

static void disc(void)
{
    EACH vtgx_fill_circle(g, x, y, 50);
}

static void fill_ellipse(void)
{
    EACH vtgx_fill_ellipse(g, x, y, 80, 30);
}

static void pie(void)
{
    EACH vtgx_fill_pie(g, x, y, 50, 300, 2500);
}

static void triangle(void)
{
    static const vtgx_point corners[] = {{100, 50}, {200, 70}, {140, 150}};

    EACH vtgx_fill_polygon(g, corners, 3);
}

static void concave(void)
{
    static const vtgx_point star[] = {{150, 150}, {162, 115}, {200, 115}, {170, 92},  {181, 55},
                                      {150, 78},  {119, 55},  {130, 92},  {100, 115}, {138, 115}};

    EACH vtgx_fill_polygon(g, star, 10);
}

static void hatched_rect(void)
{
    vtgx_hatch(g, VTGX_HATCH_RISING);
    fill_rect();
}

static void hatched_disc(void)
{
    vtgx_hatch(g, VTGX_HATCH_GRID);
    disc();
}

static void gray_triangle(void)
{
    vtgx_gray(g, 96);
    triangle();
}

void (*const cases[])(void) = {fill_rect,    fill_rect_small, disc,    fill_ellipse,
                               pie,          triangle,        concave, hatched_rect,
                               hatched_disc, gray_triangle};
