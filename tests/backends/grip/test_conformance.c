/* Seeded scenes through driver and model against the reference, in every mode of both cards. */
#include "fixture.h"
#include "support/conformance.h"

enum {
    SCENES = 7
};

static void conforms(void **state)
{
    assert_conforms(*state, SCENES);
}

typedef struct lean_card {
    void (*init)(vtgx *g, vtgx_grip *board, vtgx_link *link, unsigned flags);
    const char *device;
    unsigned flags;
    vtgx_model *model;
    vtgx_grip board;
    vtgx g;
} lean_card;

static vtgx *open_lean(void *user, bool exact)
{
    lean_card *card = user;

    vtgx_model_close(card->model);
    card->model = vtgx_model_open(card->device);
    card->init(&card->g, &card->board, vtgx_model_get_link(card->model), card->flags);
    vtgx_exact(&card->g, exact);
    return &card->g;
}

static const vtgx_image *lean_screen(void *user, vtgx *g)
{
    (void)g;
    return vtgx_model_get_screen(((lean_card *)user)->model);
}

static unsigned lean_warnings(void *user, vtgx *g)
{
    (void)g;
    return (unsigned)vtgx_model_get_stats(((lean_card *)user)->model)->warnings;
}

static void lean_drivers_conform(void **state)
{
    lean_card cards[] = {
        {.init = vtgx_grip4_init_lean, .device = "grip4"},
        {.init = vtgx_grip5_init_lean, .device = "grip5", .flags = VTGX_GRIP_INTERLACE}};

    (void)state;
    for (lean_card *card = cards; card < cards + 2; card++) {
        assert_subject_conforms(
            &(conformance_subject){card->device, open_lean, lean_screen, lean_warnings, card},
            SCENES);
        vtgx_model_close(card->model);
    }
}

#define DEVICE(name)                                                                               \
    {                                                                                              \
        name, conforms, NULL, NULL, (char[])                                                       \
        {                                                                                          \
            name                                                                                   \
        }                                                                                          \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        DEVICE("grip4"),
        DEVICE("grip4:interlace"),
        DEVICE("grip4:color"),
        DEVICE("grip4:interlace,color"),
        DEVICE("grip4:cards=2"),
        DEVICE("grip5"),
        DEVICE("grip5:interlace"),
        DEVICE("grip5:color"),
        DEVICE("grip5:interlace,color,tall"),
        DEVICE("grip5:cards=2,tall"),
        cmocka_unit_test(lean_drivers_conform),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
