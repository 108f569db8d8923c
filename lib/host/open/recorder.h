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

/* What differs between a file and a serial port, beyond the link's hooks. */
typedef struct vtgi_sink {
    void (*send_batch)(vtgi_recorder *recorder);
    void (*commit)(vtgi_recorder *recorder);
    void (*release)(vtgi_recorder *recorder);
} vtgi_sink;

struct vtgi_recorder {
    vtgx_link link; /* first, so that its hooks find the rest */
    vtgx_model *model;
    const vtgi_sink *sink; /* NULL unless something is open */
    vtgi_output output;
    vtgi_serial *port;                  /* in place of `output` */
    bool console;                       /* the port is the terminal that the program is run from */
    void (*on_progress)(uint64_t sent); /* may be set, to hear of each batch down a port */
    vtgi_trace_writer trace;
    char *name; /* of the output, for messages */
    char message[VTGI_MESSAGE_SIZE];
    size_t batched, batch_limit;
    uint8_t batch[VTGI_RECORDER_BATCH];
};

/*
 * `recorder` is zeroed, `model` is NULL for a PNG, and `device` is where the driver's context will
 * be. Failures are left in the link's status, or in the spec.
 */
void vtgi_recorder_open(vtgi_recorder *recorder, const char *path, vtgi_spec *spec,
                        vtgx_model *model, vtgx *device);

/* Hands the model and the output what was sent so far. */
void vtgi_recorder_catch_up(vtgi_recorder *recorder);

/* Ends the output: puts the file in its place, or gives the port back. */
void vtgi_recorder_commit(vtgi_recorder *recorder);

/* Safe on a zeroed recorder. */
void vtgi_recorder_release(vtgi_recorder *recorder);

/* Takes the recorder over and returns true, if `path` is a tty. */
bool vtgi_serial_link_open(vtgi_recorder *recorder, const char *path, vtgi_spec *spec,
                           vtgx *device);

#endif
