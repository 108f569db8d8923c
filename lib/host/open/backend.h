/* What a backend gives the host layer (its devices and their models), and what it may call. */
#ifndef VTGI_BACKEND_H
#define VTGI_BACKEND_H

#include <stdbool.h>
#include <vintgfx/device.h>

#ifdef __GNUC__
#define VTGI_PRINTF(text, first) __attribute__((format(__printf__, text, first)))
#else
#define VTGI_PRINTF(text, first)
#endif

/* ---- Options ---- */

typedef vtgx_option vtgi_option;

/* A parsed device name. Its options are known to be among the device's or the common ones. */
typedef vtgx_options vtgi_spec;

/* A getter that meets a bad value refuses the spec and returns the fallback. */
bool vtgi_spec_has(const vtgi_spec *spec, const char *name);
/* NULL if the option is absent, "" if it has no value. */
const char *vtgi_spec_text(const vtgi_spec *spec, const char *name);
long vtgi_spec_number(vtgi_spec *spec, const char *name, long low, long high, long fallback);
/* Always hexadecimal, written 30, 30h, 0x30 or $30. */
long vtgi_spec_address(vtgi_spec *spec, const char *name, long high, long fallback);
/* The index in the NULL-terminated `choices`; 0 if the option is absent. */
int vtgi_spec_choice(vtgi_spec *spec, const char *name, const char *const *choices);
void vtgi_spec_refuse(vtgi_spec *spec, const char *format, ...) VTGI_PRINTF(2, 3);
bool vtgi_spec_refused(const vtgi_spec *spec);

/* ---- Models ---- */

#define VTGI_WIND_UP_SIZE 64

/* `state` is the backend's own, zeroed before `init`. Hooks that a board does not need are NULL. */
typedef struct vtgi_model_type {
    size_t state_size;
    /* Reads the options. Returns false if out of memory; `release` is called in any case. */
    bool (*init)(void *state, vtgx_model *model, vtgi_spec *spec);
    void (*release)(void *state);

    /* Terminals. `offset` is that of bytes[0] in the stream. */
    void (*feed)(void *state, const uint8_t *bytes, size_t count, uint64_t offset);
    /*
     * Gives the bytes that would now bring the terminal back to plain text, and returns their
     * count; or -1 in the middle of a command. It changes nothing, and may be asked at every byte.
     */
    int (*wind_up)(void *state, uint8_t bytes[VTGI_WIND_UP_SIZE]);

    /* Port-driven boards. Each access advances the board's clock. */
    void (*write)(void *state, unsigned address, uint8_t value);
    uint8_t (*read)(void *state, unsigned address);
    /* Runs the clock until the condition holds. Returns false if it never would. */
    bool (*poll)(void *state, unsigned address, uint8_t mask, uint8_t wanted);
    void (*idle)(void *state, unsigned milliseconds);
    double (*seconds)(void *state);

    /* The input has ended: warn of what was cut short. */
    void (*finish)(void *state);
    /* What the screen shows now, in an image that the backend owns. */
    const vtgx_image *(*screen)(void *state);
    /* Whether that was drawn since it last ended a page. If NULL, pictures are compared. */
    bool (*shows_new_page)(void *state);
    void (*point_at)(void *state, int x, int y, int key);

    /* For a window. Positions are pixels of `screen`. */

    /* A key of the terminal's keyboard. If NULL, it goes to the host as it is. */
    void (*type_key)(void *state, uint8_t key);
    /* Counts from the bottom left. Tells whether the crosshair is up, so that a key reports it. */
    bool (*move_crosshair)(void *state, int x, int y);
    /* The cell of the text cursor, with rows from the top. False if it does not show. */
    bool (*cursor)(void *state, vtgx_box *cell);
} vtgi_model_type;

/* Where in a byte stream the command being run began. Trace lines are counted by the caller. */
void vtgi_model_at(vtgx_model *model, uint64_t offset);
/* Damaged input or a broken rule of the board. The position is put in front. */
void vtgi_model_warn(vtgx_model *model, const char *format, ...) VTGI_PRINTF(2, 3);
/* Input that cannot be read at all. */
void vtgi_model_fail(vtgx_model *model, vtgx_status status, const char *format, ...)
    VTGI_PRINTF(3, 4);
/* One line of `dump`. The position, and in a trace the access itself, are put in front. */
void vtgi_model_list(vtgx_model *model, const char *format, ...) VTGI_PRINTF(2, 3);
bool vtgi_model_is_listing(const vtgx_model *model);
/* Call just before erasing the screen, if anything was drawn since the last time. */
void vtgi_model_end_page(vtgx_model *model);
/* The same before a picture leaves the screen but stays in the memory. */
void vtgi_model_hide_page(vtgx_model *model);
/* Queues bytes from a terminal to the host. */
void vtgi_model_reply(vtgx_model *model, const uint8_t *bytes, size_t count);
/* The backend's own state, for its tests. */
void *vtgi_model_state(vtgx_model *model);

/* ---- Devices ---- */

typedef enum vtgi_output_kind {
    VTGI_OUTPUT_PNG,
    VTGI_OUTPUT_DOCUMENT,
    VTGI_OUTPUT_BYTES,
    VTGI_OUTPUT_PORTS
} vtgi_output_kind;

/* backends/NAME/host/ defines `const vtgi_device vtgi_NAME_devices[]`, ended by a NULL name. */
typedef struct vtgi_device {
    const char *name;
    const char *summary;
    vtgi_output_kind output;
    long baud; /* a terminal's usual rate */
    /* Ended by a NULL name. The common ones, `baud` among them, are not listed. */
    const vtgi_option *options;

    size_t board_size;
    /*
     * Reads the options and, unless it refuses them, calls the board's init on zeroed `board`.
     * Doing neither means that memory ran out.
     */
    void (*open)(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec);
    /* Frees what `open` allocated, even if that failed. May be NULL. */
    void (*release)(void *board);

    /* A device has a model; or is its own screen, like `png`; or, if registered, has neither. */
    const vtgi_model_type *model;
    const vtgx_image *(*screen)(void *board);

    /*
     * The bytes or port writes that a solid line costs with the pen at `pen`, in pixels, move
     * included. It guides the `reorder` filter. May be NULL.
     */
    unsigned (*stroke_cost)(const vtgx_point *pen, const vtgx_point *from, const vtgx_point *to);

    /* For a device that takes whole paths and strings. May be NULL. */
    const struct vtgi_outline_hooks *outlines;
} vtgi_device;

#endif
