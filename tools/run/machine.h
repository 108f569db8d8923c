/* An emulated computer with a keyboard, and with a board's model plugged in. */
#ifndef RUN_MACHINE_H
#define RUN_MACHINE_H

#include "keys.h"

#include <stdbool.h>
#include <stdint.h>
#include <vintgfx/model.h>

typedef enum ending {
    STILL_RUNNING,
    ENDED,       /* by itself, or as the user wished */
    OUT_OF_KEYS, /* it waits for a key, and none will come */
    FAILED       /* the reason has been printed */
} ending;

typedef struct job {
    const char *program;
    char *const *arguments; /* ended by NULL */
    const char *device;     /* "" if there is no board, and then the next two are NULL */
    vtgx_model *model;
    vtgx_link *link;
    bool is_terminal; /* the device takes bytes, and has no ports */
    keyboard keys;

    unsigned kilobytes;     /* of a CP/M system */
    uint8_t grip_base;      /* its status port; the data port is the next */
    bool claims_cpm3;       /* for the programs that ask for it */
    bool console_is_device; /* and not standard output */
    bool instant;           /* the board finishes each command before the CPU looks again */
    bool is_live;           /* shown in a window, at its real speed */
    uint64_t cycle_limit;

    unsigned cycles_per_millisecond;
    uint64_t cycles;
    uint64_t board_due; /* when the board's clock next has to catch up with the CPU's */
    uint64_t frame_due; /* in milliseconds: when the window is next brought up to date */
    bool printed;       /* the program has written to standard output */
    ending ending;
} job;

/* Each runs until `ending` is set. */
void run_on_cpm(job *run);
void run_on_pet(job *run);

/* board.c */

uint8_t read_from_board(job *run, unsigned address);
void write_to_board(job *run, unsigned address, uint8_t value);
void send_to_terminal(job *run, uint8_t byte);
void print_byte(job *run, uint8_t byte);
/* Whether key_take() has a key. Ends the run if the program waits for one that cannot come. */
bool key_waits(job *run, asking how);
/* The machine's time since the program began. */
uint64_t milliseconds_run(const job *run);
/* Call this about every millisecond of the machine's time. */
void pass_time(job *run);

/* main.c */

bool is_device(const job *run, const char *family);
bool has_ending(const char *path, const char *suffix);
/* Prints a message. Returns false, for the caller to pass on. */
bool complain(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* Prints a message and ends the run, unless it has ended already. */
void give_up(job *run, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
