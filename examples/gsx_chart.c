/* A bar chart and a pie, drawn with GSX's five arrays.  usage: gsx_chart [DEVICE [OUTPUT]] */
#include "example.h"

#include <string.h>
#include <vintgfx/gsx.h>

enum {
    WORDS = 80,
    BAR = 1,
    PIE = 3,
    SOLID = 1,
    HATCH = 3,
    OVERSTRIKE = 2
};

static vtgx_gsx gsx;
static int16_t contrl[VTGX_GSX_CONTRL_WORDS], intin[WORDS], ptsin[WORDS], intout[WORDS];
static int16_t ptsout[VTGX_GSX_PTSOUT_WORDS];

/* The points are in `ptsin` already. */
static void call(int opcode, int points)
{
    contrl[0] = (int16_t)opcode;
    contrl[1] = (int16_t)points;
    vtgx_gsx_call(&gsx, contrl, intin, ptsin, intout, ptsout);
}

static void point(int index, int x, int y)
{
    ptsin[2 * index] = (int16_t)x;
    ptsin[2 * index + 1] = (int16_t)y;
}

static void set(int opcode, int value)
{
    intin[0] = (int16_t)value;
    call(opcode, 0);
}

static void label(int x, int y, const char *text)
{
    for (contrl[3] = 0; *text; contrl[3]++)
        intin[contrl[3]] = (unsigned char)*text++;
    point(0, x, y);
    call(VTGX_GSX_TEXT, 1);
}

static void draw_quarter(int quarter, int share, int start)
{
    static char name[] = "Q1";
    int left = 3000 + 3400 * quarter;

    set(VTGX_GSX_FILL_COLOR, quarter + 1);
    set(VTGX_GSX_FILL_STYLE, quarter + 3);
    set(VTGX_GSX_FILL_INTERIOR, SOLID);
    contrl[5] = BAR;
    point(0, left, 5000);
    point(1, left + 2400, 5000 + 500 * share);
    call(VTGX_GSX_GDP, 2);

    set(VTGX_GSX_FILL_INTERIOR, HATCH);
    contrl[5] = PIE;
    intin[0] = (int16_t)(36 * start);
    intin[1] = (int16_t)(36 * (start + share));
    point(0, 24500, 15000);
    point(3, 6000, 0); /* the radius */
    call(VTGX_GSX_GDP, 4);
    name[1] = (char)('1' + quarter);
    label(left + 400, 2800, name);
}

int main(int argc, char **argv)
{
    static const int16_t defaults[] = {1, 1, 7, 3, 7, 1, 7, 0, 1, 7};
    static const int shares[] = {14, 22, 27, 37};
    vtgx *g = open_example(argc, argv, "chart.png");
    int quarter, start;

    vtgx_gsx_init(&gsx, g, WORDS);
    memcpy(intin, defaults, sizeof defaults);
    call(VTGX_GSX_OPEN, 0);
    set(VTGX_GSX_WRITING_MODE, OVERSTRIKE);
    point(0, 0, 1700);
    call(VTGX_GSX_TEXT_HEIGHT, 1);
    label(2000, 28500, "Boards sold in 1985");
    for (quarter = start = 0; quarter < 4; start += shares[quarter++])
        draw_quarter(quarter, shares[quarter], start);
    point(0, 2000, 25000);
    point(1, 2000, 5000);
    point(2, 17000, 5000);
    call(VTGX_GSX_POLYLINE, 3);
    call(VTGX_GSX_CLOSE, 0);
    return close_example(g);
}
