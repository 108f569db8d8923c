/* Every public drawing call, with arguments from the input. */
#include <stdio.h>
#include <stdlib.h>
#include <vintgfx/hardcopy.h>

#include "fuzz.h"

const char *const drawing_devices[] = {"png:size=61x47",
                                       "png:size=61x47,exact",
                                       "png:size=40x24,memory=70x50,aspect=5:2,colors=256",
                                       "png:size=1x1,colors=2,pages=1",
                                       "png:size=300x3,aspect=1:64,colors=3",
                                       "png:size=3x300,aspect=32767:512,exact",
                                       "tek4010",
                                       "tek4010:kermit",
                                       "tek4014:xterm",
                                       "grip4",
                                       "grip4:color,interlace",
                                       "grip5",
                                       "grip5:color,cards=2,tall",
                                       "grip5:exact",
                                       "crt3:binary",
                                       "cbm-a:binary",
                                       "cbm-b:binary,layout=manual,exact",
                                       "vis3:binary",
                                       "vis3:binary,dma,flash,memory=256k",
                                       "mfa",
                                       "svg:size=61x47",
                                       "png:size=61x47,buffered",
                                       "png:size=61x47,reorder",
                                       "mfa:buffered,reorder",
                                       "tek4010:buffered",
                                       "tek4014:reorder",
                                       "grip4:buffered",
                                       "grip5:color,reorder",
                                       "crt3:binary,reorder",
                                       "vis3:binary,buffered",
                                       "vis3:binary,exact",
                                       "grip4:color,exact",
                                       NULL};

const char *const quick_devices[] = {"png:size=61x47",
                                     "png:size=40x24,memory=70x50,aspect=5:2,colors=256",
                                     "png:size=1x1,colors=2,pages=1",
                                     "png:size=61x47,exact",
                                     "png:size=61x47,buffered,reorder",
                                     "mfa",
                                     "tek4010",
                                     "grip4",
                                     "cbm-b:binary",
                                     "crt3:binary",
                                     "vis3:binary",
                                     NULL};

enum {
    MAX_INTS = 6,
    MAX_POINTS = 24,
    MAX_TEXT = 24,
    MAX_BLOCK = 1024 /* pixels */
};

typedef struct arguments {
    vtgx *g;
    fuzz_input *input;
    int n[MAX_INTS];
    bool dithered;
} arguments;

/* The calls that take nothing but a context and so many ints. */
/* clang-format off */
#define PLAIN_CALLS(X) \
    X(line, 4) X(plot, 2) X(marker, 4) X(rect, 4) X(move_to, 2) X(move_by, 2) X(line_to, 2) \
    X(line_by, 2) X(circle, 3) X(arc, 5) X(ellipse, 4) X(ellipse_arc, 6) X(fill_rect, 4) \
    X(fill_circle, 3) X(fill_pie, 5) X(fill_ellipse, 4) X(fill_ellipse_pie, 6) X(flood, 2) \
    X(color, 1) X(mode, 1) X(palette, 4) X(dash, 1) X(line_width, 1) X(hatch, 1) X(gray, 1) \
    X(window, 4) X(viewport, 4) X(fit_window, 4) X(reset_window, 0) X(clip, 4) X(reset_clip, 0) \
    X(cell_font, 2) X(board_font, 2) X(stroke_font, 2) X(text_angle, 1) X(text_slant, 1) \
    X(text_align, 2) X(get_pixel, 2) X(clear, 0) X(show, 1) X(page, 2) X(zoom, 1) X(pan, 2) \
    X(split, 3) X(cursor, 2) X(hide_cursor, 0) X(flush, 0) X(support, 1) X(exact, 1)
/* clang-format on */

#define INTS_0 a->g
#define INTS_1 INTS_0, a->n[0]
#define INTS_2 INTS_1, a->n[1]
#define INTS_3 INTS_2, a->n[2]
#define INTS_4 INTS_3, a->n[3]
#define INTS_5 INTS_4, a->n[4]
#define INTS_6 INTS_5, a->n[5]
#define DEFINE_CALL(name, ints)                                                                    \
    static void call_##name(arguments *a)                                                          \
    {                                                                                              \
        vtgx_##name(INTS_##ints);                                                                  \
    }
PLAIN_CALLS(DEFINE_CALL)

static void call_with_points(arguments *a)
{
    static void (*const figures[])(vtgx *, const vtgx_point *, int) = {vtgx_polyline, vtgx_polygon,
                                                                       vtgx_fill_polygon};
    int count = a->n[0] % MAX_POINTS;
    vtgx_point *points = malloc(count > 0 ? (size_t)count * sizeof *points : 1);
    require(points, "out of memory");
    for (int i = 0; i < count; i++) {
        points[i].x = take_int(a->input);
        points[i].y = take_int(a->input);
    }
    figures[(unsigned)a->n[1] % COUNT(figures)](a->g, points, count);
    free(points);
}

static void call_text(arguments *a)
{
    size_t length = (unsigned)a->n[2] % MAX_TEXT;
    char *text = take_copy(a->input, length + 1);
    text[length] = '\0';
    vtgx_point size;
    vtgx_text_extent(a->g, text, &size);
    vtgx_text(INTS_2, text);
    free(text);
}

static void call_pattern(arguments *a)
{
    uint8_t *rows = a->n[0] ? take_copy(a->input, 8) : NULL;
    vtgx_pattern(a->g, rows);
    free(rows);
}

/* A block with no pixels keeps its extreme size. Any other is cut to what can be allocated. */
static void call_with_block(arguments *a)
{
    int *width = &a->n[2], *height = &a->n[3];
    size_t area = 0, bitmap_size = 0;
    if (*width > 0 && *height > 0) {
        *width = (*width - 1) % MAX_BLOCK + 1;
        *height = (*height - 1) % (MAX_BLOCK / *width) + 1;
        area = (size_t)*width * (size_t)*height;
        bitmap_size = ((size_t)*width + 7) / 8 * (size_t)*height;
    }
    unsigned kind = (unsigned)a->n[4] % 4;
    fuzz_input rest = *a->input;
    uint8_t *pixels = take_copy(&rest, kind == 0 ? bitmap_size : kind == 1 ? area * 3 : area);
    a->dithered = kind == 1;
    if (kind == 0)
        vtgx_put_bitmap(INTS_4, pixels);
    else if (kind == 1)
        vtgx_draw_rgb(a->g, *width, *height, pixels);
    else if (kind == 2)
        vtgx_put_block(INTS_4, pixels);
    else
        vtgx_get_block(INTS_4, pixels);
    free(pixels);
}

static void call_queries(arguments *a)
{
    vtgx_point there = {a->n[0], a->n[1]}, back = there;
    vtgx_rgb rgb;
    vtgx_to_device(a->g, &there);
    vtgx_from_device(a->g, &back);
    vtgx_get_pen(a->g, &there);
    vtgx_get_palette(INTS_1, &rgb);
}

static void call_input(arguments *a)
{
    vtgx_event event;
    vtgx_model *model = vtgx_get_model(a->g);
    if (model)
        vtgx_model_point_at(model, a->n[0], a->n[1], a->n[2]);
    vtgx_locate(a->g, &event, (unsigned)a->n[3] % 50);
    vtgx_key(a->g, 0);
}

static void discard_byte(vtgx_link *link, uint8_t byte)
{
    (void)link;
    (void)byte;
}

/* Reading a whole board back takes seconds under the sanitizers. */
static void call_pictures(arguments *a)
{
    vtgx_link printer = {.send = discard_byte};
    hash_image(vtgx_get_screen(a->g));
    if (!vtgx_get_model(a->g))
        vtgx_hardcopy(a->g, &printer, (unsigned)a->n[0]);
}

/* clang-format off */
#define OTHER_CALLS(X) \
    X(with_points, 2) X(text, 3) X(pattern, 1) X(with_block, 5) X(queries, 2) X(input, 4) \
    X(pictures, 1)
/* clang-format on */
#define LIST_CALL(name, ints) {#name, call_##name, ints},
static const struct {
    const char *name;
    void (*make)(arguments *a);
    int ints;
} calls[] = {OTHER_CALLS(LIST_CALL) PLAIN_CALLS(LIST_CALL)};

static void print_call(size_t index, const arguments *a)
{
    fprintf(stderr, "%s: %s", vtgx_get_info(a->g)->name, calls[index].name);
    for (int i = 0; i < calls[index].ints; i++)
        fprintf(stderr, " %d", a->n[i]);
    fputc('\n', stderr);
}

size_t count_calls(void)
{
    return COUNT(calls);
}

static bool depends_on_board(void (*call)(arguments *a))
{
    return call == call_board_font || call == call_show || call == call_page || call == call_zoom ||
           call == call_pan || call == call_split || call == call_input || call == call_exact;
}

call_result take_call(fuzz_input *input, vtgx *g)
{
    arguments a = {g, input};
    size_t index = take_byte(input) % COUNT(calls);
    for (int i = 0; i < calls[index].ints; i++)
        a.n[i] = take_int(input);
    if (getenv("FUZZ_PRINT_CALLS"))
        print_call(index, &a);
    calls[index].make(&a);
    call_result result = {vtgx_error(g), a.dithered || depends_on_board(calls[index].make)};
    check_error(g);
    return result;
}
