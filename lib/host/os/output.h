/* Buffered output to memory, to a stream, or to a file that is written whole or not at all. */
#ifndef VTGI_OUTPUT_H
#define VTGI_OUTPUT_H

#include <stdbool.h>
#include <vintgfx/host.h>

/* After the first failure, writes do nothing and every call reports it again. */
typedef struct vtgi_output {
    uint8_t *buffer; /* for memory, all that was written */
    size_t used, capacity;
    int error;      /* the errno of the first failure */
    int descriptor; /* -1 for memory and after the end */
    bool in_memory;
    bool borrowed;       /* standard output, which stays open */
    char *target;        /* the file to replace; NULL when writing in place */
    vtgx_writer *writer; /* in place of a descriptor */
    void *user;
} vtgi_output;

/*
 * `path` is a file, "-" or NULL for memory. Devices and FIFOs are written in place.
 * Call vtgi_output_release() whatever the result.
 */
vtgx_status vtgi_output_open(vtgi_output *output, const char *path);
void vtgi_output_open_writer(vtgi_output *output, vtgx_writer *writer, void *user);

/* Whether someone may be reading as it is written. */
bool vtgi_output_is_stream(const vtgi_output *output);

void vtgi_output_write(vtgi_output *output, const void *data, size_t size);
vtgx_status vtgi_output_flush(vtgi_output *output);

/* VTGX_OK, or VTGX_ERROR_IO or VTGX_ERROR_MEMORY with errno set. */
vtgx_status vtgi_output_status(const vtgi_output *output);

/* Flushes and, if nothing has failed, puts the file in its place. */
vtgx_status vtgi_output_commit(vtgi_output *output);

/* Frees everything. Without a commit the old file stays. Keeps errno. */
void vtgi_output_release(vtgi_output *output);

#endif
