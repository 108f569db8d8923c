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

/*
 * Reads enough to tell what the file is; or less, if a pipe pauses and `is_enough`, which may be
 * NULL, says so. Refuses an empty file. Call close_input() whatever the result.
 */
int open_input(input *in, const char *path, bool (*is_enough)(const input *in));
void close_input(input *in);

/* Replaces the chunk by the next, which is empty at the end. */
int next_chunk(input *in);

/* Whether the next chunk would have to be waited for, as on a pipe that stays open. */
bool input_pauses(const input *in);

/* Extends the chunk to the whole file. */
int read_whole(input *in, size_t limit);

/* Extends the chunk by at least a byte, until the input ends or pauses. */
int read_to_pause(input *in, size_t limit);

/* Whether the input is a file that can be opened and read once more. */
bool can_read_again(const input *in);

typedef enum input_kind {
    INPUT_TEKTRONIX,
    INPUT_PICTURE,
    INPUT_SVG,
    INPUT_BASIC
} input_kind;

/* Each refuses what its job cannot read, saying what it is instead. */
int identify_drawing(const input *in, input_kind *kind);
int identify_stream(const input *in, const vtgx_device *device);
int refuse_foreign(const input *in);
int refuse_sixel(const input *in);

/* Whether the bytes so far begin a drawing that need not be read whole. */
bool can_be_drawn_as_it_comes(const input *in);

#endif
