/*
 * usage: draw_on_threads DEVICE...
 * Draws on each device from several threads at once. Each must make what one thread alone does.
 */
#include "support/scene.h"
#include <vintgfx/host.h>

#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>

#define THREADS 3

typedef struct job {
    char **devices;
    uint64_t digest;
    bool failed;
} job;

static void digest(job *j, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        j->digest = (j->digest ^ bytes[i]) * 0x100000001B3ULL;
}

static void draw_figures(vtgx *g)
{
    scene s;
    scene_begin(&s, g, 1);
    for (int kind = 0; kind < SCENE_KINDS; kind++) {
        scene_style(&s, g, SCENE_ANY_STYLE & ~SCENE_WINDOW);
        /* Scenes keep the pixels of these two in a buffer that the threads would share. */
        if (kind != SCENE_BITMAP && kind != SCENE_BLOCK)
            scene_figure(&s, g, kind);
    }
    scene_style(&s, g, 0);
    vtgx_clip(g, 0, 0, 31, 15);
    if (vtgx_support(g, VTGX_FEATURE_FLOOD) != VTGX_ABSENT)
        vtgx_flood(g, 5, 5);
}

/* The screen goes through a PNG and back onto the device, in a corner. */
static void draw_own_screen(job *j, vtgx *g)
{
    uint8_t *png;
    size_t size;
    j->failed |= vtgx_image_encode(vtgx_get_screen(g), &png, &size) != VTGX_OK;
    digest(j, png, size);
    vtgx_viewport(g, 0, 0, 31, 15);
    vtgx_draw_png(g, png, size);
    vtgx_image_free_encoded(png);
}

static void *draw(void *user)
{
    job *j = user;
    for (char **device = j->devices; *device; device++) {
        char message[200];
        size_t size = 0;
        vtgx *g = vtgx_open(*device, NULL);
        draw_figures(g);
        draw_own_screen(j, g);
        if (vtgx_finish(g) != VTGX_OK) {
            fprintf(stderr, "%s\n", vtgx_error_message(g, message, sizeof message));
            j->failed = true;
        }
        const uint8_t *output = vtgx_get_output(g, &size);
        digest(j, output, size);
        vtgx_close(g);
    }
    return NULL;
}

int main(int argc, char **argv)
{
    job jobs[THREADS], alone = {argv + 1, 0, argc < 2};
    pthread_t threads[THREADS];
    /* The threads go first, so that they would meet in anything that is set up on first use. */
    for (int i = 0; i < THREADS; i++) {
        jobs[i] = alone;
        if (pthread_create(&threads[i], NULL, draw, &jobs[i]))
            return 1;
    }
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    draw(&alone);
    for (int i = 0; i < THREADS; i++) {
        if (jobs[i].failed || jobs[i].digest != alone.digest) {
            fprintf(stderr, "thread %d made other output than a thread alone\n", i);
            return 1;
        }
    }
    return alone.failed;
}
