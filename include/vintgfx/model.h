/* Models of the boards: bytes or port accesses in, a picture out. Host only. */
#ifndef VINTGFX_MODEL_H
#define VINTGFX_MODEL_H

#include <vintgfx/image.h>
#include <vintgfx/link.h>

VTGX_BEGIN_API

typedef struct vtgx_model vtgx_model;

/* Receives one line of text, without a line end. */
typedef void vtgx_line_handler(void *user, const char *line);

/* Only the library allocates these. */
typedef struct vtgx_stats {
    uint64_t bytes;                /* sent to a terminal */
    uint64_t writes, reads, polls; /* port accesses */
    uint64_t warnings;             /* damaged input, and what the board would not tolerate */
    double seconds;                /* on the line at its baud rate, or on the board's clock */
    int pages; /* pictures that were not blank; counted by vtgx_model_finish() */
} vtgx_stats;

/* Takes a device as vtgx_open() does. Never NULL: a failure is kept as the model's error. */
vtgx_model *vtgx_model_open(const char *device);
void vtgx_model_close(vtgx_model *model);

vtgx_status vtgx_model_error(const vtgx_model *model);
const char *vtgx_model_error_message(const vtgx_model *model);

/* Warnings begin with "offset N: " or "line N: ". The listing is what `vintgfx dump` prints. */
void vtgx_model_on_warning(vtgx_model *model, vtgx_line_handler *handler, void *user);
void vtgx_model_on_listing(vtgx_model *model, vtgx_line_handler *handler, void *user);

/* Before feeding: the page, from 1, that vtgx_model_get_page() returns. 0 is the last. */
void vtgx_model_select_page(vtgx_model *model, int page);

/* A terminal's byte stream or a board's trace in either form, in chunks of any size. */
vtgx_status vtgx_model_feed(vtgx_model *model, const void *data, size_t size);
vtgx_status vtgx_model_finish(vtgx_model *model);

/*
 * Whether a file's first bytes are those of a port trace. Unless `device` is NULL, it receives the
 * device and options that the header names, or "".
 */
int vtgx_trace_identify(const void *data, size_t size, char *device, size_t device_size);

/* A link wired straight to the model, for a driver or an emulated CPU. */
vtgx_link *vtgx_model_get_link(vtgx_model *model);

/* Holds the light pen or crosshair on a device pixel and presses `key`, for the next request. */
void vtgx_model_point_at(vtgx_model *model, int x, int y, int key);

/* These results belong to the model and last until the next call on it. */

/* What the screen shows now. */
const vtgx_image *vtgx_model_get_screen(vtgx_model *model);
/* After vtgx_model_finish(): the selected page, or NULL if there are not so many. */
const vtgx_image *vtgx_model_get_page(vtgx_model *model);
const vtgx_stats *vtgx_model_get_stats(vtgx_model *model);

VTGX_END_API

#endif
