/* A 64K CP/M 2.2 computer whose BDOS is played by the host. */
#ifndef RUN_CPM_H
#define RUN_CPM_H

#include "machine.h"

#include <stdio.h>

typedef struct cpm {
    job *run;
    bool has_grip_bus;
    bool console_is_device;
    int waiting_byte; /* received from the device but not yet read, or -1 */
    uint16_t transfer_address;
    FILE *file;
    uint8_t memory[0x10000];
} cpm;

/* Whether the device has a byte for the program, and that byte or 0. */
bool cpm_byte_waits(cpm *machine);
uint8_t cpm_take_byte(cpm *machine);

/* Fills in a file control block's name as the CCP does. `word` may be NULL. */
void cpm_set_file_name(uint8_t *block, const char *word);

/* Returns the function's result, or -1 after complaining that it is not there. */
int cpm_call_bdos(cpm *machine, uint8_t function, uint16_t argument);

#endif
