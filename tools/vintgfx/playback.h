/* A stream or trace on its way through a model, for render, dump and view. */
#ifndef PLAYBACK_H
#define PLAYBACK_H

#include <vintgfx/file.h>

#include "input.h"

/* It starts as zeros, but for `wanted`. */
typedef struct playback {
    const request *wanted;
    input in;
    chosen_device device;
    vtgx_model *model;
    warning_log warnings;
    vtgx_file *listing; /* NULL unless the job is dump */
} playback;

/* Opens the input and the model, and checks that they suit each other. */
int start_playback(playback *p);

/* Two of its steps. */
int open_model(playback *p, const char *device);
int accept_stream(playback *p);

/* Reports the model's error. */
int playback_failure(const playback *p);

/* Call it however the start went. Returns `status`. */
int stop_playback(playback *p, int status);

#endif
