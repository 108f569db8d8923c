/* The hooks that stand in for those of the program's own driver on an 8-bit machine. */
#include <string.h>

#include "core/context/own_call.h"

#if VTGI_SMALL_MACHINE

typedef void (*any_hook)(void);

#define HOOKS_OF_VERSION_1 ((offsetof(vtgx_driver, text) - 1) / sizeof(any_hook))
#define HOOKS ((sizeof(vtgx_driver) - 1) / sizeof(any_hook))

/* Both hold from begin() until the hook is called. */
static vtgx *program;
static const vtgx_driver *own;

static void begin(vtgi_own_call *call)
{
    program = vtgi_current;
    own = program->driver;
    vtgi_begin_own_call(call);
}

static int answer(int drawn)
{
    return vtgi_end_own_call(drawn != 0);
}

static void end(void)
{
    vtgi_end_own_call(0);
}

/* It takes as many bytes as the largest figure has; those beyond a smaller one do no harm. */
static void *keep(const void *figure)
{
    return memcpy(&vtgi_running_call->figure, figure, sizeof vtgi_running_call->figure);
}

static const uint8_t *keep_pattern(const uint8_t *pattern)
{
    if (!pattern)
        return NULL;
    return memcpy(vtgi_running_call->pattern, pattern, sizeof vtgi_running_call->pattern);
}

static void *output(void *memory, size_t size)
{
    vtgi_running_call->output_size = size;
    return vtgi_running_call->output = memory;
}

/* clang-format off */
#define DOES(hook, parameters, arguments)                                                          \
    static void hook##_hook parameters                                                             \
    { vtgi_own_call call; begin(&call); own->hook arguments; end(); }
#define GIVES(hook, ending, parameters, arguments)                                                 \
    static int hook##_hook parameters                                                              \
    { vtgi_own_call call; begin(&call); return ending(own->hook arguments); }

DOES(clear, (VTGI_CONTEXT), (program))
DOES(point, (VTGI_CONTEXT, int x, int y), (program, x, y))
GIVES(box, answer, (VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern),
      (program, keep(box), keep_pattern(pattern)))
GIVES(line, answer, (VTGI_CONTEXT, const vtgx_segment *segment), (program, keep(segment)))
DOES(flush, (VTGI_CONTEXT), (program))
DOES(close, (VTGI_CONTEXT), (program))
GIVES(frame, answer, (VTGI_CONTEXT, const vtgx_box *box), (program, keep(box)))
GIVES(triangle, answer, (VTGI_CONTEXT, const vtgx_point *corners, const uint8_t *pattern),
      (program, keep(corners), keep_pattern(pattern)))
GIVES(flood, answer, (VTGI_CONTEXT, int x, int y, const uint8_t *pattern),
      (program, x, y, keep_pattern(pattern)))
GIVES(glyph, answer, (VTGI_CONTEXT, int x, int y, const uint8_t *columns),
      (program, x, y, keep(columns)))
DOES(font, (VTGI_CONTEXT, vtgx_point *cell), (program, output(cell, sizeof *cell)))
GIVES(character, answer, (VTGI_CONTEXT, int x, int y, uint8_t code), (program, x, y, code))
GIVES(write, answer, (VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pixels, size_t stride),
      (program, keep(box), pixels, stride))
/* What the library reads into its own variables is never more than a row. */
DOES(read, (VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride),
     (program, keep(box), output(pixels, box->x1 - box->x0 + 1), stride))
DOES(set_palette, (VTGI_CONTEXT, uint8_t index, const vtgx_rgb *rgb), (program, index, keep(rgb)))
DOES(get_palette, (VTGI_CONTEXT, uint8_t index, vtgx_rgb *rgb),
     (program, index, output(rgb, sizeof *rgb)))
DOES(show, (VTGI_CONTEXT, uint8_t visible), (program, visible))
DOES(page, (VTGI_CONTEXT, uint8_t drawn, uint8_t shown), (program, drawn, shown))
DOES(zoom, (VTGI_CONTEXT, uint8_t factor), (program, factor))
DOES(pan, (VTGI_CONTEXT, int x, int y), (program, x, y))
DOES(split, (VTGI_CONTEXT, int rows, int x, int y), (program, rows, x, y))
GIVES(locate, answer, (VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds),
      (program, output(event, sizeof *event), milliseconds))
GIVES(key, vtgi_end_own_call, (VTGI_CONTEXT, unsigned milliseconds), (program, milliseconds))
GIVES(text, vtgi_end_own_call, (VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count),
      (program, keep(at), codes, count))
GIVES(dots, answer, (VTGI_CONTEXT, const vtgx_point *at, uint8_t bits), (program, keep(at), bits))
DOES(match, (VTGI_CONTEXT, const vtgx_box *row, uint8_t color, uint8_t *bits),
     (program, keep(row), color, output(bits, ((unsigned)(row->x1 - row->x0) >> 3) + 1)))
GIVES(wait_blank, answer, (VTGI_CONTEXT), (program))
/* clang-format on */

static int oval_hook(VTGI_CONTEXT, const vtgx_oval *oval)
{
    vtgi_own_call call;

    begin(&call);
    keep(oval);
    call.figure.oval.pattern = keep_pattern(oval->pattern);
    return answer(own->oval(program, &call.figure.oval));
}

static int path_hook(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    vtgi_own_call call;

    begin(&call);
    if (vtgi_is_static(points)) {
        points = keep(points);
        if (count >= VTGI_KEPT_POINTS)
            count = VTGI_KEPT_POINTS - 1;
    }
    return vtgi_end_own_call(own->path(program, points, count));
}

/* clang-format off */
static const vtgx_driver all_hooks = {
    VTGX_DRIVER_VERSION, clear_hook, point_hook, box_hook, line_hook, flush_hook, close_hook,
    path_hook, frame_hook, triangle_hook, oval_hook, flood_hook, glyph_hook, font_hook,
    character_hook, write_hook, read_hook, set_palette_hook, get_palette_hook, show_hook, page_hook,
    zoom_hook, pan_hook, split_hook, locate_hook, key_hook, text_hook, dots_hook, match_hook,
    wait_blank_hook};
/* clang-format on */

void vtgi_stand_in_for_driver(void)
{
    static vtgx_driver stand_in;
    const any_hook *given = (const any_hook *)&g->driver->clear;
    uint8_t count = g->driver->version > 1 ? HOOKS : HOOKS_OF_VERSION_1;
    uint8_t slot;

    stand_in = all_hooks;
    for (slot = 0; slot != HOOKS; ++slot)
        if (slot >= count || !given[slot])
            ((any_hook *)&stand_in.clear)[slot] = NULL;
    g->driver = &stand_in;
}

#endif
