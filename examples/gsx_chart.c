/* A bar chart and a pie, drawn with GSX's five arrays.  usage: gsx_chart [DEVICE [OUTPUT]] */
#include <stdio.h>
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

static void call(int opcode, int count, const int16_t *points)
{
    contrl[0] = (int16_t)opcode;
    contrl[1] = (int16_t)count;
    for (int i = 0; i < 2 * count; i++)
        ptsin[i] = points[i];
    vtgx_gsx_call(&gsx, contrl, intin, ptsin, intout, ptsout);
}

static void set(int opcode, int value)
{
    intin[0] = (int16_t)value;
    call(opcode, 0, NULL);
}

static void label(int x, int y, const char *text)
{
    contrl[3] = (int16_t)strlen(text);
    for (int i = 0; text[i]; i++)
        intin[i] = (unsigned char)text[i];
    call(VTGX_GSX_TEXT, 1, (int16_t[]){(int16_t)x, (int16_t)y});
}

static void draw_quarter(int quarter, int share, int start)
{
    int16_t left = (int16_t)(3000 + 3400 * quarter), top = (int16_t)(5000 + 500 * share);

    set(VTGX_GSX_FILL_COLOR, quarter + 1);
    set(VTGX_GSX_FILL_STYLE, quarter + 3);
    set(VTGX_GSX_FILL_INTERIOR, SOLID);
    contrl[5] = BAR;
    call(VTGX_GSX_GDP, 2, (int16_t[]){left, 5000, (int16_t)(left + 2400), top});

    set(VTGX_GSX_FILL_INTERIOR, HATCH);
    contrl[5] = PIE;
    intin[0] = (int16_t)(36 * start);
    intin[1] = (int16_t)(36 * (start + share));
    call(VTGX_GSX_GDP, 4, (int16_t[]){24500, 15000, 0, 0, 0, 0, 6000, 0});
    label(left + 400, 2800, (char[]){'Q', (char)('1' + quarter), 0});
}

int main(int argc, char **argv)
{
    static const int16_t defaults[] = {1, 1, 7, 3, 7, 1, 7, 0, 1, 7};
    static const int shares[] = {14, 22, 27, 37};
    vtgx *g = vtgx_open(argc > 1 ? argv[1] : "png:colors=16", argc > 2 ? argv[2] : "chart.png");
    char message[200];

    vtgx_gsx_init(&gsx, g, WORDS);
    memcpy(intin, defaults, sizeof defaults);
    call(VTGX_GSX_OPEN, 0, NULL);
    set(VTGX_GSX_WRITING_MODE, OVERSTRIKE);
    call(VTGX_GSX_TEXT_HEIGHT, 1, (int16_t[]){0, 1700});
    label(2000, 28500, "Boards sold in 1985");
    for (int quarter = 0, start = 0; quarter < 4; start += shares[quarter++])
        draw_quarter(quarter, shares[quarter], start);
    call(VTGX_GSX_POLYLINE, 3, (int16_t[]){2000, 25000, 2000, 5000, 17000, 5000});
    call(VTGX_GSX_CLOSE, 0, NULL);

    if (vtgx_finish(g) != VTGX_OK)
        fprintf(stderr, "%s\n", vtgx_error_message(g, message, sizeof message));
    return vtgx_close(g) != VTGX_OK;
}
