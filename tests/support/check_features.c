/* The rules that need no seed: edges, joints, dashes, the board's font and the screen's features.
 */
#include "scene.h"
#include "trial.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <vintgfx/host.h>

enum {
    PALETTE_TOLERANCE = 85 /* a step of a board with 16 RGBI colours */
};

static void start_afresh(trial *t, const char *rule)
{
    scene s;
    trial_rule(t, "%s", rule);
    scene_begin(&s, t->device, 0);
    ON_BOTH (t, g) {
        scene_style(&s, g, 0);
        vtgx_clear(g);
    }
}

/* Covers the memory thinly with a picture that repeats nowhere. */
static void draw_backdrop(trial *t, int variant)
{
    int right = t->info->memory_width - 1, top = t->info->memory_height - 1;
    ON_BOTH (t, g) {
        for (int i = 0; i < 7; i++) {
            vtgx_color(g, 1 + i + variant);
            vtgx_rect(g, i * i * right / 90 + i + variant, i * i * top / 80 + 2 * i,
                      right - i * right / 17, top - i * top / 19 - variant);
        }
    }
}

static int got_at(const trial *t, int x, int y)
{
    return t->got
        ->pixels[(t->got->height - 1 - y / t->info->dot) * t->got->width + x / t->info->dot];
}

static void check_extremes(trial *t)
{
    int right = t->info->width - 1, top = t->info->height - 1;
    start_afresh(t, "the ends of the int range");
    ON_BOTH (t, g) {
        vtgx_rect(g, 0, 0, right, top);
        vtgx_line(g, INT_MIN, top / 2, INT_MAX, top / 2);
        vtgx_line(g, right / 2, INT_MAX, right / 2, INT_MIN);
        vtgx_fill_rect(g, INT_MIN, INT_MIN, right / 8, top / 8);
        vtgx_rect(g, right - right / 8, top - top / 8, INT_MAX, INT_MAX);
        vtgx_line(g, INT_MIN, INT_MIN, INT_MAX, -1);
        vtgx_plot(g, INT_MAX, INT_MIN);
        vtgx_text(g, INT_MAX, INT_MAX, "far");
    }
    trial_compare(t);

    trial_rule(t, "filling the screen");
    ON_BOTH (t, g)
        vtgx_fill_rect(g, INT_MAX, INT_MAX, INT_MIN, INT_MIN);
    trial_compare(t);

    trial_rule(t, "clearing ignores the clip box");
    vtgx_clip(t->device, 1, 1, 2, 2);
    vtgx_clear(t->device);
    trial_look(t);
    trial_assert_blank(t);
}

static void check_joints(trial *t)
{
    int w = t->info->width / 16, h = t->info->height / 16;
    const vtgx_point points[] = {{w, h},         {7 * w, 2 * h},  {15 * w, h},   {14 * w, 15 * h},
                                 {8 * w, 9 * h}, {2 * w, 14 * h}, {3 * w, 7 * h}};
    int count = sizeof points / sizeof *points;
    for (int form = 0; form < 3; form++) {
        start_afresh(t, "an inverted outline has no gaps at its joints");
        vtgx_mode(t->device, VTGX_MODE_INVERT);
        if (form == 0)
            vtgx_polyline(t->device, points, count);
        if (form == 1)
            vtgx_polygon(t->device, points, count);
        vtgx_move_to(t->device, w, h);
        for (int i = 1; form == 2 && i < count; i++)
            vtgx_line_to(t->device, points[i].x, points[i].y);
        trial_look(t);
        for (int i = 0; i < count; i++)
            if (!got_at(t, points[i].x, points[i].y))
                trial_fail(t, "(%d, %d) is dark", points[i].x, points[i].y);
    }
}

/* A line in pieces has the dashes of the whole, and they have gaps. */
static void check_dashes(trial *t, unsigned dash)
{
    int right = t->info->width - 1, y = t->info->height / 2, dot = t->info->dot;
    const vtgx_point points[] = {{0, y}, {5 * dot, y}, {18 * dot, y}, {45 * dot, y}, {right, y}};
    start_afresh(t, "dashes run on through joints");
    vtgx_dash(t->device, dash);
    vtgx_line(t->device, 0, y, right, y);
    trial_look(t);
    for (int x = 0; x <= right; x += dot)
        if (!got_at(t, x, y) != !(dash & 0x8000U >> x / dot % 16))
            trial_fail(t, "(%d, %d) does not follow the mask %04X", x, y, dash);
    trial_copy(t->wanted, t->got);
    vtgx_clear(t->device);
    vtgx_polyline(t->device, points, sizeof points / sizeof *points);
    trial_look(t);
    trial_assert_same(t);
}

static void check_board_font(trial *t)
{
    static const char text[] = "Hg\x1B\xC3\xA4";
    vtgx *g = t->device;
    vtgx_point size;
    /* GRIP has its characters on a grid. */
    int x = t->info->width / 4 & ~15, y = t->info->height / 4 & ~15, dot = t->info->dot;

    start_afresh(t, "the board's font stays in its box");
    vtgx_board_font(g, 0, 0);
    vtgx_text_angle(g, 0);
    vtgx_text_slant(g, 0);
    vtgx_text_align(g, VTGX_ALIGN_LEFT, VTGX_ALIGN_BOTTOM);
    vtgx_text_extent(g, text, &size);
    vtgx_text(g, x, y, text);
    trial_look(t);
    trial_assert_inside(t, &(vtgx_box){x - dot, y - dot, x + size.x + dot, y + size.y + dot});
    memset(t->wanted->pixels, 0, (size_t)t->wanted->width * t->wanted->height);
    if (trial_is_same(t))
        trial_fail(t, "nothing was drawn");
    if (!trial_has(t, VTGX_FEATURE_ERASE))
        return;
    trial_rule(t, "erasing the board's font leaves nothing");
    vtgx_mode(g, VTGX_MODE_ERASE);
    vtgx_text(g, x, y, text);
    trial_look(t);
    trial_assert_blank(t);
}

/* ---- Features that a device may lack ---- */

static bool colours_are_close(const vtgx_rgb *a, const vtgx_rgb *b, int tolerance)
{
    return abs(a->red - b->red) <= tolerance && abs(a->green - b->green) <= tolerance &&
           abs(a->blue - b->blue) <= tolerance;
}

static void assert_shown_as(trial *t, int index, const vtgx_rgb *wanted, int tolerance)
{
    const vtgx_rgb *shown = &trial_screen(t)->palette[index];
    if (!colours_are_close(shown, wanted, tolerance))
        trial_fail(t, "colour %d shows as %d,%d,%d, not %d,%d,%d", index, shown->red, shown->green,
                   shown->blue, wanted->red, wanted->green, wanted->blue);
}

static void check_colours(trial *t)
{
    int step = t->info->dot * 2;
    ON_BOTH (t, g) {
        for (int index = 1; index <= t->info->colors; index++) {
            vtgx_color(g, index);
            vtgx_plot(g, index % 16 * step, index / 16 * step);
        }
    }
    trial_compare(t);
    for (int index = 0; index < t->info->colors; index++) {
        vtgx_rgb told;
        vtgx_get_palette(t->device, index, &told);
        assert_shown_as(t, index, &told, 0);
    }
}

static void check_palette(trial *t)
{
    static const vtgx_rgb levels[] = {{0, 0, 255}, {255, 255, 68}, {17, 204, 85}};
    draw_backdrop(t, 0);
    for (int i = 0; i < 3; i++) {
        int index = i * (t->info->colors - 1) / 2;
        vtgx_rgb told;
        vtgx_palette(t->device, index, levels[i].red, levels[i].green, levels[i].blue);
        assert_shown_as(t, index, &levels[i], PALETTE_TOLERANCE);
        vtgx_get_palette(t->device, index, &told);
        assert_shown_as(t, index, &told, 0);
    }
    trial_compare(t);
}

static void check_show(trial *t)
{
    draw_backdrop(t, 0);
    vtgx_show(t->device, 0);
    ON_BOTH (t, g)
        vtgx_line(g, 0, 5, t->info->width, 5);
    const vtgx_image *screen = trial_screen(t);
    for (int i = 1; i < screen->width * screen->height; i++)
        if (screen->pixels[i] != screen->pixels[0] &&
            !colours_are_close(&screen->palette[screen->pixels[i]],
                               &screen->palette[screen->pixels[0]], 0))
            trial_fail(t, "the hidden picture shows");
    vtgx_show(t->device, 1);
    trial_compare(t);
}

static void check_pages(trial *t)
{
    static const int steps[][2] = {{1, 0}, {0, 1}, {1, 1}, {0, 0}};
    for (int i = 0; i < 4; i++) {
        ON_BOTH (t, g) {
            vtgx_page(g, steps[i][0] * (t->info->pages - 1), steps[i][1] * (t->info->pages - 1));
            if (i == 2)
                vtgx_clear(g);
        }
        draw_backdrop(t, i);
        trial_compare(t);
    }
}

static void check_zoom(trial *t)
{
    static const int factors[] = {2, 3, 16, 1};
    draw_backdrop(t, 0);
    for (int i = 0; i < 4; i++) {
        trial_rule(t, "zoom %d", factors[i]);
        ON_BOTH (t, g)
            vtgx_zoom(g, factors[i]);
        trial_compare(t);
    }
}

/* Boards may pan by whole words only. */
static void check_pan(trial *t)
{
    static const int steps[][3] = {{1, 32, 7}, {2, 16, 5}, {4, 48, 21}, {1, 9000, 9000}, {1, 0, 0}};
    draw_backdrop(t, 0);
    for (int i = 0; i < 5; i++) {
        trial_rule(t, "pan to (%d, %d) at zoom %d", steps[i][1], steps[i][2], steps[i][0]);
        ON_BOTH (t, g) {
            if (trial_has(t, VTGX_FEATURE_ZOOM))
                vtgx_zoom(g, steps[i][0]);
            vtgx_pan(g, steps[i][1], steps[i][2]);
        }
        trial_compare(t);
    }
}

static void check_split(trial *t)
{
    draw_backdrop(t, 0);
    for (int quarters = 2; quarters >= 0; quarters--) {
        ON_BOTH (t, g)
            vtgx_split(g, quarters * t->info->height / 4, 0, t->info->height / 3);
        trial_compare(t);
    }
}

static void check_cursor(trial *t)
{
    draw_backdrop(t, 0);
    for (int i = 0; i < 3; i++) {
        ON_BOTH (t, g) {
            if (i < 2)
                vtgx_cursor(g, i * t->info->width / 3, t->info->height / 2);
            else
                vtgx_hide_cursor(g);
        }
        trial_compare(t);
    }
}

static void ask_for(vtgx *g, vtgx_feature feature)
{
    vtgx_event event;
    if (feature == VTGX_FEATURE_REPLACE)
        vtgx_mode(g, VTGX_MODE_REPLACE);
    else if (feature == VTGX_FEATURE_ERASE)
        vtgx_mode(g, VTGX_MODE_ERASE);
    else if (feature == VTGX_FEATURE_INVERT)
        vtgx_mode(g, VTGX_MODE_INVERT);
    else if (feature == VTGX_FEATURE_FLOOD)
        vtgx_flood(g, 1, 1);
    else if (feature == VTGX_FEATURE_CURSOR)
        vtgx_cursor(g, 1, 1);
    else if (feature == VTGX_FEATURE_READBACK)
        vtgx_get_pixel(g, 1, 1);
    else if (feature == VTGX_FEATURE_PALETTE)
        vtgx_palette(g, 1, 255, 0, 0);
    else if (feature == VTGX_FEATURE_SHOW)
        vtgx_show(g, 0);
    else if (feature == VTGX_FEATURE_PAGES)
        vtgx_page(g, 1, 1);
    else if (feature == VTGX_FEATURE_ZOOM)
        vtgx_zoom(g, 2);
    else if (feature == VTGX_FEATURE_PAN)
        vtgx_pan(g, 16, 16);
    else if (feature == VTGX_FEATURE_SPLIT)
        vtgx_split(g, 8, 0, 0);
    else if (feature == VTGX_FEATURE_KEYS)
        vtgx_key(g, 0);
    else
        vtgx_locate(g, &event, 0);
}

static void check_refusal(trial *t, vtgx_feature feature)
{
    const char *name = feature == VTGX_FEATURE_PAGES ? "page" : vtgx_feature_name(feature);
    char message[200];
    if (feature == VTGX_FEATURE_KEYS && isatty(STDIN_FILENO))
        return; /* the keyboard that the tests are run from stands in */
    ask_for(t->device, feature);
    vtgx_error_message(t->device, message, sizeof message);
    if (vtgx_error(t->device) != VTGX_ERROR_UNSUPPORTED || !strstr(message, t->info->name) ||
        !strstr(message, name))
        trial_fail(t, "being absent, it must be refused by name, not with \"%s\"", message);
    vtgx_mode(t->device, VTGX_MODE_SET);
    vtgx_clear_error(t->device);
}

void check_features(trial *t)
{
    static void (*const checks[VTGX_FEATURE_KEYS + 1])(trial *) = {
        [VTGX_FEATURE_BOARD_FONT] = check_board_font,
        [VTGX_FEATURE_CURSOR] = check_cursor,
        [VTGX_FEATURE_INVERT] = check_joints,
        [VTGX_FEATURE_COLOR] = check_colours,
        [VTGX_FEATURE_PALETTE] = check_palette,
        [VTGX_FEATURE_SHOW] = check_show,
        [VTGX_FEATURE_PAGES] = check_pages,
        [VTGX_FEATURE_ZOOM] = check_zoom,
        [VTGX_FEATURE_PAN] = check_pan,
        [VTGX_FEATURE_SPLIT] = check_split};

    check_extremes(t);
    check_dashes(t, VTGX_DASH_DOT_DASH);
    check_dashes(t, 0xE4B0);
    for (int i = 0; i <= VTGX_FEATURE_KEYS; i++) {
        vtgx_feature feature = (vtgx_feature)i;
        start_afresh(t, vtgx_feature_name(feature));
        /* Colours fold on a device that lacks them, which is no error. */
        if (!trial_has(t, feature) && feature != VTGX_FEATURE_COLOR)
            check_refusal(t, feature);
        else if (trial_has(t, feature) && checks[i])
            checks[i](t);
    }
}
