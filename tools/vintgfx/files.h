/* The files that the command writes. */
#ifndef FILES_H
#define FILES_H

#include <stdio.h>

#include "command.h"
#include "host/os/output.h"

bool is_standard(const char *path);

/* Refuses a request that would write over its input, or write two things to one place. */
int check_paths(const request *wanted);

/* Fails now, before any work is done, if the file could not be created. `path` may be NULL. */
int check_writable(const char *path);

/* A failure to open is reported when the file is closed. It is kept only if `status` is 0. */
void open_output(vtgi_output *output, const char *path);
int close_output(vtgi_output *output, const char *path, int status);

/* Each does nothing if `path` is NULL. A `scale` of 0 keeps the device's pixels. */
int save_png(const vtgx_image *picture, const char *path, long long scale);
int save_hardcopy(const vtgx_image *picture, const char *path);
int save_copy(FILE *source, const char *path);

#endif
