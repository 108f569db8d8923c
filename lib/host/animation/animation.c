#include "host/animation/animation.h"

#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "host/animation/film.h"
#include "host/image/image_compare.h"
#include "host/os/words.h"

enum {
    LONGEST_FRAME = 65535,
    /* Browsers show a frame of 10 ms or less for 100 ms. */
    SHORTEST_TIMED_FRAME = 20,
    /* The finished picture stays so long before an animation in real time begins again. */
    FINAL_PAUSE = 2000
};

struct vtgi_animation {
    int milliseconds, scale;
    vtgi_film film;
    vtgx_image *last; /* the screen of the last frame */
    double last_began;
    vtgi_output output;
    vtgx_status status;
    char name[VTGI_MESSAGE_SIZE / 2], message[VTGI_MESSAGE_SIZE];
};

static VTGI_PRINTF(3, 4) void fail(vtgi_animation *a, vtgx_status status, const char *format, ...)
{
    if (a->status)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(a->message, sizeof a->message, format, arguments);
    va_end(arguments);
    a->status = status;
}

static void check_spool(vtgi_animation *a, int error)
{
    if (error == ENOMEM)
        fail(a, VTGX_ERROR_MEMORY, "out of memory for the animation");
    else if (error)
        fail(a, VTGX_ERROR_IO, "cannot keep the frames of %s in a temporary file: %s", a->name,
             strerror(error));
}

static void check_output(vtgi_animation *a)
{
    if (a->output.error)
        fail(a, vtgi_output_status(&a->output), "cannot write %s: %s", a->name,
             strerror(a->output.error));
}

static void check_arguments(vtgi_animation *a, const char *path)
{
#ifndef VTGI_HAVE_PNG
    fail(a, VTGX_ERROR_IO, "cannot write an animation without libpng");
#endif
    if (!path)
        fail(a, VTGX_ERROR_ARGUMENT, "an animation needs a file name");
    if (a->milliseconds < 0 || a->milliseconds > LONGEST_FRAME)
        fail(a, VTGX_ERROR_ARGUMENT, "a frame lasts from 1 to %d ms, not %d", LONGEST_FRAME,
             a->milliseconds);
    if (a->scale < 0 || a->scale > VTGX_IMAGE_MAX_SIDE)
        fail(a, VTGX_ERROR_ARGUMENT, "an animation cannot have the scale %d", a->scale);
}

vtgi_animation *vtgi_animation_open(const char *path, int milliseconds, int scale)
{
    vtgi_animation *a = calloc(1, sizeof *a);
    if (!a)
        return NULL;
    a->milliseconds = milliseconds;
    a->scale = scale;
    check_arguments(a, path);
    vtgi_output_open(&a->output, a->status ? NULL : path);
    if (a->status)
        return a;
    snprintf(a->name, sizeof a->name, "%s", strcmp(path, "-") ? path : "standard output");
    check_output(a);
    a->film.spool = tmpfile();
    check_spool(a, a->film.spool ? 0 : errno);
    return a;
}

vtgx_status vtgi_animation_error(const vtgi_animation *animation, const char **message)
{
    *message = animation->message;
    return animation->status;
}

/* A board may change its resolution. The film has the highest, and the other frames are stretched.
 */
static void make_room(vtgi_animation *a, const vtgx_image *screen)
{
    vtgi_film *film = &a->film;
    if (a->last && a->last->width == screen->width && a->last->height == screen->height)
        return;
    vtgx_image *scaled = a->scale ? vtgx_image_scale(screen, a->scale) : NULL;
    if (a->scale && !scaled)
        fail(a, VTGX_ERROR_LIMIT, "the scale %d makes the animation too large", a->scale);
    const vtgx_image *shape = scaled ? scaled : screen;
    if (shape->width > film->width || shape->height > film->height) {
        film->width = shape->width > film->width ? shape->width : film->width;
        film->height = shape->height > film->height ? shape->height : film->height;
        film->aspect_x = shape->aspect_x;
        film->aspect_y = shape->aspect_y;
    }
    vtgx_image_free(scaled);
}

int vtgi_film_find_color(const vtgi_film *film, uint32_t rgba)
{
    for (int i = 0; i < film->colors && i < VTGI_FILM_COLORS; i++)
        if (film->palette[i] == rgba)
            return i;
    return -1;
}

static uint32_t rgba_of(const vtgx_image *screen, int index)
{
    const vtgx_rgb *rgb = &screen->palette[index];
    bool is_clear = screen->has_transparent && screen->transparent == index;
    return (uint32_t)rgb->red << 24 | (uint32_t)rgb->green << 16 | (uint32_t)rgb->blue << 8 |
           (is_clear ? 0 : VTGI_OPAQUE);
}

/* Adds the colours in the box to the film's, and returns how much of the palette they span. */
static int gather_colors(vtgi_film *film, const vtgx_image *screen, const vtgx_box *box)
{
    bool used[VTGI_FILM_COLORS] = {false};
    for (int y = box->y0; y <= box->y1; y++)
        for (int x = box->x0; x <= box->x1; x++)
            used[screen->pixels[(size_t)y * screen->width + x]] = true;
    int span = 0;
    for (int i = 0; i < VTGI_FILM_COLORS; i++) {
        if (!used[i])
            continue;
        span = i + 1;
        uint32_t rgba = rgba_of(screen, i);
        if (film->colors > VTGI_FILM_COLORS || vtgi_film_find_color(film, rgba) >= 0)
            continue;
        if (film->colors < VTGI_FILM_COLORS)
            film->palette[film->colors] = rgba;
        film->colors++;
    }
    return span;
}

static void spool_row(FILE *spool, const uint8_t *row, int width)
{
    for (int x = 0, length; x < width; x += length) {
        for (length = 1; length < VTGI_LONGEST_RUN && x + length < width; length++)
            if (row[x + length] != row[x])
                break;
        putc(length - 1, spool);
        putc(row[x], spool);
    }
}

/* Returns 0 or an errno. */
static int spool_frame(vtgi_film *film, const vtgx_image *screen, const vtgx_box *box)
{
    vtgi_frame_header frame = {screen->width, screen->height, *box,
                               gather_colors(film, screen, box)};
    fwrite(&frame, sizeof frame, 1, film->spool);
    film->has_transparency |= screen->has_transparent != 0;
    for (int i = 0; i < frame.colors; i++)
        fwrite(&(uint32_t){rgba_of(screen, i)}, sizeof(uint32_t), 1, film->spool);
    for (int y = box->y0; y <= box->y1; y++)
        spool_row(film->spool, screen->pixels + (size_t)y * screen->width + box->x0,
                  box->x1 - box->x0 + 1);
    return ferror(film->spool) ? errno : 0;
}

static void end_frame(vtgi_animation *a, double timed_milliseconds)
{
    double timed = fmin(fmax(timed_milliseconds, SHORTEST_TIMED_FRAME), LONGEST_FRAME);
    uint32_t milliseconds = a->milliseconds ? (uint32_t)a->milliseconds : (uint32_t)timed;
    if (a->film.frames)
        fwrite(&milliseconds, sizeof milliseconds, 1, a->film.spool);
}

static void add_frame(vtgi_animation *a, const vtgx_image *screen, double seconds)
{
    vtgi_film *film = &a->film;
    vtgx_box box;
    make_room(a, screen);
    if (a->status || !vtgi_image_find_change(a->last, screen, &box))
        return;
    if (film->frames == VTGX_ANIMATION_MAX_FRAMES) {
        fail(a, VTGX_ERROR_LIMIT, "an animation has at most %d frames", VTGX_ANIMATION_MAX_FRAMES);
        return;
    }
    end_frame(a, round(seconds * 1000) - round(a->last_began * 1000));
    check_spool(a, vtgi_image_copy(&a->last, screen) ? spool_frame(film, screen, &box) : ENOMEM);
    a->last_began = seconds;
    film->frames++;
}

/* Viewers that know no animation show the first frame, so that is never a blank one. */
void vtgi_animation_add(vtgi_animation *animation, const vtgx_image *screen, double seconds)
{
    if (!animation->status && (animation->film.frames || !vtgi_image_is_blank(screen)))
        add_frame(animation, screen, seconds);
}

void vtgi_animation_finish(vtgi_animation *animation, const vtgx_image *screen, double seconds)
{
    vtgi_film *film = &animation->film;
    if (!animation->status && (!film->frames || !vtgi_image_is_blank(screen)))
        add_frame(animation, screen, seconds);
    if (animation->status)
        return;
    end_frame(animation, FINAL_PAUSE);
    bool rewound = fflush(film->spool) == 0 && fseek(film->spool, 0, SEEK_SET) == 0;
    check_spool(animation, rewound ? vtgi_write_apng(film, &animation->output) : errno);
    vtgi_output_flush(&animation->output);
    check_output(animation);
}

void vtgi_animation_commit(vtgi_animation *animation)
{
    if (animation->status)
        return;
    vtgi_output_commit(&animation->output);
    check_output(animation);
}

void vtgi_animation_free(vtgi_animation *animation)
{
    if (!animation)
        return;
    if (animation->film.spool)
        fclose(animation->film.spool);
    vtgi_output_release(&animation->output);
    vtgx_image_free(animation->last);
    free(animation);
}
