/* The example plotter, which knows only the public headers, under the rules of every device. */
#include "../../examples/hpgl.h"
#include "support/conformance.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

enum {
    UNITS_PER_PIXEL = 10,
    CHORD_DEGREES = 5 /* HP-GL's default */
};

/* A link that reads HP-GL and plots it. It shares nothing with the driver. */
typedef struct reader {
    vtgx_link link;
    vtgx_image *paper;
    char command[32], transcript[200];
    size_t length, transcribed;
    double x, y;
    int pen;
    unsigned complaints;
} reader;

typedef struct bench {
    reader reader;
    hpgl_plotter plotter;
    vtgx g;
} bench;

static void ink(reader *r, long x, long y)
{
    const vtgx_image *paper = r->paper;
    if (!r->pen || x < 0 || x >= paper->width || y < 0 || y >= paper->height)
        r->complaints++;
    else
        paper->pixels[(paper->height - 1 - y) * paper->width + x] = (uint8_t)r->pen;
}

static void travel(reader *r, double x, double y, bool down)
{
    int steps = (int)ceil(fmax(fabs(x - r->x), fabs(y - r->y)) / UNITS_PER_PIXEL);
    for (int step = 0; down && step <= steps; step++) {
        double part = steps ? (double)step / steps : 0;
        ink(r, lround((r->x + part * (x - r->x)) / UNITS_PER_PIXEL),
            lround((r->y + part * (y - r->y)) / UNITS_PER_PIXEL));
    }
    r->x = x;
    r->y = y;
}

static void circle(reader *r, double radius)
{
    double x = r->x, y = r->y;
    for (int degrees = 0; degrees <= 360; degrees += CHORD_DEGREES) {
        double angle = degrees * acos(-1) / 180;
        travel(r, x + radius * cos(angle), y + radius * sin(angle), degrees > 0);
    }
    travel(r, x, y, false);
}

static bool is_command(const reader *r, const char *name)
{
    return strncmp(r->command, name, 2) == 0;
}

static void obey(reader *r)
{
    char *end;
    double first = strtod(r->command + 2, &end);
    if (*end == ',' && (is_command(r, "PU") || is_command(r, "PD")))
        travel(r, first, strtod(end + 1, &end), is_command(r, "PD"));
    else if (strcmp(r->command, "PD") == 0)
        travel(r, r->x, r->y, true);
    else if (is_command(r, "SP"))
        r->pen = (int)first;
    else if (is_command(r, "CI"))
        circle(r, first);
    else if (is_command(r, "PG"))
        memset(r->paper->pixels, 0, (size_t)r->paper->width * r->paper->height);
    else if (strcmp(r->command, "IN") != 0 && strcmp(r->command, "PU") != 0)
        r->complaints++;
    r->complaints += *end != '\0';
}

static void take_byte(vtgx_link *link, uint8_t byte)
{
    reader *r = (reader *)link;
    if (r->transcribed < sizeof r->transcript - 1)
        r->transcript[r->transcribed++] = (char)byte;
    if (byte == ';') {
        obey(r);
        memset(r->command, 0, sizeof r->command);
        r->length = 0;
    } else if (r->length < sizeof r->command - 1) {
        r->command[r->length++] = (char)byte;
    }
}

static vtgx *open_plotter(void *user, bool exact)
{
    bench *b = user;
    vtgx_image_free(b->reader.paper);
    b->reader = (reader){.link = {.send = take_byte},
                         .paper = vtgx_image_new(HPGL_WIDTH, HPGL_HEIGHT, 1 + HPGL_PENS)};
    assert_non_null(b->reader.paper);
    hpgl_init(&b->g, &b->plotter, &b->reader.link);
    vtgx_exact(&b->g, exact);
    return &b->g;
}

static const vtgx_image *get_paper(void *user, vtgx *g)
{
    (void)g;
    return ((bench *)user)->reader.paper;
}

static unsigned count_complaints(void *user, vtgx *g)
{
    (void)g;
    return ((bench *)user)->reader.complaints;
}

static void conforms(void **state)
{
    bench b = {0};
    const conformance_subject subject = {"hpgl", open_plotter, get_paper, count_complaints, &b};
    (void)state;
    assert_subject_conforms(&subject, 14);
    vtgx_image_free(b.reader.paper);
}

static void repeats_no_pen_move_or_sheet(void **state)
{
    static const vtgx_point corner[] = {{0, 0}, {30, 40}, {2000, 40}};
    bench b = {0};
    vtgx *g = open_plotter(&b, false);
    (void)state;
    vtgx_clear(g);
    vtgx_polyline(g, corner, 3);
    vtgx_plot(g, 7, 8);
    vtgx_color(g, 3);
    vtgx_circle(g, 500, 300, 25);
    vtgx_clear(g);
    assert_int_equal(vtgx_close(g), VTGX_OK);
    assert_string_equal(b.reader.transcript, "IN;SP1;PU0,0;PD300,400;PD9990,400;PU70,80;PD;"
                                             "PU;SP3;PU5000,3000;CI250;PG;SP0;\n");
    vtgx_image_free(b.reader.paper);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(conforms),
                                       cmocka_unit_test(repeats_no_pen_move_or_sheet)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
