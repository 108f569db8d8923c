#include "bench.h"

static void circle(void)
{
    EACH vtgx_circle(g, x, y, 50);
}

static void circle_small(void)
{
    EACH vtgx_circle(g, x, y, 6);
}

static void circle_clipped(void)
{
    EACH vtgx_circle(g, x - 100, y - 50, 150);
}

static void circle_inverted(void)
{
    vtgx_mode(g, VTGX_MODE_INVERT);
    circle();
}

static void circle_dashed(void)
{
    vtgx_dash(g, VTGX_DASH_SHORT);
    circle();
}

static void ellipse(void)
{
    EACH vtgx_ellipse(g, x, y, 80, 30);
}

static void arc(void)
{
    EACH vtgx_arc(g, x, y, 50, 200, 1500);
}

static void marker(void)
{
    EACH vtgx_marker(g, x, y, VTGX_MARKER_STAR, 7);
}

static void marker_circle(void)
{
    EACH vtgx_marker(g, x, y, VTGX_MARKER_CIRCLE, 7);
}

void (*const cases[])(void) = {
    circle,  circle_small, circle_clipped, circle_inverted, circle_dashed,
    ellipse, arc,          marker,         marker_circle};
