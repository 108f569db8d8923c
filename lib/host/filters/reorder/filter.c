/*
 * `reorder`: holds solid strokes of one ink back, and draws them in the order that costs least.
 *
 * Anything else that only adds the same ink may overtake them. Whatever could tell the difference
 * has them drawn first. A hook that the device lacks or declines is lacking or declined here too,
 * so the core lowers each call just as it would without the filter.
 */
#include "host/open/filter.h"
#include "core/pixels/block.h"
#include "plan.h"

typedef struct ink {
    uint8_t color, mode, exact;
} ink;

typedef struct reorder {
    vtgx_driver driver;
    vtgx *inner;
    vtgi_plan *plan; /* NULL where order costs nothing */
    ink held;
} reorder;

/* Replacing is setting for what is solid, and erasing has no colour. */
static ink ink_of(const vtgx *g, bool solid)
{
    uint8_t mode = solid && g->mode == VTGX_MODE_REPLACE ? VTGX_MODE_SET : g->mode;
    return (ink){mode == VTGX_MODE_ERASE ? 1 : g->color, mode, g->exact};
}

static bool same_ink(ink a, ink b)
{
    return a.color == b.color && a.mode == b.mode && a.exact == b.exact;
}

static void use_ink(vtgx *inner, ink wanted)
{
    inner->color = wanted.color;
    inner->mode = wanted.mode;
    inner->exact = wanted.exact;
}

/* Passes on the device's error and `result`. */
static int done(vtgx *g, int result)
{
    vtgx *inner = ((reorder *)g->board)->inner;
    if (inner->core.status) {
        vtgx_fail(g, (vtgx_status)inner->core.status, inner->core.cause);
        vtgx_clear_error(inner);
    }
    return result;
}

static void draw_held(vtgx *g)
{
    reorder *r = g->board;
    if (!r->plan || !r->plan->ends)
        return;
    use_ink(r->inner, r->held);
    vtgi_memory_box(r->inner, &r->inner->clip);
    r->plan->straight_only = r->held.exact;
    vtgi_draw_plan(r->plan);
    done(g, 0);
}

/* The device's context in the state of `g`, for a call that is blind to what is held. */
static vtgx *aside(vtgx *g)
{
    vtgx *inner = ((reorder *)g->board)->inner;
    use_ink(inner, (ink){g->color, g->mode, g->exact});
    inner->clip = g->clip;
    inner->text = g->text;
    return inner;
}

static vtgx *after_held(vtgx *g)
{
    draw_held(g);
    return aside(g);
}

static vtgx *among_held(vtgx *g, bool solid)
{
    return same_ink(ink_of(g, solid), ((reorder *)g->board)->held) ? aside(g) : after_held(g);
}

static bool hold(vtgx *g, int x0, int y0, int x1, int y1)
{
    reorder *r = g->board;
    vtgi_plan *plan = r->plan;
    if (!plan || g->mode == VTGX_MODE_INVERT)
        return false;
    if (plan->ends == VTGI_PLAN_ENDS || !same_ink(ink_of(g, true), r->held))
        draw_held(g);
    r->held = ink_of(g, true);
    plan->at[plan->ends++] = (vtgx_point){x0, y0};
    plan->at[plan->ends++] = (vtgx_point){x1, y1};
    return true;
}

/* ---- Drawing ---- */

/* A run or a point is a stroke like any other, unless the device rounds boxes to whole dots. */
static bool hold_run(vtgx *g, const vtgx_box *run)
{
    return g->info.dot == 1 && (run->x0 == run->x1 || run->y0 == run->y1) &&
           hold(g, run->x0, run->y0, run->x1, run->y1);
}

static void point(vtgx *g, int x, int y)
{
    if (hold_run(g, &(vtgx_box){x, y, x, y}))
        return;
    vtgx *inner = among_held(g, true);
    inner->driver->point(inner, x, y);
    done(g, 0);
}

static int box(vtgx *g, const vtgx_box *area, const uint8_t *pattern)
{
    if (!pattern && hold_run(g, area))
        return 1;
    vtgx *inner = among_held(g, !pattern);
    return done(g, inner->driver->box(inner, area, pattern));
}

/* The pixels of a piece of a sloped line do not follow from its ends. */
static int line(vtgx *g, const vtgx_segment *segment)
{
    bool solid = segment->dash == VTGX_DASH_SOLID;
    if (solid && (segment->steps == segment->major || !segment->minor || !segment->steps) &&
        hold(g, segment->x0, segment->y0, segment->x1, segment->y1))
        return 1;
    vtgx *inner = among_held(g, solid);
    return done(g, inner->driver->line(inner, segment));
}

static int frame(vtgx *g, const vtgx_box *area)
{
    vtgx *inner = among_held(g, true);
    return done(g, inner->driver->frame(inner, area));
}

static int triangle(vtgx *g, const vtgx_point *corners, const uint8_t *pattern)
{
    vtgx *inner = among_held(g, !pattern);
    return done(g, inner->driver->triangle(inner, corners, pattern));
}

static int oval(vtgx *g, const vtgx_oval *figure)
{
    vtgx *inner = among_held(g, !figure->pattern);
    return done(g, inner->driver->oval(inner, figure));
}

static int glyph(vtgx *g, int x, int y, const uint8_t *columns)
{
    vtgx *inner = among_held(g, false);
    return done(g, inner->driver->glyph(inner, x, y, columns));
}

static int character(vtgx *g, int x, int y, uint8_t code)
{
    vtgx *inner = among_held(g, false);
    return done(g, inner->driver->character(inner, x, y, code));
}

static void font(vtgx *g, vtgx_point *cell)
{
    vtgx *inner = aside(g);
    inner->driver->font(inner, cell);
    done(g, 0);
}

static void get_palette(vtgx *g, uint8_t index, vtgx_rgb *rgb)
{
    vtgx *inner = aside(g);
    inner->driver->get_palette(inner, index, rgb);
    done(g, 0);
}

/* ---- Calls that come after all that is held ---- */

#define IN_TURN(hook, parameters, ...)                                                             \
    static void in_turn_##hook parameters                                                          \
    {                                                                                              \
        vtgx *inner = after_held(g);                                                               \
        inner->driver->hook(inner, __VA_ARGS__);                                                   \
        done(g, 0);                                                                                \
    }
#define ANSWERED_IN_TURN(hook, parameters, ...)                                                    \
    static int in_turn_##hook parameters                                                           \
    {                                                                                              \
        vtgx *inner = after_held(g);                                                               \
        return done(g, inner->driver->hook(inner, __VA_ARGS__));                                   \
    }

/* clang-format off */
ANSWERED_IN_TURN(flood, (vtgx *g, int x, int y, const uint8_t *pattern), x, y, pattern)
ANSWERED_IN_TURN(write, (vtgx *g, const vtgx_box *area, const uint8_t *pixels, size_t stride),
                 area, pixels, stride)
ANSWERED_IN_TURN(locate, (vtgx *g, vtgx_event *event, unsigned limit), event, limit)
ANSWERED_IN_TURN(key, (vtgx *g, unsigned limit), limit)
IN_TURN(read, (vtgx *g, const vtgx_box *area, uint8_t *pixels, size_t stride), area, pixels, stride)
IN_TURN(set_palette, (vtgx *g, uint8_t index, const vtgx_rgb *rgb), index, rgb)
IN_TURN(show, (vtgx *g, uint8_t visible), visible)
IN_TURN(page, (vtgx *g, uint8_t drawn, uint8_t shown), drawn, shown)
IN_TURN(zoom, (vtgx *g, uint8_t factor), factor)
IN_TURN(pan, (vtgx *g, int x, int y), x, y)
IN_TURN(split, (vtgx *g, int rows, int x, int y), rows, x, y)

/* What is held is drawn even so: it makes a page of its own. */
static void clear(vtgx *g)
/* clang-format on */
{
    vtgx_clear(after_held(g));
    done(g, 0);
}

static void flush(vtgx *g)
{
    vtgx_flush(after_held(g));
    done(g, 0);
}

static void finish(vtgx *g)
{
    vtgx_finish(after_held(g));
    done(g, 0);
}

/* ---- Opening ---- */

static vtgx_driver mirror_hooks(const vtgx_driver *device)
{
#define MIRROR(hook, stand_in) .hook = device->hook ? (stand_in) : NULL
    return (vtgx_driver){
        .version = VTGX_DRIVER_VERSION,
        .clear = clear,
        .flush = flush,
        .close = finish,
        MIRROR(point, point),
        MIRROR(box, box),
        MIRROR(line, line),
        MIRROR(frame, frame),
        MIRROR(triangle, triangle),
        MIRROR(oval, oval),
        MIRROR(glyph, glyph),
        MIRROR(font, font),
        MIRROR(character, character),
        MIRROR(get_palette, get_palette),
        MIRROR(flood, in_turn_flood),
        MIRROR(write, in_turn_write),
        MIRROR(read, in_turn_read),
        MIRROR(set_palette, in_turn_set_palette),
        MIRROR(show, in_turn_show),
        MIRROR(page, in_turn_page),
        MIRROR(zoom, in_turn_zoom),
        MIRROR(pan, in_turn_pan),
        MIRROR(split, in_turn_split),
        MIRROR(locate, in_turn_locate),
        MIRROR(key, in_turn_key),
    };
}

/* Of the plan's memory, only what a batch touches is ever backed by the system. */
static bool open_filter(vtgx *g, void *state, vtgx *inner, const vtgi_device *device,
                        vtgi_spec *spec)
{
    (void)spec;
    reorder *r = state;
    r->inner = inner;
    r->driver = mirror_hooks(inner->driver);
    if (device->stroke_cost) {
        r->plan = calloc(1, sizeof *r->plan);
        if (!r->plan)
            return false;
        r->plan->device = device;
        r->plan->target = inner;
        r->plan->ink = calloc((size_t)inner->info.memory_width * (size_t)inner->info.memory_height,
                              sizeof *r->plan->ink);
        if (!r->plan->ink)
            return false;
    }
    vtgx_init(g, &r->driver, &inner->info, r, inner->link);
    return true;
}

static void release(void *state)
{
    reorder *r = state;
    if (r->plan)
        free(r->plan->ink);
    free(r->plan);
}

const vtgi_filter vtgi_reorder_filter = {
    .name = "reorder",
    .help = "join, merge and reorder strokes to send the same picture in fewer bytes",
    .state_size = sizeof(reorder),
    .open = open_filter,
    .release = release,
};
