#include "scene.h"

#define FARTHEST 32767
#define LARGEST_RADIUS 8000 /* still an int after the pixel aspect is allowed for */
#define LARGEST_AREA 48     /* dots; some boards fill one pixel at a time */
#define MOST_POINTS 7
#define BLOCK_SIDE 19
#define FULL_TURN 3600

int scene_pick(scene *s, int count)
{
    uint16_t x = s->state;

    /* A xorshift generator with the full period. */
    x ^= (uint16_t)(x << 7);
    x ^= x >> 9;
    x ^= (uint16_t)(x << 8);
    s->state = x;
    /* Its low bits follow each other too closely to be used as they are. */
    x = (uint16_t)(x * 40503U);
    x ^= x >> 7;
    return (int)(x % (unsigned)count);
}

static int around(scene *s, int centre, int reach)
{
    return centre - reach + scene_pick(s, 2 * reach + 1);
}

void scene_begin(scene *s, const vtgx *g, unsigned seed)
{
    const vtgx_info *info = vtgx_get_info(g);

    s->state = (uint16_t)(seed * 25173U + 13849U);
    if (!s->state)
        s->state = 1;
    s->width = info->width;
    s->height = info->height;
    s->colors = info->colors;
    s->dot = info->dot;
    s->can_erase = vtgx_support(g, VTGX_FEATURE_ERASE) != VTGX_ABSENT;
    s->can_invert = vtgx_support(g, VTGX_FEATURE_INVERT) != VTGX_ABSENT;
    s->styled = 0;
}

/* ---- Styles ---- */

static uint8_t varies(scene *s, unsigned allowed, uint8_t style, int one_in)
{
    if (!(allowed & style) || scene_pick(s, one_in))
        return 0;
    s->styled |= style;
    return 1;
}

static void pick_mode(scene *s, vtgx *g)
{
    int mode = scene_pick(s, 5);

    if (mode == VTGX_MODE_INVERT ? !s->can_invert : !s->can_erase)
        return;
    if (mode == VTGX_MODE_SET)
        vtgx_color(g, 0);
    else
        vtgx_mode(g, mode > VTGX_MODE_REPLACE ? VTGX_MODE_REPLACE : (vtgx_write_mode)mode);
}

static void pick_dash(scene *s, vtgx *g)
{
    static const uint16_t named[] = {VTGX_DASH_DOTTED, VTGX_DASH_DOT_DASH, VTGX_DASH_SHORT,
                                     VTGX_DASH_LONG};
    int choice = scene_pick(s, 6);

    vtgx_dash(g, choice < 4 ? named[choice] : s->state);
}

static void pick_pattern(scene *s, vtgx *g)
{
    uint8_t rows[8];
    int row;

    switch (scene_pick(s, 3)) {
    case 0:
        vtgx_hatch(g, (vtgx_hatch_kind)scene_pick(s, VTGX_HATCH_DIAGONAL_GRID + 1));
        break;
    case 1:
        vtgx_gray(g, scene_pick(s, 256));
        break;
    default:
        for (row = 0; row < 8; ++row)
            rows[row] = (uint8_t)scene_pick(s, 256);
        vtgx_pattern(g, rows);
    }
}

static void pick_clip(scene *s, vtgx *g)
{
    int side = 2 * LARGEST_AREA * s->dot;

    s->clip.x0 = scene_pick(s, s->width) - 8;
    s->clip.y0 = scene_pick(s, s->height) - 8;
    s->clip.x1 = s->clip.x0 + scene_pick(s, side);
    s->clip.y1 = s->clip.y0 + scene_pick(s, side);
    vtgx_clip(g, s->clip.x0, s->clip.y0, s->clip.x1, s->clip.y1);
}

/* No smaller than the screen, so that far-off points stay within 16 bits. */
static void pick_window(scene *s, vtgx *g)
{
    int right = s->width + scene_pick(s, s->width);
    int top = s->height + scene_pick(s, s->height);

    if (scene_pick(s, 2))
        vtgx_window(g, 0, 0, right, top);
    else
        vtgx_window(g, 0, top, right, 0);
}

void scene_style(scene *s, vtgx *g, unsigned allowed)
{
    s->styled = 0;
    vtgx_reset_window(g);
    vtgx_reset_clip(g);
    vtgx_mode(g, VTGX_MODE_SET);
    vtgx_color(g, varies(s, allowed, SCENE_COLOR, 1) ? 1 + scene_pick(s, s->colors) : 1);
    vtgx_dash(g, VTGX_DASH_SOLID);
    vtgx_pattern(g, NULL);
    vtgx_line_width(g, varies(s, allowed, SCENE_WIDTH, 5) ? 2 + scene_pick(s, 6) : 1);
    if (varies(s, allowed, SCENE_MODE, 2))
        pick_mode(s, g);
    if (varies(s, allowed, SCENE_DASH, 3))
        pick_dash(s, g);
    if (varies(s, allowed, SCENE_PATTERN, 2))
        pick_pattern(s, g);
    if (varies(s, allowed, SCENE_WINDOW, 6))
        pick_window(s, g);
    if (varies(s, allowed, SCENE_CLIP, 3))
        pick_clip(s, g);
}

/* ---- Figures ---- */

/* Only a clip box lets a filled figure be large or far off. */
static void place_figure(scene *s, uint8_t filled)
{
    static const int reaches[] = {3, 12, 24, LARGEST_AREA, 150, 600};
    uint8_t clipped = (s->styled & SCENE_CLIP) != 0;
    uint8_t bounded = filled && !clipped;

    s->reach = reaches[scene_pick(s, bounded ? 4 : 6)] * s->dot;
    if (s->reach > s->width)
        s->reach = s->width;
    s->far_off = !bounded && !scene_pick(s, 5);
    if (clipped) {
        s->centre.x = s->clip.x0 + scene_pick(s, s->clip.x1 - s->clip.x0 + 1);
        s->centre.y = s->clip.y0 + scene_pick(s, s->clip.y1 - s->clip.y0 + 1);
    } else {
        s->centre.x = scene_pick(s, s->width + 8) - 4;
        s->centre.y = scene_pick(s, s->height + 8) - 4;
    }
}

static int pick_coordinate(scene *s, int centre)
{
    int distance;

    if (!s->far_off || scene_pick(s, 2))
        return around(s, centre, s->reach);
    distance = scene_pick(s, 4) ? scene_pick(s, FARTHEST) : FARTHEST;
    return scene_pick(s, 2) ? distance : -distance;
}

static void pick_points(scene *s, vtgx_point *points)
{
    int i;

    for (i = 0; i < MOST_POINTS; ++i) {
        points[i].x = pick_coordinate(s, s->centre.x);
        points[i].y = pick_coordinate(s, s->centre.y);
    }
}

static void draw_stairs(vtgx *g, vtgx_point *points, int count)
{
    int i;

    for (i = 1; i < count; ++i) {
        if (i & 1)
            points[i].y = points[i - 1].y;
        else
            points[i].x = points[i - 1].x;
    }
    vtgx_polyline(g, points, count);
}

/* Always rightwards: the pen's lines are separate calls, so a crossing would be inverted twice. */
static void draw_with_pen(scene *s, vtgx *g, int count)
{
    int dx, dy;

    vtgx_move_to(g, s->centre.x, s->centre.y);
    while (count--) {
        dx = 1 + scene_pick(s, s->reach);
        dy = around(s, 0, dx);
        vtgx_line_by(g, dx, dy);
    }
}

static void draw_from_points(scene *s, vtgx *g, scene_kind kind)
{
    vtgx_point p[MOST_POINTS];
    int count = 1 + scene_pick(s, MOST_POINTS);

    pick_points(s, p);
    switch (kind) {
    case SCENE_POINTS:
        /* One to a column, so that none is plotted twice. */
        while (count--)
            vtgx_plot(g, s->centre.x + 3 * s->dot * count, p[count].y);
        break;
    case SCENE_STRAIGHT_LINE:
        if (count & 1)
            vtgx_line(g, p[0].x, s->centre.y, p[1].x, s->centre.y);
        else
            vtgx_line(g, s->centre.x, p[0].y, s->centre.x, p[1].y);
        break;
    case SCENE_STAIRS:
        draw_stairs(g, p, count);
        break;
    case SCENE_RECT:
        vtgx_rect(g, p[0].x, p[0].y, p[1].x, p[1].y);
        break;
    case SCENE_FILL_RECT:
        vtgx_fill_rect(g, p[0].x, p[0].y, p[1].x, p[1].y);
        break;
    case SCENE_LINE:
        vtgx_line(g, p[0].x, p[0].y, p[1].x, p[1].y);
        break;
    case SCENE_POLYLINE:
        vtgx_polyline(g, p, count);
        break;
    case SCENE_POLYGON:
        vtgx_polygon(g, p, count);
        break;
    case SCENE_PEN:
        draw_with_pen(s, g, count);
        break;
    default:
        vtgx_fill_polygon(g, p, kind == SCENE_FILL_TRIANGLE ? 3 : count);
    }
}

static void draw_round(scene *s, vtgx *g, scene_kind kind)
{
    int radius = scene_pick(s, s->far_off ? LARGEST_RADIUS : s->reach);
    int other_radius = scene_pick(s, s->far_off ? LARGEST_RADIUS : s->reach);
    int start = scene_pick(s, 4) ? scene_pick(s, FULL_TURN) : scene_pick(s, 8) * (FULL_TURN / 8);
    int end = start + scene_pick(s, FULL_TURN);
    /* The rim of a huge figure passes through the chosen place. */
    int x = s->far_off ? s->centre.x - radius : s->centre.x;
    int y = s->centre.y;
    uint8_t other_form = (uint8_t)scene_pick(s, 2);

    if (kind == SCENE_CIRCLE)
        vtgx_circle(g, x, y, radius);
    else if (kind == SCENE_ELLIPSE)
        vtgx_ellipse(g, x, y, radius, other_radius);
    else if (kind == SCENE_ARC && other_form)
        vtgx_ellipse_arc(g, x, y, radius, other_radius, start, end);
    else if (kind == SCENE_ARC)
        vtgx_arc(g, x, y, radius, start, end);
    else if (kind == SCENE_FILL_ELLIPSE && other_form)
        vtgx_fill_ellipse(g, x, y, radius, other_radius);
    else if (kind == SCENE_FILL_ELLIPSE)
        vtgx_fill_circle(g, x, y, radius);
    else if (other_form)
        vtgx_fill_ellipse_pie(g, x, y, radius, other_radius, start, end);
    else
        vtgx_fill_pie(g, x, y, radius, start, end);
}

static void draw_text(scene *s, vtgx *g, scene_kind kind)
{
    /* In numbers, since cc65 would turn letters into PETSCII. */
    static const char samples[][8] = {"\x41\x67\x38\x25", "\xC3\x84\xC3\x9F\x20\x79",
                                      "\x1B\x40\xE2\x82\xAC", "\x4D\x5F\x6A\x7C\x69"};
    int width = (1 + scene_pick(s, 3)) * 6 * s->dot;
    int height = (1 + scene_pick(s, 3)) * 8 * s->dot;
    vtgx_alignment horizontal = (vtgx_alignment)scene_pick(s, 3);

    vtgx_text_angle(g, 0);
    if (kind == SCENE_STROKE_TEXT) {
        vtgx_stroke_font(g, 2 * width, 2 * height);
        vtgx_text_angle(g, scene_pick(s, 2) ? scene_pick(s, FULL_TURN) : 0);
    } else {
        vtgx_cell_font(g, width, scene_pick(s, 2) ? height : width / 6 * 8);
        vtgx_text_angle(g, scene_pick(s, 4) * (FULL_TURN / 4));
    }
    vtgx_text_slant(g, !scene_pick(s, 4));
    vtgx_text_align(g, horizontal, (vtgx_alignment)scene_pick(s, 3));
    vtgx_text(g, s->centre.x, s->centre.y, samples[scene_pick(s, 4)]);
}

static void draw_pixels(scene *s, vtgx *g, scene_kind kind)
{
    /* Static, for the sake of the 6502's small frames. */
    static uint8_t pixels[BLOCK_SIDE * BLOCK_SIDE];
    int width = 1 + scene_pick(s, BLOCK_SIDE);
    int height = 1 + scene_pick(s, BLOCK_SIDE);
    int i;

    for (i = 0; i < width * height; ++i)
        pixels[i] = (uint8_t)scene_pick(s, kind == SCENE_BITMAP ? 256 : s->colors);
    if (kind == SCENE_BITMAP)
        vtgx_put_bitmap(g, s->centre.x, s->centre.y, width, height, pixels);
    else if (s->can_erase)
        vtgx_put_block(g, s->centre.x, s->centre.y, width, height, pixels);
}

void scene_figure(scene *s, vtgx *g, scene_kind kind)
{
    vtgx_marker_kind marker;

    place_figure(s, kind == SCENE_FILL_RECT || kind >= SCENE_FILL_TRIANGLE);
    if (kind == SCENE_CELL_TEXT || kind == SCENE_STROKE_TEXT) {
        draw_text(s, g, kind);
    } else if (kind == SCENE_BITMAP || kind == SCENE_BLOCK) {
        draw_pixels(s, g, kind);
    } else if (kind == SCENE_MARKER) {
        marker = (vtgx_marker_kind)scene_pick(s, VTGX_MARKER_TRIANGLE + 1);
        vtgx_marker(g, s->centre.x, s->centre.y, marker, 1 + scene_pick(s, 20));
    } else if (kind >= SCENE_CIRCLE && kind != SCENE_FILL_TRIANGLE && kind != SCENE_FILL_POLYGON) {
        draw_round(s, g, kind);
    } else {
        draw_from_points(s, g, kind);
    }
}

void scene_draw(vtgx *g, unsigned seed, unsigned figures)
{
    scene s;

    scene_begin(&s, g, seed);
    while (figures--) {
        scene_style(&s, g, SCENE_ANY_STYLE);
        scene_figure(&s, g, (scene_kind)scene_pick(&s, SCENE_KINDS));
    }
    scene_style(&s, g, 0);
}
