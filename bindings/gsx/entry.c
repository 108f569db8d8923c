/* The library's entries. GDOS, the part of GSX between program and driver, scales the points. */
#include "workstation.h"

#include <string.h>

/* The arc has the most. */
#define FIXED_POINTS 4

void vtgi_gsx_attach(vtgx_gsx *gsx, vtgx *g, unsigned words, const struct vtgi_gsx_kit *kit)
{
    static const int16_t choices[] = {1, 1, 1, 1, 1, 1, 1, GSX_HOLLOW, 1, 1};

    memset(gsx, 0, sizeof *gsx);
    gsx->g = g;
    gsx->kit = kit;
    gsx->words = words > INT16_MAX ? INT16_MAX : words;
    gsx->key = GSX_CAN(gsx, KEYS) ? vtgx_key : NULL;
    vtgi_gsx_reset(gsx, choices);
}

void vtgx_gsx_init_lean(vtgx_gsx *gsx, vtgx *g, unsigned words)
{
    static const struct vtgi_gsx_kit lean = {vtgi_gsx_run, 1};

    vtgi_gsx_attach(gsx, g, words, &lean);
}

int vtgi_gsx_fitting(vtgx_gsx *gsx, int count)
{
    if ((unsigned)count <= gsx->words)
        return count;
    vtgx_fail(gsx->g, VTGX_ERROR_LIMIT, "GSX count beyond its array");
    return 0;
}

/* GDOS truncates, and ignores the sign bit. */
static int to_pixels(const vtgx_gsx *gsx, int word, int size)
{
    if (!gsx->normalized)
        return word;
    return (int)vtgi_muldiv((unsigned)word & (GSX_NDC_RANGE - 1), (unsigned)size, 0, GSX_NDC_RANGE);
}

int vtgi_gsx_load_points(vtgx_gsx *gsx, int first)
{
    const int16_t *word = gsx->ptsin + (first << 1);
    vtgx_point *point = gsx->points;
    int count = vtgi_gsx_limit(gsx->contrl[GSX_POINTS_IN] - first, VTGX_GSX_CORNERS);
    int left;

    for (left = count; left; left--, point++) {
        point->x = to_pixels(gsx, *word++, GSX_WIDTH(gsx));
        point->y = to_pixels(gsx, *word++, GSX_HEIGHT(gsx));
    }
    return count;
}

static void dispatch(vtgx_gsx *gsx)
{
    int16_t *contrl = gsx->contrl;
    int points = contrl[GSX_POINTS_IN];

    contrl[GSX_POINTS_OUT] = contrl[GSX_WORDS_OUT] = 0;
    /* GSX wants every opcode accepted. */
    if ((unsigned)contrl[GSX_OPCODE] - 1 >= VTGX_GSX_INPUT_MODE)
        return;
    if (gsx->words < VTGX_GSX_LEAST_WORDS) {
        vtgi_gsx_fitting(gsx, VTGX_GSX_LEAST_WORDS);
        return;
    }
    /* Points that a call leaves out count as (0, 0). GDOS does not look at them on opening. */
    memset(gsx->points, 0, FIXED_POINTS * sizeof *gsx->points);
    if (points && contrl[GSX_OPCODE] != VTGX_GSX_OPEN) {
        if (!vtgi_gsx_fitting(gsx, vtgi_add(points, points)))
            return;
        vtgi_gsx_load_points(gsx, 0);
    }
    gsx->kit->run(gsx);
}

static void run(vtgx_gsx *gsx, int16_t *contrl, const int16_t *intin, const int16_t *ptsin,
                int16_t *intout, int16_t *ptsout)
{
    if (!contrl || !intin || !ptsin || !intout || !ptsout) {
        vtgx_fail(gsx->g, VTGX_ERROR_ARGUMENT, "a GSX array is missing");
        return;
    }
    gsx->contrl = contrl;
    gsx->intin = intin;
    gsx->ptsin = ptsin;
    gsx->intout = intout;
    gsx->ptsout = ptsout;
    dispatch(gsx);
}

void vtgx_gsx_device_call(vtgx_gsx *gsx, int16_t *contrl, const int16_t *intin,
                          const int16_t *ptsin, int16_t *intout, int16_t *ptsout)
{
    gsx->normalized = 0;
    run(gsx, contrl, intin, ptsin, intout, ptsout);
}

/* On the way back GDOS rounds. */
static void normalize(int16_t *word, int size)
{
    unsigned ndc = vtgi_muldiv((uint16_t)*word, GSX_NDC_RANGE, (unsigned)size >> 1, (unsigned)size);

    *word = (int16_t)(ndc < GSX_NDC_RANGE ? ndc : GSX_NDC_RANGE - 1);
}

void vtgx_gsx_call(vtgx_gsx *gsx, int16_t *contrl, const int16_t *intin, const int16_t *ptsin,
                   int16_t *intout, int16_t *ptsout)
{
    int left;

    gsx->normalized = 1;
    gsx->contrl = NULL;
    run(gsx, contrl, intin, ptsin, intout, ptsout);
    for (left = gsx->contrl ? contrl[GSX_POINTS_OUT] : 0; left; left--) {
        normalize(ptsout++, gsx->g->info.width);
        normalize(ptsout++, gsx->g->info.height);
    }
}
