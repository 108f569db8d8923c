/* The file that the command reads, and what its first bytes say it is. */
#ifndef INPUT_H
#define INPUT_H

#include "command.h"

typedef struct input {
    const char *name; /* for messages */
    int descriptor;
    bool ended;
    uint8_t *bytes; /* the current chunk; after open_input() the file's beginning */
    size_t size, capacity;
} input;

/* Refuses an empty file. Call close_input() whatever the result. */
int open_input(input *in, const char *path);
void close_input(input *in);

/* Replaces the chunk by the next, which is empty at the end. */
int next_chunk(input *in);

/* Extends the chunk to the whole file. */
int read_whole(input *in, size_t limit);

/* Whether the input is a file that can be opened and read once more. */
bool can_read_again(const input *in);

typedef enum input_kind {
    INPUT_TEKTRONIX,
    INPUT_PNG,
    INPUT_BASIC
} input_kind;

/* Each refuses what its job cannot read, saying what it is instead. */
int identify_drawing(const input *in, input_kind *kind);
int identify_stream(const input *in, const vtgi_device *device);

#endif
