#include "replay.h"
#include "support/conformance.h"

#include <vintgfx/cbm.h>
#include <vintgfx/crt3.h>
#include <vintgfx/driver.h>
#include <vintgfx/gdp64.h>

static void device_conforms(void **state)
{
    assert_conforms(*state, 7);
}

static void variant_conforms(void **state)
{
    assert_conforms(*state, 2);
}

typedef struct lean {
    const char *device;
    vtgx_model *model;
    vtgx g;
    vtgx_crt3 crt3;
    vtgx_cbm cbm;
    vtgx_gdp64 gdp64;
} lean;

static vtgx *open_lean(void *user, bool exact)
{
    lean *l = user;
    vtgx_model_close(l->model);
    l->model = vtgx_model_open(l->device);
    vtgx_link *link = vtgx_model_get_link(l->model);
    if (l->device[1] == 'r')
        vtgx_crt3_init_lean(&l->g, &l->crt3, link, VTGX_CRT3_BASE, 0);
    else if (l->device[0] == 'g')
        vtgx_gdp64_init_lean(&l->g, &l->gdp64, link, 0);
    else if (l->device[4] == 'a')
        vtgx_cbm_a_init_lean(&l->g, &l->cbm, link, 0);
    else
        vtgx_cbm_b_init_lean(&l->g, &l->cbm, link, VTGX_CBM_MANUAL_LAYOUT);
    vtgx_exact(&l->g, exact);
    return &l->g;
}

static const vtgx_image *lean_screen(void *user, vtgx *g)
{
    (void)g;
    return vtgx_model_get_screen(((lean *)user)->model);
}

static unsigned lean_warnings(void *user, vtgx *g)
{
    (void)g;
    return (unsigned)vtgx_model_get_stats(((lean *)user)->model)->warnings;
}

static void lean_form_conforms(void **state)
{
    lean l = {.device = *state};
    assert_subject_conforms(
        &(conformance_subject){l.device, open_lean, lean_screen, lean_warnings, &l}, 2);
    vtgx_model_close(l.model);
}

#define ON(test, device)                                                                           \
    {                                                                                              \
#test " " device, test, NULL, NULL, device                                                 \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON(device_conforms, "crt3"),
        ON(device_conforms, "cbm-a"),
        ON(device_conforms, "cbm-b"),
        ON(device_conforms, "gdp64"),
        ON(device_conforms, "gdp64:hs"),
        ON(variant_conforms, "crt3:base=F0,leftmost=msb,lit=high"),
        ON(variant_conforms, "cbm-b:layout=manual"),
        ON(lean_form_conforms, "crt3"),
        ON(lean_form_conforms, "gdp64"),
        ON(lean_form_conforms, "cbm-a"),
        ON(lean_form_conforms, "cbm-b:layout=manual"),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
