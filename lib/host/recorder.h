/* The link to a file or to memory. The board's model runs beside it and gives the answers. */
#ifndef VTGI_RECORDER_H
#define VTGI_RECORDER_H

#include "host/spec.h"
#include "host/trace.h"

#define VTGI_RECORDER_BATCH 1024

typedef struct vtgi_recorder {
    vtgx_link link; /* first, so that its hooks find the rest */
    vtgx_model *model;
    vtgi_output output;
    vtgi_trace_writer trace;
    char *name; /* of the output, for messages */
    char message[VTGI_MESSAGE_SIZE];
    size_t batched;
    uint8_t batch[VTGI_RECORDER_BATCH];
} vtgi_recorder;

/* `recorder` is zeroed; `model` is NULL for a PNG. Failures are left in the link's status. */
void vtgi_recorder_open(vtgi_recorder *recorder, const char *path, const vtgi_spec *spec,
                        vtgx_model *model);

/* Hands the model and the output what was sent so far. */
void vtgi_recorder_catch_up(vtgi_recorder *recorder);

/* Ends the output and puts the file in its place. */
void vtgi_recorder_commit(vtgi_recorder *recorder);

/* Safe on a zeroed recorder. */
void vtgi_recorder_release(vtgi_recorder *recorder);

#endif
