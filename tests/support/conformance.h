/* The rules of "the same picture everywhere", checked on any device. Failures go to cmocka. */
#ifndef TESTS_CONFORMANCE_H
#define TESTS_CONFORMANCE_H

#include <stdbool.h>
#include <vintgfx/image.h>

/*
 * Draws `scenes` seeded scenes on `device` and on the reference, plainly and with `exact`, using
 * the features that the device declares. A failure names the seed and the first wrong pixel.
 * Seven scenes cover every kind of figure.
 *
 * In the environment, CONFORMANCE_SCENES overrides the count, CONFORMANCE_SEED picks one scene,
 * and CONFORMANCE_PICTURES names a folder for got.png and wanted.png after a failure.
 */
void assert_conforms(const char *device, unsigned scenes);

/* A device that vtgx_open() does not know. One of its contexts is open at a time. */
typedef struct conformance_subject {
    const char *name;
    /* A context with a blank screen; with `exact`, after vtgx_exact(). The suite closes it. */
    vtgx *(*open)(void *user, bool exact);
    /* What the flushed context shows: one pixel to a dot, in an image that the subject owns. */
    const vtgx_image *(*screen)(void *user, vtgx *g);
    /* How many complaints its model has had. May be NULL. */
    unsigned (*warnings)(void *user, vtgx *g);
    void *user;
} conformance_subject;

void assert_subject_conforms(const conformance_subject *subject, unsigned scenes);

#endif
