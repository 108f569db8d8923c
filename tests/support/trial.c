#include "trial.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/host.h>

#include <cmocka.h>

static void release(trial *t)
{
    vtgx_close(t->device);
    if (t->reference)
        vtgx_discard(t->reference);
    vtgx_image_free(t->got);
    vtgx_image_free(t->wanted);
    vtgx_image_free(t->kept);
}

static void save_picture(const vtgx_image *picture, const char *name)
{
    const char *folder = getenv("CONFORMANCE_PICTURES");
    char path[FILENAME_MAX];
    if (!folder || !picture)
        return;
    snprintf(path, sizeof path, "%s/%s.png", folder, name);
    vtgx_image_save(picture, path);
}

void trial_fail(trial *t, const char *format, ...)
{
    char finding[300];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(finding, sizeof finding, format, arguments);
    va_end(arguments);
    save_picture(t->got, "got");
    save_picture(t->wanted, "wanted");
    release(t);
    fail_msg("%s%s, seed %u, %s: %s", t->subject->name, t->exact ? " with exact" : "", t->seed,
             t->rule, finding);
    abort();
}

void trial_rule(trial *t, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(t->rule, sizeof t->rule, format, arguments);
    va_end(arguments);
}

bool trial_has(const trial *t, vtgx_feature feature)
{
    return vtgx_support(t->device, feature) != VTGX_ABSENT;
}

static void flush(trial *t, vtgx *g)
{
    char message[200];
    if (vtgx_flush(g) != VTGX_OK)
        trial_fail(t, "error \"%s\"", vtgx_error_message(g, message, sizeof message));
}

const vtgx_image *trial_screen(trial *t)
{
    const conformance_subject *subject = t->subject;
    flush(t, t->device);
    const vtgx_image *screen = subject->screen(subject->user, t->device);
    if (!screen)
        trial_fail(t, "no screen");
    if (subject->warnings && subject->warnings(subject->user, t->device))
        trial_fail(t, "the model gave a warning");
    return screen;
}

/* ---- Screens that make pixels of characters ---- */

static void cut_cell(const trial *t, const vtgx_image *screen, int column, int row, uint8_t *cell)
{
    const uint8_t *corner =
        screen->pixels + row * t->cell_height * screen->width + column * t->cell_width;
    memset(cell, 0, TRIAL_LARGEST_CELL);
    for (int y = 0; y < t->cell_height; y++)
        memcpy(cell + y * t->cell_width, corner + y * screen->width, (size_t)t->cell_width);
}

static int first_ink(const uint8_t *cell)
{
    int at = 0;
    while (at < TRIAL_LARGEST_CELL && !cell[at])
        at++;
    return at;
}

/* Bit 0 of a state is the upper pixel. */
static void learn_cells(trial *t, const vtgx_image *screen)
{
    t->cell_width = screen->width / t->info->width;
    t->cell_height = 2 * screen->height / t->info->height;
    if (t->cell_width * t->cell_height > TRIAL_LARGEST_CELL)
        trial_fail(t, "the screen is %dx%d", screen->width, screen->height);
    for (int state = 0; state < TRIAL_CELL_STATES; state++)
        for (int half = 0; half < 2; half++)
            if (state >> half & 1)
                vtgx_plot(t->device, state, t->info->height - 1 - half);
    screen = trial_screen(t);
    for (int state = 0; state < TRIAL_CELL_STATES; state++)
        cut_cell(t, screen, state, 0, t->cells[state]);
    if (first_ink(t->cells[0]) != TRIAL_LARGEST_CELL ||
        first_ink(t->cells[1]) >= first_ink(t->cells[2]))
        trial_fail(t, "the characters do not look like the pixels they stand for");
    vtgx_clear(t->device);
}

/* Any other character counts as two lit pixels. */
static void read_cells(trial *t, const vtgx_image *screen)
{
    uint8_t cell[TRIAL_LARGEST_CELL];
    for (int row = 0; row < t->got->height / 2; row++) {
        for (int column = 0; column < t->got->width; column++) {
            int state = 0;
            cut_cell(t, screen, column, row, cell);
            while (state < TRIAL_CELL_STATES - 1 && memcmp(cell, t->cells[state], sizeof cell) != 0)
                state++;
            t->got->pixels[2 * row * t->got->width + column] = state & 1;
            t->got->pixels[(2 * row + 1) * t->got->width + column] = state >> 1;
        }
    }
}

/* ---- Opening and looking ---- */

static void open_reference(trial *t)
{
    const vtgx_info *info = t->info;
    char name[160];
    snprintf(name, sizeof name, "png:size=%dx%d,memory=%dx%d,aspect=%d:%d,colors=%d,pages=%d",
             info->width, info->height, info->memory_width, info->memory_height, info->aspect_x,
             info->aspect_y, info->colors, info->pages > 1 ? info->pages : 1);
    t->reference = vtgx_open(name, NULL);
    flush(t, t->reference);
    /* Widths, markers and fonts count dots. */
    t->reference->info.dot = info->dot;
}

void trial_open(trial *t, const conformance_subject *subject, bool exact, unsigned seed)
{
    *t = (trial){.subject = subject, .exact = exact, .seed = seed, .rule = "opening"};
    t->device = subject->open(subject->user, exact);
    t->info = vtgx_get_info(t->device);
    const vtgx_image *screen = trial_screen(t);
    open_reference(t);
    t->clip = t->device->clip;

    int width = t->info->width / t->info->dot;
    int height = t->info->height / t->info->dot;
    t->got = vtgx_image_new(width, height, t->info->colors);
    t->wanted = vtgx_image_new(width, height, t->info->colors);
    t->kept = vtgx_image_new(width, height, t->info->colors);
    if (!t->got || !t->wanted || !t->kept)
        trial_fail(t, "out of memory");
    if (screen->width > width)
        learn_cells(t, screen);
}

void trial_close(trial *t)
{
    const conformance_subject *subject = t->subject;
    char message[200];
    trial_rule(t, "closing");
    if (vtgx_finish(t->device) != VTGX_OK)
        trial_fail(t, "error \"%s\"", vtgx_error_message(t->device, message, sizeof message));
    if (subject->warnings && subject->warnings(subject->user, t->device))
        trial_fail(t, "the model gave a warning");
    release(t);
}

void trial_copy(vtgx_image *to, const vtgx_image *from)
{
    memcpy(to->pixels, from->pixels, (size_t)to->width * (size_t)to->height);
}

void trial_look(trial *t)
{
    const vtgx_image *screen = trial_screen(t);
    if (t->cell_width)
        read_cells(t, screen);
    else if (screen->width == t->got->width && screen->height == t->got->height)
        trial_copy(t->got, screen);
    else
        trial_fail(t, "the screen is %dx%d", screen->width, screen->height);
}

/* A dot is lit if any of its pixels is. Blank stretches are passed over a piece at a time. */
static void shrink(vtgx_image *to, const vtgx_image *from, int dot)
{
    static const uint8_t blank[256];
    memset(to->pixels, 0, (size_t)to->width * (size_t)to->height);
    for (int y = 0; y < to->height * dot; y++) {
        const uint8_t *row = from->pixels + (size_t)y * (size_t)from->width;
        uint8_t *dots = to->pixels + y / dot * to->width;
        for (int x = 0, left = to->width * dot; left > 0; left -= sizeof blank, x += sizeof blank) {
            int count = left < (int)sizeof blank ? left : (int)sizeof blank;
            if (memcmp(row + x, blank, (size_t)count) == 0)
                continue;
            for (int i = x; i < x + count; i++)
                if (row[i])
                    dots[i / dot] = row[i];
        }
    }
}

void trial_look_at_reference(trial *t)
{
    flush(t, t->reference);
    const vtgx_image *screen = vtgx_get_screen(t->reference);
    if (t->info->dot > 1)
        shrink(t->wanted, screen, t->info->dot);
    else
        trial_copy(t->wanted, screen);
}

void trial_compare(trial *t)
{
    trial_look(t);
    trial_look_at_reference(t);
    trial_assert_same(t);
}
