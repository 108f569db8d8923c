/* The files that the command writes: all of them, or none. */
#ifndef FILES_H
#define FILES_H

#include <stdio.h>
#include <vintgfx/file.h>

#include "command.h"

/* ---- paths.c ---- */

bool is_standard(const char *path);

/* Refuses a request that would write over its input, or write two things to one place. */
int check_paths(const request *wanted);

/* Fails now, before any work is done, if the file could not be created. `path` may be NULL. */
int check_writable(const char *path);

/* Warns if `path`, which may be NULL, is named like a picture of another kind than `ending`. */
void check_ending(const char *path, const char *ending, const char *content);

/* Says why, from errno. */
int cannot_write(const char *path);

/* ---- files.c ---- */

#define MAX_STAGED 4

/* Files that are complete, but have not yet replaced the old ones. It starts as zeros. */
typedef struct staging {
    int count;
    vtgx_file *files[MAX_STAGED];
    const char *paths[MAX_STAGED];
} staging;

/* Each does nothing if `path` is NULL. A `scale` of 0 keeps the device's pixels. */
int stage_png(staging *s, const vtgx_image *picture, const char *path, long long scale);
int stage_copy(staging *s, FILE *source, const char *path);
int stage_hardcopy(staging *s, const vtgx_image *picture, const char *path);

int stage_bytes(staging *s, const uint8_t *bytes, size_t size, const char *path);

/* Its bytes are for vtgx_image_free_encoded(). */
typedef struct encoded_png {
    uint8_t *bytes;
    size_t size;
} encoded_png;

/* `path` is only for the message. */
int encode_png(encoded_png *png, const vtgx_image *picture, const char *path, long long scale);

/* Puts the files in their places if `status` is 0, or else drops them. Returns the new status. */
int settle(staging *s, int status);

#endif
