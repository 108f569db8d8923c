#include "bench.h"
#include "support/conformance.h"

static void full_driver(void **state)
{
    (void)state;
    assert_conforms("vis3", 7);
}

static void with_every_option(void **state)
{
    (void)state;
    assert_conforms("vis3:base=F0,crystal=8,memory=256k,slave,flash,dma", 2);
}

static vtgx *open_lean(void *user, bool exact)
{
    bench **b = user;

    if (*b)
        bench_close(*b, NULL);
    *b = bench_open("vis3");
    vtgx_vis3_init_lean(&(*b)->g, &(*b)->board, (*b)->link, VTGX_VIS3_BASE, 0);
    vtgx_exact(&(*b)->g, exact);
    return &(*b)->g;
}

static const vtgx_image *lean_screen(void *user, vtgx *g)
{
    (void)g;
    return vtgx_model_get_screen((*(bench **)user)->model);
}

static void lean_driver(void **state)
{
    bench *b = NULL;
    const conformance_subject subject = {"lean vis3", open_lean, lean_screen, NULL, &b};

    (void)state;
    assert_subject_conforms(&subject, 3);
    bench_close(b, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(full_driver),
                                       cmocka_unit_test(with_every_option),
                                       cmocka_unit_test(lean_driver)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
