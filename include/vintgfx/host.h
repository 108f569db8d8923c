/* The devices of vtgx_open(), and what its contexts can do beyond drawing. Host only. */
#ifndef VINTGFX_HOST_H
#define VINTGFX_HOST_H

#include <vintgfx/image.h>
#include <vintgfx/model.h>
#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

/* ---- The devices that vtgx_open() knows. Indices count from 0. ---- */

typedef struct vtgx_option {
    const char *name;
    const char *value; /* the form of its value, such as "WxH"; NULL for a switch */
    const char *help;
    const void *reserved[2];
} vtgx_option;

/* Both are NULL past the last device. */
const char *vtgx_device_name(int device);
const char *vtgx_device_summary(int device);

/* Fills in `option` and returns 1, or returns 0 past the device's last option. */
int vtgx_device_option(int device, int index, vtgx_option *option);

/* ---- An open context ---- */

/*
 * Flushes, then returns what the screen shows: the model's picture of the bytes sent so far.
 * It belongs to the context and lasts until the next call on it. NULL after a failed open.
 */
const vtgx_image *vtgx_get_screen(vtgx *g);

/* The model that stands in for the board; NULL for `png`. It belongs to the context. */
vtgx_model *vtgx_get_model(vtgx *g);

/*
 * What has been flushed to memory so far; NULL unless the output was NULL. A PNG is there only
 * after vtgx_finish().
 */
const uint8_t *vtgx_get_output(vtgx *g, size_t *size);

/* Frees the context like vtgx_close(), but leaves the output file as it was before. */
void vtgx_discard(vtgx *g);

VTGX_END_API

#endif
