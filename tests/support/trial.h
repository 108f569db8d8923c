/* A device and its reference side by side, and the ways to compare their pictures. */
#ifndef TESTS_TRIAL_H
#define TESTS_TRIAL_H

#include "conformance.h"
#include "host/open/backend.h"

/* The states of a character cell that shows two pixels, one above the other. */
enum {
    TRIAL_CELL_STATES = 4,
    TRIAL_LARGEST_CELL = 16 * 16
};

typedef struct trial {
    const conformance_subject *subject;
    vtgx *device, *reference;
    const vtgx_info *info;
    bool exact;
    unsigned seed;
    char rule[120]; /* what is being checked, for the message */

    vtgx_box clip; /* of the figure being judged, in device pixels */

    /* Colour indices, one to a dot. */
    vtgx_image *got, *wanted, *kept;

    /* For a device that makes its pixels of characters; the width is 0 on others. */
    int cell_width, cell_height;
    uint8_t cells[TRIAL_CELL_STATES][TRIAL_LARGEST_CELL];
} trial;

void trial_open(trial *t, const conformance_subject *subject, bool exact, unsigned seed);
void trial_close(trial *t);

bool trial_has(const trial *t, vtgx_feature feature);
void trial_rule(trial *t, const char *format, ...) VTGI_PRINTF(2, 3);
/* Frees the trial and fails the test. */
_Noreturn void trial_fail(trial *t, const char *format, ...) VTGI_PRINTF(2, 3);

/* The device's screen as it comes. Fails on an error or a warning. */
const vtgx_image *trial_screen(trial *t);
/* Fill `got` and `wanted`. */
void trial_look(trial *t);
void trial_look_at_reference(trial *t);
void trial_copy(vtgx_image *to, const vtgx_image *from);

/* Each of these judges `got`. */
bool trial_is_same(const trial *t);
void trial_assert_same(trial *t);
void trial_assert_blank(trial *t);
/* Every lit dot of `picture` has one of its colour in `other`, at most one dot away. */
void trial_assert_covered(trial *t, const vtgx_image *picture, const vtgx_image *other);
void trial_assert_near(trial *t);
/* Equals `wanted`, except within one dot of an edge in `kept`. */
void trial_assert_same_off_edges(trial *t);
/* Nothing is lit outside `box`, which counts device pixels. */
void trial_assert_inside(trial *t, const vtgx_box *box);

/* Looks at both and asserts that they are the same. */
void trial_compare(trial *t);

/* Runs a statement with `g` as the device, then as the reference. */
#define ON_BOTH(t, g)                                                                              \
    for (vtgx * (g) = (t)->device; (g); (g) = (g) == (t)->device ? (t)->reference : NULL)

/* The two halves of the suite. */
void check_drawing(trial *t);
void check_features(trial *t);

#endif
