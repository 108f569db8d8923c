/*
 * The link of vtgx_open(): it passes everything to the output and to the board's model. Beside a
 * file or memory the model stands in for the board and gives the answers.
 */
#ifndef VTGI_RECORDER_H
#define VTGI_RECORDER_H

#include "host/serial/serial.h"
#include "host/trace/trace.h"

#define VTGI_RECORDER_BATCH 1024

typedef struct vtgi_recorder vtgi_recorder;

/* Where the output goes: to `writer`, to `link`, or else to `path` as vtgx_open() takes it. */
typedef struct vtgi_target {
    const char *path;
    vtgx_writer *writer;
    void *user;
    vtgx_link *link;
} vtgi_target;

/* What differs between a file, a serial port and a program's link, beyond the link's hooks. */
typedef struct vtgi_sink {
    bool is_board; /* what was sent cannot be taken back */
    void (*send_batch)(vtgi_recorder *recorder);
    /* These may be NULL. */
    void (*end)(vtgi_recorder *recorder);
    void (*commit)(vtgi_recorder *recorder);
    void (*release)(vtgi_recorder *recorder);
} vtgi_sink;

struct vtgi_recorder {
    vtgx_link link;        /* first, so that its hooks find the rest */
    vtgx_model *model;     /* NULL if the device has none */
    const vtgi_sink *sink; /* NULL unless something is open */
    vtgx_destination destination;

    /* One of these three is in use. */
    vtgi_output output;
    vtgi_serial *port;
    vtgx_link *own_link;

    vtgi_trace_writer trace;
    vtgx_progress_handler *on_progress;
    void *progress_user;
    char *name; /* of the output, for messages */
    char message[VTGI_MESSAGE_SIZE];

    size_t batched, batch_limit;
    uint8_t batch[VTGI_RECORDER_BATCH];

    /* For a serial port. */
    vtgx *device;
    uint64_t sent;
    size_t watched;   /* of the batch, the bytes that the model has had */
    bool mid_command; /* the terminal has had part of a command */
};

/*
 * `recorder` is zeroed, and `device` is where the driver's context will be. Failures are left in
 * the link's status, or in the spec.
 */
void vtgi_recorder_open(vtgi_recorder *recorder, const vtgi_target *target, vtgi_spec *spec,
                        vtgx_model *model, vtgx *device);

/* Hands the model and the output what was sent so far. */
void vtgi_recorder_catch_up(vtgi_recorder *recorder);

/* Writes the last of the output, or gives the port back. */
void vtgi_recorder_end(vtgi_recorder *recorder);

/* After that, puts a file in its place. */
void vtgi_recorder_commit(vtgi_recorder *recorder);

/* Safe on a zeroed recorder. */
void vtgi_recorder_release(vtgi_recorder *recorder);

/* ---- The sinks. Each sets the recorder's `sink` and `destination`, and its link's hooks. ---- */

void vtgi_file_link_open(vtgi_recorder *recorder, const vtgi_target *target, const vtgi_spec *spec);

/* Returns false, having done nothing, unless `path` is a tty. */
bool vtgi_serial_link_open(vtgi_recorder *recorder, const char *path, vtgi_spec *spec);

void vtgi_own_link_open(vtgi_recorder *recorder, vtgx_link *link, const vtgi_spec *spec);

/* Refuses the spec unless `link` has the hooks that its device needs. */
void vtgi_check_own_link(vtgi_spec *spec, const vtgx_link *link);

#endif
