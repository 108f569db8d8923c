/* What the files of the model framework share. Backends use host/backend.h. */
#ifndef VTGI_MODEL_H
#define VTGI_MODEL_H

#include "host/model/watch.h"
#include "host/open/spec.h"
#include "host/trace/trace.h"

/* More than any terminal says in answer to one request, a GRIP's whole memory included. */
#define VTGI_MAX_REPLY (1L << 20)

/* A start bit, eight data bits and a stop bit. */
#define VTGI_BITS_PER_BYTE 10

typedef struct vtgi_listener {
    vtgx_line_handler *handler;
    void *user;
} vtgi_listener;

struct vtgx_model {
    vtgx_link link; /* first, so that the link's hooks find the model */
    vtgi_spec spec;
    const vtgi_model_type *type;
    void *state; /* NULL after a failed open */
    vtgx_status status;
    char message[VTGI_MESSAGE_SIZE];
    bool finished;
    bool held; /* finishing leaves the old animation in its place */

    vtgi_listener warnings, listing;
    uint64_t position;         /* a line or an offset */
    const vtgi_access *access; /* the one being run */
    bool access_listed;

    vtgx_stats stats;
    long baud;
    double paused; /* seconds */
    vtgi_watch watch;

    struct {
        uint8_t *bytes;
        size_t first, end, capacity;
    } replies;

    bool reads_trace;
    vtgi_trace_reader trace;
};

vtgx_model *vtgi_model_new(const vtgi_spec *spec);

/* Starts the backend afresh, with the options that `spec` has now. */
void vtgi_model_start(vtgx_model *model);

/* Runs one access, filling in the value of a read. False if a poll would never end. */
bool vtgi_model_run(vtgx_model *model, vtgi_access *access);

/* They touch only the link once it has failed, so they also suit one that never worked. */
void vtgi_set_model_hooks(vtgx_link *link);

void vtgi_model_feed_trace(vtgx_model *model, const uint8_t *bytes, size_t count);
void vtgi_model_finish_trace(vtgx_model *model);

#endif
