/* Where the core serves the host layer. None of this is compiled for an 8-bit machine. */
#ifndef VTGI_CORE_HOST_STATE_H
#define VTGI_CORE_HOST_STATE_H

#include "core/driver/context.h"
#include "core/math/arithmetic.h"

#if VTGI_SMALL_MACHINE

#define VTGI_USE_COLOR(g, index) ((void)0)
#define VTGI_TELL_FIGURE(g, call) ((void)0)
#define VTGI_USE_MODE(g, mode) ((void)0)
#define VTGI_DROP_TYPESETTER(g) ((void)0)

#else

#define VTGI_REMEMBERED_COLORS 256

/* An answer of vtgx_find_color(), which holds for as long as the entry shows the same. */
typedef struct vtgi_found_color {
    vtgx_rgb wanted, shown;
    uint8_t index, valid;
} vtgi_found_color;

/* What vtgx_open() keeps for a context, in g->core.host. It starts as zeros. */
struct vtgi_host {
    uint8_t color_used[256];
    uint8_t inverted; /* inverting makes indices that were never chosen */
    vtgi_found_color found[VTGI_REMEMBERED_COLORS];
    int (*read_keyboard)(int *key, unsigned milliseconds); /* 0 if there is none */
    /* For the program's own terminal, whose link does not pause; else NULL. */
    void (*sleep)(unsigned milliseconds);
    const struct vtgi_outline_hooks *outlines; /* see host/path/outline_hooks.h */
    /* Tries to make core.scratch this large, keeping what it holds. May be NULL. */
    void (*grow_scratch)(vtgx *g, size_t size);
    const struct vtgi_figure_hooks *figures;
};

#define VTGI_USE_COLOR(g, index)                                                                   \
    ((g)->core.host ? (void)((g)->core.host->color_used[index] = 1) : (void)0)
#define VTGI_USE_MODE(g, mode)                                                                     \
    ((g)->core.host ? (void)((g)->core.host->inverted |= (mode) == VTGX_MODE_INVERT) : (void)0)
#define VTGI_DROP_TYPESETTER(g) ((g)->core.typesetter = NULL)

/*
 * Tells a device that keeps outlines which figure the runs up to `end` belong to. A wide line's
 * ends are pixels; a polygon's points are as the program gave them.
 */
struct vtgi_figure_hooks {
    void (*begin_wide_line)(vtgx *g, const vtgx_point *ends, uint8_t square, unsigned phase);
    void (*begin_polygon)(vtgx *g, const vtgx_point *points, int count);
    void (*end)(vtgx *g);
};

#define VTGI_TELL_FIGURE(g, call)                                                                  \
    ((g)->core.host && (g)->core.host->figures ? (g)->core.host->figures->call : (void)0)

/* A font that lays out whole strings, in g->core.typesetter. Both hooks count pixels. */
struct vtgi_typesetter {
    void (*draw)(vtgx *g, const vtgx_point *at, const char *text);
    void (*measure)(const vtgx *g, const char *text, vtgx_point *size);
};

#endif

#endif
