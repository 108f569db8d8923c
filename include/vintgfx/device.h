/* Adding a device to those that vtgx_open() knows, and reading device names. Host only. */
#ifndef VINTGFX_DEVICE_H
#define VINTGFX_DEVICE_H

#include <vintgfx/driver.h>
#include <vintgfx/host.h>

VTGX_BEGIN_API

/* ---- A parsed device name, NAME[:option[=value],...] ---- */

typedef struct vtgx_options vtgx_options;

/* Parses a name as vtgx_open() does, without opening anything. NULL if out of memory. */
vtgx_options *vtgx_options_parse(const char *device);
void vtgx_options_free(vtgx_options *options);

/* What is wrong with the name, or "". */
const char *vtgx_options_error(const vtgx_options *options);

/* The device's index, as for vtgx_device_name(); -1 if it is unknown. */
int vtgx_options_device(const vtgx_options *options);

/* An option's value in lower case: NULL if the option is absent, "" if it has no value. */
const char *vtgx_options_text(const vtgx_options *options, const char *name);

/* These two refuse a bad value. For that, and for an absent option, they give `fallback` or 0. */
long vtgx_options_number(vtgx_options *options, const char *name, long low, long high,
                         long fallback);
/* The index in `choices`, which ends with NULL. */
int vtgx_options_choice(vtgx_options *options, const char *name, const char *const *choices);

/* Makes vtgx_open() fail with VTGX_ERROR_ARGUMENT and a copy of `reason`. The first one counts. */
void vtgx_options_refuse(vtgx_options *options, const char *reason);

/* ---- Devices ---- */

/* What a device's output holds. */
typedef enum VTGX_TAG(vtgx_output_kind) {
    VTGX_OUTPUT_BYTES,    /* what the driver sends; it can go down a serial line */
    VTGX_OUTPUT_PORTS,    /* a trace of the driver's port accesses */
    VTGX_OUTPUT_DOCUMENT, /* what the driver sends, as a file that has no line and no speed */
    VTGX_OUTPUT_PNG       /* the picture; only for `png` */
} vtgx_output_kind;

/* Members that a device has no use for are 0 or NULL. */
typedef struct vtgx_device {
    const char *name; /* up to 31 small letters, digits and hyphens */
    const char *summary;
    vtgx_output_kind output;
    long baud; /* the usual speed of its line; 0 means 9600 */
    /* Its own options, named like the device, and ended by one with a NULL name. */
    const vtgx_option *options;

    size_t board_size; /* of the driver's state, which the library allocates and zeroes */
    /*
     * Reads the options and calls vtgx_init(), unless it refuses them. The filter `buffered` opens
     * the device a second time, on a link that only counts, to learn what each call costs.
     */
    void (*open)(vtgx *g, void *board, vtgx_link *link, vtgx_options *options);
    /* Frees what `open` allocated, even if that failed. */
    void (*release)(void *board);

    /*
     * The bytes that a line costs with the pen at `pen`, move included. It guides `reorder`, which
     * otherwise takes a move to cost as much as a line.
     */
    unsigned (*stroke_cost)(const vtgx_point *pen, const vtgx_point *from, const vtgx_point *to);
    const void *reserved[4];
} vtgx_device;

#define VTGX_MAX_REGISTERED_DEVICES 64

/*
 * Adds a device for the rest of the process, on all threads. The struct is copied, but its strings
 * and options must last. A name that is taken or malformed, a malformed option name and a missing
 * `open` are VTGX_ERROR_ARGUMENT. The device has no model, and so no screen, preview or window.
 */
vtgx_status vtgx_register_device(const vtgx_device *device);

/* Fills in `description` and returns 1, or returns 0 past the last device. */
int vtgx_describe_device(int device, vtgx_device *description);

VTGX_END_API

#endif
