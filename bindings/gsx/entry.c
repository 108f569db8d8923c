/* The two public entries. GDOS, the part of GSX between program and driver, scales the points. */
#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "workstation.h"

static void run(vtgx_gsx *gsx, int16_t *contrl, const int16_t *intin, const int16_t *ptsin,
                int16_t *intout, int16_t *ptsout)
{
    if (!contrl || !intin || !ptsin || !intout || !ptsout) {
        vtgi_bad_argument(gsx->g, "a GSX array is missing");
        return;
    }
    gsx->contrl = contrl;
    gsx->intin = intin;
    gsx->ptsin = ptsin;
    gsx->intout = intout;
    gsx->ptsout = ptsout;
    vtgi_gsx_dispatch(gsx);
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
