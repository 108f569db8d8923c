/*
 * Records screens as an animated PNG.
 *
 * The file begins with the number of frames and one palette for all of them, and neither is known
 * until the end. So the changed part of each frame first goes to a temporary file, the spool.
 */
#ifndef VTGI_ANIMATION_H
#define VTGI_ANIMATION_H

#include <vintgfx/pages.h>

#include "host/os/output.h"

typedef struct vtgi_animation vtgi_animation;

/* The arguments are those of vtgx_animate(). NULL if out of memory. */
vtgi_animation *vtgi_animation_open(const char *path, int milliseconds, int scale);

/* The first failure, after which the other calls do nothing. */
vtgx_status vtgi_animation_error(const vtgi_animation *animation, const char **message);

/* Adds a frame unless it is like the last. `seconds` counts only in real time. */
void vtgi_animation_add(vtgi_animation *animation, const vtgx_image *screen, double seconds);

/* Adds the final screen and writes the file, which committing then puts in its place. */
void vtgi_animation_finish(vtgi_animation *animation, const vtgx_image *screen, double seconds);
void vtgi_animation_commit(vtgi_animation *animation);

/* Takes NULL. */
void vtgi_animation_free(vtgi_animation *animation);

#endif
