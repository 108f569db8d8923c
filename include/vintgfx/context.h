/* The layout of a context, for programs that own theirs and for drivers. */
#ifndef VINTGFX_CONTEXT_H
#define VINTGFX_CONTEXT_H

#include <vintgfx/link.h>

/* The character cell in pixels, before it is turned. */
typedef struct vtgx_text_style {
    int width, height;
    int angle; /* 0 to 3599 */
    uint8_t slanted;
} vtgx_text_style;

struct vtgi_host;
struct vtgi_inverter;
struct vtgi_label;
struct vtgi_owner;
struct vtgi_residence;
struct vtgi_typesetter;
struct vtgx_segment;

struct vtgx {
    /* Drivers may read these. */
    vtgx_box clip; /* in pixels, within the device's memory; empty when x0 > x1 */
    const vtgx_driver *driver;
    void *board; /* the driver's own state */
    vtgx_link *link;
    uint8_t color; /* 1 to info.colors - 1: drawing in colour 0 arrives as VTGX_MODE_ERASE */
    uint8_t mode;  /* a vtgx_write_mode that the device supports */
    uint8_t exact; /* set by vtgx_exact() */
    vtgx_text_style text;
    vtgx_info info;

    /* The rest belongs to the core and may change in any version, within the same size. */
    struct {
        uint8_t inverted;   /* the kinds of figure, since the screen was cleared */
        uint8_t phase_rest; /* 256ths of a pixel, between the wide lines of a path */

        /* A setter installs its feature here, so that a program links only what it sets. */
        void (*map)(const vtgx *g, vtgx_point *point);
        void (*turn)(const vtgx *g, vtgx_point *point, int along, int up);
        void (*map_line)(const vtgx *g, vtgx_point *ends);
        void (*dashed)(vtgx *g, const struct vtgx_segment *segment);
        void (*wide)(vtgx *g, const vtgx_point *ends, uint8_t square);
        void (*patterned)(vtgx *g, const vtgx_box *box, const uint8_t *pattern);
        void (*font)(vtgx *g, const struct vtgi_label *label);
        const struct vtgi_inverter *inverter;
        const struct vtgi_owner *owner;

        const char *cause;
        uint8_t status;
        uint8_t finished;
        uint8_t color, mode; /* as the program set them */
        uint8_t line_width;
        uint8_t align_x, align_y;
        uint8_t board_font;
        uint8_t pen_joined;
        uint8_t cursor_shown;
        uint16_t dash;
        unsigned phase, pen_phase;
        vtgx_point pen, cursor;
        vtgx_box clip, window, viewport;
        uint8_t pattern[8];
        void *scratch;
        size_t scratch_size;
        struct vtgi_host *host; /* these two are NULL on an 8-bit machine */
        const struct vtgi_typesetter *typesetter;
        const struct vtgi_residence *residence;
    } core;
};

#endif
