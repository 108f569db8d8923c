/* What the modules of the CP/M run time share. Each is a file, so that it is linked only if used.
 */
#ifndef VTGI_CPM_RUNTIME_H
#define VTGI_CPM_RUNTIME_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* ---- start.s ---- */

extern void (*vtgi_at_exit)(void);
extern uint8_t vtgi_heap_start[];

/* Returns argv. vintgfx-cc links arguments.c for a main() that takes any, else no_arguments.c. */
char **vtgi_split_arguments(void);

/* ---- Streams ---- */

struct vtgi_stream {
    /* Each is NULL if the stream cannot do it. All return EOF on failure. */
    int (*get)(FILE *stream);
    int (*put)(uint8_t byte, FILE *stream);
    int (*flush)(FILE *stream);
    bool ended, failed;
    bool has_pushed;
    uint8_t pushed; /* by ungetc() */
};

#define RECORD_SIZE 128
#define END_OF_TEXT 0x1A
#define NO_FILE 0xFF

/* CP/M's file control block. */
typedef struct vtgi_fcb {
    uint8_t drive;
    char name[8 + 3];
    uint8_t private_to_cpm[21];
    unsigned record; /* for random access */
    uint8_t overflow;
} vtgi_fcb;

typedef struct vtgi_file {
    FILE stream;
    vtgi_fcb fcb;
    bool is_open, is_text;
    bool loaded;   /* `buffer` holds fcb.record */
    bool exists;   /* and that record is part of the file */
    bool changed;  /* and it differs from the disk's */
    uint8_t index; /* of the next byte, up to RECORD_SIZE */
    uint8_t buffer[RECORD_SIZE];
} vtgi_file;

/* Returns false if the name is not one that CP/M allows. */
bool vtgi_name_file(vtgi_fcb *fcb, const char *name);
uint8_t vtgi_call_on_file(uint8_t function, vtgi_fcb *fcb);

/* The hooks of a vtgi_file. */
int vtgi_file_get(FILE *stream);
int vtgi_file_put(uint8_t byte, FILE *stream);
int vtgi_file_flush(FILE *stream);
/* Both return EOF on failure. The end of a text is its 1Ah. */
int vtgi_file_seek(vtgi_file *file, unsigned record, uint8_t index);
int vtgi_file_seek_end(vtgi_file *file);

/* ---- printf ---- */

/* The conversion at hand. */
typedef struct vtgi_field {
    int width, precision; /* -1 if none is given */
    bool left, zeros, alternative;
    char sign; /* for a number that is not negative: '+', ' ' or 0 */
    char letter;
} vtgi_field;

extern vtgi_field vtgi_format_field;

/* Writes the prefix, so many zeros and the text, padded to the field's width. */
void vtgi_put_field(const char *prefix, int zeros, const char *text, int length);

/* vintgfx-cc links format_real.c for a program that has %e, %f or %g, else no_reals.c. */
void vtgi_format_real(const float *value);

#endif
