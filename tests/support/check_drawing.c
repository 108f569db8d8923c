/* The rules for figures, on one seeded scene. */
#include "scene.h"
#include "trial.h"

#include <string.h>

enum {
    MIXED_FIGURES = 24,
    LONE_FIGURES = 3, /* to a scene, taking the kinds in turn */
    READ_SIDE = 40,
    FLOOD_REACH = 20
};

static const char *const kind_names[SCENE_KINDS] = {
    "points",    "straight line", "stairs",          "rectangle",      "filled rectangle",
    "cell text", "bitmap",        "block",           "line",           "polyline",
    "polygon",   "pen",           "marker",          "stroke text",    "circle",
    "arc",       "ellipse",       "filled triangle", "filled polygon", "filled ellipse",
    "pie"};

/* A figure that can be drawn again and again. */
typedef struct figure {
    scene start;
    scene_kind kind;
    unsigned allowed;
} figure;

/* Sets the figure's style and returns the scene that will draw it. */
static scene prepare(const figure *f, vtgx *g)
{
    scene s = f->start;
    scene_style(&s, g, f->allowed);
    return s;
}

static scene draw(const figure *f, vtgx *g)
{
    scene s = prepare(f, g);
    scene_figure(&s, g, f->kind);
    return s;
}

static void draw_in_mode(const figure *f, vtgx *g, vtgx_write_mode mode)
{
    scene s = prepare(f, g);
    vtgx_mode(g, mode);
    scene_figure(&s, g, f->kind);
}

/* Wide dashes have another outline than wide solid lines, so a gap of one pixel is left in them. */
static void draw_solid(const figure *f, vtgx *g)
{
    scene s = prepare(f, g);
    vtgx_dash(g, s.styled & SCENE_DASH ? VTGX_DASH_SOLID - 1 : VTGX_DASH_SOLID);
    vtgx_pattern(g, NULL);
    scene_figure(&s, g, f->kind);
}

static void name_rule(trial *t, const char *rule, const figure *f, const scene *drawn)
{
    static const char *const modes[] = {"set", "erase", "invert", "replace"};
    unsigned styled = drawn->styled;
    trial_rule(t, "%s (%s, %s%s%s%s%s%s%s)", rule, kind_names[f->kind], modes[t->device->mode],
               styled & SCENE_DASH ? ", dash" : "", styled & SCENE_WIDTH ? ", wide" : "",
               styled & SCENE_PATTERN ? ", pattern" : "", styled & SCENE_CLIP ? ", clip" : "",
               styled & SCENE_WINDOW ? ", window" : "", drawn->far_off ? ", far off" : "");
}

static void clear_both(trial *t)
{
    ON_BOTH (t, g)
        vtgx_clear(g);
}

/* Where a dot is several pixels, the reference has no dashes or patterns of that coarseness. */
static unsigned comparable_styles(const trial *t)
{
    return t->info->dot > 1 ? SCENE_ANY_STYLE & ~(SCENE_DASH | SCENE_PATTERN) : SCENE_ANY_STYLE;
}

/* ---- Many figures on top of each other, bit for bit ---- */

static void draw_mixture(trial *t, scene s, bool compare_each)
{
    figure f = {.allowed = comparable_styles(t)};
    if (!t->exact)
        f.allowed &= ~(unsigned)SCENE_WIDTH;
    for (int i = 0; i < MIXED_FIGURES; i++) {
        f.kind = (scene_kind)scene_pick(&s, t->exact ? SCENE_KINDS : SCENE_EXACT_KINDS);
        f.start = s;
        ON_BOTH (t, g)
            s = draw(&f, g);
        name_rule(t, "figures match exactly", &f, &s);
        if (compare_each)
            trial_compare(t);
    }
}

static void check_mixture(trial *t, const scene *s)
{
    draw_mixture(t, *s, false);
    trial_look(t);
    trial_look_at_reference(t);
    if (trial_is_same(t))
        return;
    /* Find the figure at fault. If flushing after each hides it, show the difference as it was. */
    trial_copy(t->kept, t->got);
    clear_both(t);
    draw_mixture(t, *s, true);
    trial_copy(t->got, t->kept);
    trial_rule(t, "figures match exactly without a flush between them");
    trial_assert_same(t);
}

static void check_readback(trial *t, scene *s)
{
    uint8_t got[READ_SIDE * READ_SIDE], wanted[sizeof got];
    int width = 1 + scene_pick(s, READ_SIDE);
    int height = 1 + scene_pick(s, READ_SIDE);
    int x = scene_pick(s, t->info->memory_width) - width / 2;
    int y = scene_pick(s, t->info->memory_height) - height / 2;

    trial_rule(t, "reading %dx%d back from (%d, %d)", width, height, x, y);
    ON_BOTH (t, g) {
        scene dots = *s;
        scene_style(&dots, g, 0);
        for (int i = 0; i < width * height / 2; i += 3) {
            vtgx_color(g, 1 + scene_pick(&dots, t->info->colors));
            vtgx_plot(g, x + i % width, y + i / width * 2);
        }
    }
    vtgx_get_block(t->device, x, y, width, height, got);
    vtgx_get_block(t->reference, x, y, width, height, wanted);
    for (int i = 0; i < width * height; i++)
        if (got[i] != wanted[i])
            trial_fail(t, "(%d, %d) reads as %d, not %d", x + i % width, y + height - 1 - i / width,
                       got[i], wanted[i]);
    for (int i = x; i < x + width; i++)
        if (vtgx_get_pixel(t->device, i, y) != vtgx_get_pixel(t->reference, i, y))
            trial_fail(t, "the pixel (%d, %d) reads wrongly", i, y);
    trial_compare(t);
}

/* A frame with walls inside it, and a gap through which only a clip box stops the flood. */
static void draw_and_flood(scene s, vtgx *g, unsigned allowed)
{
    int reach = FLOOD_REACH * s.dot;
    int x = scene_pick(&s, s.width);
    int y = scene_pick(&s, s.height);
    scene_style(&s, g, 0);
    vtgx_rect(g, x - reach, y - reach, x + reach, y + reach);
    for (int i = 0; i < 6; i++) {
        int wall_x = x - reach + scene_pick(&s, 2 * reach);
        int wall_y = y - reach + scene_pick(&s, 2 * reach);
        vtgx_rect(g, wall_x, wall_y, wall_x + (i & 1 ? reach : 4), wall_y + (i & 1 ? 0 : reach));
    }
    scene_style(&s, g, allowed);
    if (scene_pick(&s, 2))
        vtgx_clip(g, x - reach / 2, y - 2 * reach, x + 2 * reach, y + reach / 2);
    vtgx_plot(g, x + 2 * s.dot, y);
    vtgx_flood(g, x + s.dot, y + s.dot);
}

static void check_flood(trial *t, const scene *s)
{
    trial_rule(t, "flood");
    clear_both(t);
    ON_BOTH (t, g)
        draw_and_flood(*s, g, comparable_styles(t) & (SCENE_COLOR | SCENE_PATTERN));
    trial_compare(t);
}

/* ---- One figure on a blank screen ---- */

static bool is_filled(scene_kind kind)
{
    return kind == SCENE_FILL_RECT || kind >= SCENE_FILL_TRIANGLE;
}

/*
 * A board may start the dashes of a curve elsewhere, and one with coarse dots has dashes and
 * patterns of its own size. Those need only stay on the solid figure.
 */
static bool has_own_texture(const trial *t, const figure *f, const scene *drawn)
{
    if (!(drawn->styled & (is_filled(f->kind) ? SCENE_PATTERN : SCENE_DASH)))
        return false;
    return t->info->dot > 1 || (!t->exact && f->kind >= SCENE_CIRCLE && !is_filled(f->kind));
}

/* Expects `wanted` to hold the figure, and `kept` its solid form if it has a texture. */
static void assert_like_reference(trial *t, const figure *f, const scene *drawn)
{
    trial_look(t);
    t->clip = t->device->clip;
    if (drawn->styled & SCENE_CLIP)
        trial_assert_inside(t, &drawn->clip);
    if (has_own_texture(t, f, drawn))
        trial_assert_covered(t, t->got, t->kept);
    else if (t->exact || (f->kind < SCENE_EXACT_KINDS && !(drawn->styled & SCENE_WIDTH)))
        trial_assert_same(t);
    else if (is_filled(f->kind) && drawn->styled & SCENE_PATTERN)
        trial_assert_same_off_edges(t);
    else
        trial_assert_near(t);
}

static void check_inverting(trial *t, const figure *f, const scene *drawn)
{
    /* The pen's lines are separate calls, so wide ones overlap at the joints. */
    bool overlaps = f->kind == SCENE_PEN && drawn->styled & SCENE_WIDTH;
    draw_in_mode(f, t->device, VTGX_MODE_INVERT);
    name_rule(t, "inverting a blank screen draws the figure", f, drawn);
    if (!overlaps)
        assert_like_reference(t, f, drawn);
    draw_in_mode(f, t->device, VTGX_MODE_INVERT);
    name_rule(t, "inverting twice restores the screen", f, drawn);
    trial_look(t);
    trial_assert_blank(t);
}

static void check_lone_figure(trial *t, const figure *f)
{
    clear_both(t);
    scene drawn = draw(f, t->device);
    name_rule(t, "a figure looks like the reference", f, &drawn);
    if (drawn.styled & (is_filled(f->kind) ? SCENE_PATTERN : SCENE_DASH)) {
        draw_solid(f, t->reference);
        trial_look_at_reference(t);
        trial_copy(t->kept, t->wanted);
        vtgx_clear(t->reference);
    }
    draw(f, t->reference);
    trial_look_at_reference(t);
    assert_like_reference(t, f, &drawn);

    /* A block is copied whatever the write mode. */
    if (f->kind == SCENE_BLOCK || !trial_has(t, VTGX_FEATURE_ERASE))
        return;
    draw_in_mode(f, t->device, VTGX_MODE_ERASE);
    name_rule(t, "erasing leaves nothing", f, &drawn);
    trial_look(t);
    trial_assert_blank(t);
    if (trial_has(t, VTGX_FEATURE_INVERT))
        check_inverting(t, f, &drawn);
}

/* Drawn through four clip boxes that meet in its middle, a figure must come out whole. */
static void check_clipping(trial *t, figure f)
{
    f.allowed &= comparable_styles(t) & ~(unsigned)SCENE_CLIP;
    clear_both(t);
    scene drawn = draw(&f, t->reference);
    for (int part = 0; part < 4; part++) {
        scene s = prepare(&f, t->device);
        int x = drawn.centre.x, y = drawn.centre.y;
        vtgx_clip(t->device, part & 1 ? x + 1 : x, part & 2 ? y + 1 : y,
                  part & 1 ? INT16_MAX : -INT16_MAX, part & 2 ? INT16_MAX : -INT16_MAX);
        scene_figure(&s, t->device, f.kind);
    }
    name_rule(t, "clipping moves no pixel", &f, &drawn);
    trial_compare(t);
}

void check_drawing(trial *t)
{
    figure f = {.allowed = SCENE_COLOR | SCENE_DASH | SCENE_WIDTH | SCENE_PATTERN | SCENE_CLIP};
    scene_begin(&f.start, t->device, 2 * t->seed + t->exact);

    check_mixture(t, &f.start);
    if (trial_has(t, VTGX_FEATURE_READBACK))
        check_readback(t, &f.start);
    if (trial_has(t, VTGX_FEATURE_FLOOD) && t->seed % 4 == 1)
        check_flood(t, &f.start);

    /* With `exact` the mixture has shown most of this, so one figure will do. */
    for (unsigned i = 0; i < (t->exact ? 1 : LONE_FIGURES); i++) {
        f.kind = (scene_kind)(((t->exact ? 5 : LONE_FIGURES) * t->seed + i) % SCENE_KINDS);
        scene_begin(&f.start, t->device, 977 * t->seed + 31 * i + t->exact);
        check_lone_figure(t, &f);
    }
    if (t->exact)
        check_clipping(t, f);
}
