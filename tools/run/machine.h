/* An emulated computer with a board's model plugged in. */
#ifndef RUN_MACHINE_H
#define RUN_MACHINE_H

#include <stdbool.h>
#include <stdint.h>
#include <vintgfx/link.h>

typedef struct job {
    const char *program;
    const char *arguments[2]; /* NULL where absent */
    const char *device;
    vtgx_link *link;
    bool instant; /* the board finishes each command before the CPU looks again */
    uint64_t cycle_limit;
    uint64_t cycles; /* counted by the run */
} job;

/* Each returns whether the program ran to its end, and has said why not. */
bool run_on_cpm(job *run);
bool run_on_pet(job *run);

void write_to_board(const job *run, unsigned address, uint8_t value);

bool has_ending(const char *path, const char *ending);

/* Prints a message. Returns false, for the caller to pass on. */
bool complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
