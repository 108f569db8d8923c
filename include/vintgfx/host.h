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

/* ---- Other ways to open. Like vtgx_open(), they never return NULL. ---- */

/* Takes all `size` bytes and returns 0, or returns an errno value, which ends the output. */
typedef int vtgx_writer(void *user, const void *data, size_t size);

/* Hands `writer` what vtgx_open() would put into a file. */
vtgx *vtgx_open_writer(const char *device, vtgx_writer *writer, void *user);

/* Drives a real board through `link`, which must outlive the context. The model only watches. */
vtgx *vtgx_open_link(const char *device, vtgx_link *link);

/* Draws on the caller's colour indices, top row first, rows `stride` bytes apart. Clears nothing.
 */
vtgx *vtgx_open_pixels(uint8_t *pixels, int width, int height, size_t stride, int colors);

/* ---- An open context ---- */

typedef enum VTGX_TAG(vtgx_destination) {
    VTGX_TO_STORAGE,     /* a file, memory or nowhere: nobody waits for the next byte */
    VTGX_TO_STREAM,      /* a pipe, a device that is no terminal, a writer or a link */
    VTGX_TO_SERIAL_PORT, /* or a pseudo-terminal */
    VTGX_TO_CONSOLE      /* the terminal that the program is run from */
} vtgx_destination;

vtgx_destination vtgx_get_destination(vtgx *g);

/* Hears, about ten times a second, how many bytes have gone down a serial port. It must not draw.
 */
typedef void vtgx_progress_handler(void *user, uint64_t sent);
void vtgx_on_progress(vtgx *g, vtgx_progress_handler *handler, void *user);

/*
 * For writing several files, all or none. After the first call, vtgx_finish() and vtgx_close()
 * leave the old file in its place. The second finishes if need be, and replaces it.
 */
void vtgx_hold_output(vtgx *g);
vtgx_status vtgx_commit_output(vtgx *g);

/*
 * Flushes, then returns what the screen shows: the model's picture of the bytes sent so far.
 * It belongs to the context and lasts until the next call on it. NULL after a failed open, and
 * with VTGX_ERROR_UNSUPPORTED for a registered device.
 */
const vtgx_image *vtgx_get_screen(vtgx *g);

/* The model that stands in for the board; NULL if it has none. It belongs to the context. */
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
