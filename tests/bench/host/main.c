/*
 * usage: host_speed [WORD]    Prints the rows of the speed table, or those that contain WORD.
 *
 * The libraries take turns, and each keeps its best round of processor time.
 */
#include "bench.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    ROUNDS = 9,
    MOST_FIGURES = 100000,
    CHECKED_FIGURES = 20,
    LIBRARIES = 3,
    OBSTACLES = 40
};

/* A round stops here, so that a slow library does not hold up the run. */
#define LONGEST_ROUND 0.05

typedef struct row {
    const char *name;
    void (*make)(figure *f);
    task task;
    int count;
    double must, aim;
} row;

vtgx_point curves[CURVES][CURVE_POINTS];
size_t png_size;

static const library *const libraries[LIBRARIES] = {&with_vintgfx, &with_gd, &with_cairo};
static figure figures[MOST_FIGURES];
static uint64_t random_state;

static int between(int low, int high)
{
    random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
    return low + (int)((random_state >> 33) % (high - low + 1));
}

static vtgx_point inside(int margin)
{
    int x = between(margin, WIDTH - 1 - margin);
    return (vtgx_point){x, between(margin, HEIGHT - 1 - margin)};
}

static void anywhere(figure *f)
{
    for (int i = 0; i < 3; i++)
        f->at[i] = inside(0);
}

static void within(figure *f, int reach)
{
    f->at[0] = inside(reach);
    for (int i = 1; i < 3; i++) {
        f->at[i].x = f->at[0].x + between(-reach, reach);
        f->at[i].y = f->at[0].y + between(-reach, reach);
    }
}

static void short_line(figure *f)
{
    within(f, 8);
}

static void triangle(figure *f)
{
    within(f, 100);
}

static void rectangle(figure *f)
{
    f->at[0].x = between(0, WIDTH - 200);
    f->at[0].y = between(0, HEIGHT - 200);
    f->at[1].x = f->at[0].x + between(0, 199);
    f->at[1].y = f->at[0].y + between(0, 199);
}

static void circle(figure *f)
{
    f->radius = between(2, 100);
    f->at[0] = inside(f->radius);
}

static void circle_at_the_edge(figure *f)
{
    circle(f);
    f->at[0].x = between(-f->radius, f->radius);
}

static void label(figure *f)
{
    f->at[0].x = between(0, WIDTH - 6 * (int)sizeof SAMPLE_TEXT);
    f->at[0].y = between(0, HEIGHT - 16);
}

static void corner(figure *f)
{
    f->at[0] = (vtgx_point){0, 0};
}

static void make_figures(const row *r)
{
    random_state = 1;
    for (int i = 0; i < r->count; i++) {
        r->make(&figures[i]);
        /* The last colour is kept for the obstacles of the flood. */
        figures[i].color = 1 + i % (COLORS - 2);
    }
}

static void make_curves(void)
{
    for (int i = 0; i < CURVES; i++) {
        for (int k = 0; k < CURVE_POINTS; k++) {
            double wave = sin(k * (i + 2) * 0.01 + i) * exp(-k * 0.0002 * i);
            curves[i][k] = (vtgx_point){2 * k, (int)(HEIGHT / 2.0 + (100 + 14 * i) * wave)};
        }
    }
}

static void *open_for(const library *l, const row *r)
{
    void *surface = l->open();
    random_state = 2;
    for (int i = 0; r->task == FLOOD && i < OBSTACLES; i++) {
        figure ring = {.radius = between(5, 30), .color = COLORS - 1};
        ring.at[0] = inside(40);
        l->draw[CIRCLES](surface, &ring);
    }
    return surface;
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static double seconds_each(const library *l, const row *r)
{
    void *surface = open_for(l, r);
    l->count_lit(surface);
    int done = 0;
    double start = now(), spent = 0;
    while (done < r->count && spent < LONGEST_ROUND) {
        for (int end = done + r->count / 10; done < end; done++)
            l->draw[r->task](surface, &figures[done]);
        spent = now() - start;
    }
    l->close(surface);
    return spent / done;
}

/* A measure of the picture made: the lit pixels after a few figures, or the PNG's size. */
static double result_of(const library *l, const row *r)
{
    void *surface = open_for(l, r);
    for (int i = 0; i < CHECKED_FIGURES; i++)
        l->draw[r->task](surface, &figures[i]);
    double result = r->task == PLOT ? (double)png_size : (double)l->count_lit(surface);
    l->close(surface);
    return result;
}

static void print_time(double seconds)
{
    if (isinf(seconds))
        printf(" |");
    else if (seconds < 1e-6)
        printf(" %.3g ns |", seconds * 1e9);
    else if (seconds < 1e-3)
        printf(" %.3g us |", seconds * 1e6);
    else
        printf(" %.3g ms |", seconds * 1e3);
}

/* Returns false if the libraries did not draw about the same. */
static bool measure(const row *r)
{
    double best[LIBRARIES] = {INFINITY, INFINITY, INFINITY};
    make_figures(r);
    for (int turn = 0; turn < ROUNDS * LIBRARIES; turn++) {
        int i = turn % LIBRARIES;
        if (libraries[i]->draw[r->task])
            best[i] = fmin(best[i], seconds_each(libraries[i], r));
    }
    int peer = best[1] < best[2] ? 1 : 2;
    double ratio = best[peer] / best[0];
    double ours = result_of(libraries[0], r), theirs = result_of(libraries[peer], r);
    bool too_large = r->task == PLOT && ours > theirs;

    printf("| %s", r->name);
    if (r->task == PLOT)
        printf(" (%.0f bytes, libgd %.0f)", ours, theirs);
    printf(" |");
    for (int i = 0; i < LIBRARIES; i++)
        print_time(best[i]);
    const char *reached = ratio >= r->aim ? "aim" : "must";
    printf(" %.1fx | %gx | %gx | %s |\n", ratio, r->must, r->aim,
           ratio < r->must || too_large ? "MISSED" : reached);
    if (ours > theirs / 2 && ours < theirs * 2)
        return true;
    fprintf(stderr, "%s: the pictures differ: %.0f against %.0f\n", r->name, ours, theirs);
    return false;
}

/* In a process of its own, so that no row profits from a heap that an earlier one has grown. */
static bool measure_apart(const row *r)
{
    int status = 1;
    pid_t child = fork();
    if (!child)
        exit(measure(r) ? 0 : 1);
    return child > 0 && waitpid(child, &status, 0) == child && !status;
}

int main(int argc, char **argv)
{
    static const row rows[] = {
        {"Long lines", anywhere, LINES, 20000, 2, 3},
        {"Lines under 10 pixels", short_line, LINES, MOST_FIGURES, 2, 4},
        {"Filled rectangles up to 200x200", rectangle, RECTANGLES, 20000, 1, 2},
        {"Filled triangles", triangle, TRIANGLES, 10000, 1.5, 3},
        {"Circles of radius up to 100", circle, CIRCLES, 20000, 2, 4},
        {"The same across the edge of the screen", circle_at_the_edge, CIRCLES, 20000, 2, 4},
        {"Text, 39 characters", label, TEXT, 5000, 3, 6},
        {"Flood fill of the screen round 40 rings", corner, FLOOD, 100, 5, 20},
        {"Open, draw twelve curves, write the PNG", corner, PLOT, 50, 5, 10},
    };
    bool alike = true;
    make_curves();
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        if (argc < 2 || strstr(rows[i].name, argv[1]))
            alike &= measure_apart(&rows[i]);
    }
    return alike ? 0 : 1;
}
