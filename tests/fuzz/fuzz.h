/* What the fuzz targets share. An input's first bytes choose the device and how it is used. */
#ifndef FUZZ_H
#define FUZZ_H

#include <stdbool.h>
#include <vintgfx/host.h>
#include <vintgfx/picture.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* ---- Input. Past its end every byte is 0. ---- */

typedef struct fuzz_input {
    const uint8_t *data;
    size_t size;
} fuzz_input;

/* The first byte of an int tells its kind: one byte follows, or two, or four, or an edge's index.
 */
enum {
    INT_BYTE = 0x00,
    INT_SHORT = 0x80,
    INT_EDGE = 0xC0,
    INT_WHOLE = 0xF0
};

uint8_t take_byte(fuzz_input *input);
int take_int(fuzz_input *input);
/* `names` ends with NULL. */
const char *take_name(fuzz_input *input, const char *const *names);
/* Exactly `size` bytes on the heap, so that the sanitizer sees any reach beyond them. */
void *take_copy(fuzz_input *input, size_t size);

/* ---- Checks. A failed one aborts. ---- */

void require(bool condition, const char *what);
/* A vtgx_line_handler: no input may get a control code on to the user's terminal. */
void check_line(void *user, const char *line);
/* Also checks that the palette has every pixel's colour. 0 for NULL. */
uint64_t hash_image(const vtgx_image *image);
/* Opens a device in memory, whose model must never warn of what the driver sends. */
vtgx *open_watched(const char *device);
/* A call may be refused, but the board must not be left waiting. Clears the error. */
void check_error(vtgx *g);
void close_watched(vtgx *g);

/* ---- The drawing API ---- */

/* Small canvases, then every board, then the filters. */
extern const char *const drawing_devices[];
/* Mostly small canvases, for the targets that are about a parser. */
extern const char *const quick_devices[];

/* As a BASIC input's first byte, it allows the steps for an HCOPY, on the first quick device. */
#define LONG_RUN 0xFD

typedef struct call_result {
    vtgx_status status;
    bool depends_on_board; /* even with `exact` the picture need not be that of png */
} call_result;

size_t count_calls(void);
/* Makes one call: its index, then its arguments. */
call_result take_call(fuzz_input *input, vtgx *g);

/* ---- Pictures and SVG files ---- */

/* The first is `svg`. */
extern const char *const picture_devices[];

vtgx_picture_options take_picture_options(fuzz_input *input);
/* As check_error(), but a reader must never make a call that the device refuses. */
void check_no_misuse(vtgx *g);
/* A byte for the device, a byte of options, then the file. */
void fuzz_picture(fuzz_input input);

/* ---- Models ---- */

extern const char *const tek_devices[], *const grip_devices[], *const mfa_devices[];
extern const char *const port_devices[];

/* A byte for the device, a byte of switches, then the stream. */
void fuzz_model(fuzz_input input, const char *const *devices);

#endif
