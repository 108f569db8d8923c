/* Port traces in both forms: writing them, and reading them in chunks of any size. */
#ifndef VTGI_TRACE_H
#define VTGI_TRACE_H

#include "core/link/trace_format.h"
#include "host/os/output.h"
#include "host/os/words.h"

/* Each kind is its letter in the text form. */
typedef enum vtgi_access_kind {
    VTGI_ACCESS_WRITE = 'W',
    VTGI_ACCESS_READ = 'R',
    VTGI_ACCESS_POLL = 'P'
} vtgi_access_kind;

typedef struct vtgi_access {
    vtgi_access_kind kind;
    uint16_t address;
    uint8_t value; /* written, read or wanted */
    uint8_t mask;  /* of a poll */
} vtgi_access;

#define VTGI_ACCESS_TEXT_SIZE 16

/* Writes an access in the text form, without a line end, and returns its length. */
size_t vtgi_access_text(const vtgi_access *access, char text[VTGI_ACCESS_TEXT_SIZE]);

/* ---- Writing ---- */

typedef struct vtgi_trace_writer {
    vtgi_output *output;
    bool binary;
    bool poll_held; /* a repeat of `last_poll` waits to share a record with the next write */
    unsigned base;
    vtgi_access last_poll;
} vtgi_trace_writer;

void vtgi_trace_begin(vtgi_trace_writer *writer, vtgi_output *output, const char *device,
                      bool binary);
void vtgi_trace_put(vtgi_trace_writer *writer, const vtgi_access *access);
void vtgi_trace_end(vtgi_trace_writer *writer);

/* ---- Reading ---- */

#define VTGI_TRACE_LINE_SIZE (VTGI_TRACE_DEVICE_SIZE + 64)

typedef enum vtgi_trace_form {
    VTGI_FORM_UNKNOWN,
    VTGI_FORM_TEXT,
    VTGI_FORM_UTF16_LITTLE,
    VTGI_FORM_UTF16_BIG,
    VTGI_FORM_BINARY
} vtgi_trace_form;

/* Zero it and set the first three members. A handler may call vtgi_trace_refuse(). */
typedef struct vtgi_trace_reader vtgi_trace_reader;
struct vtgi_trace_reader {
    void (*on_header)(vtgi_trace_reader *reader, const char *device);
    void (*on_access)(vtgi_trace_reader *reader, const vtgi_access *access);
    void *user;

    vtgi_trace_form form;
    uint64_t position;               /* the current line, or the current record's offset */
    char refusal[VTGI_MESSAGE_SIZE]; /* begins with the position */

    uint8_t first[VTGI_TRACE_MAGIC_SIZE]; /* held until the form is known */
    size_t first_count;
    char pending[VTGI_TRACE_LINE_SIZE]; /* the line or record so far */
    size_t length;
    bool begun; /* a header or an access has come */
    bool ended; /* the end mark has come */

    struct {
        bool in_comment, after_return, half_unit;
        uint8_t first_half;
        size_t padding;
    } text;
    struct {
        unsigned base;
        vtgi_access last_poll;
    } binary;
};

/* Both return false once the trace is refused. */
bool vtgi_trace_feed(vtgi_trace_reader *reader, const uint8_t *bytes, size_t count);
bool vtgi_trace_finish(vtgi_trace_reader *reader);

void vtgi_trace_refuse(vtgi_trace_reader *reader, const char *format, ...) VTGI_PRINTF(2, 3);

/* "line" or "offset": what `position` counts. */
const char *vtgi_trace_unit(const vtgi_trace_reader *reader);

/* ---- Between the files of the reader ---- */

void vtgi_trace_take_header(vtgi_trace_reader *reader, long version, const char *device);
void vtgi_trace_feed_text(vtgi_trace_reader *reader, const uint8_t *bytes, size_t count);
void vtgi_trace_finish_text(vtgi_trace_reader *reader);
void vtgi_trace_feed_binary(vtgi_trace_reader *reader, const uint8_t *bytes, size_t count);
void vtgi_trace_finish_binary(vtgi_trace_reader *reader);

#endif
