/* A CP/M 2.2 computer whose CCP, BDOS and BIOS are played by the host. */
#ifndef RUN_CPM_H
#define RUN_CPM_H

#include "folder.h"
#include "machine.h"

#include <z80ex/z80ex.h>

enum {
    MEMORY_SIZE = 0x10000,
    RECORD_SIZE = 128,
    IO_BYTE = 3,
    DEFAULT_BUFFER = 0x80,
    PROGRAM_START = 0x100,
    BIOS_CALLS = 17,
    BIOS_TRAPS = 3 * BIOS_CALLS, /* where the jump table leads, from its start */
    /* The disk's tables, from the BDOS's entry. */
    DISK_PARAMETERS = 0x10,
    ALLOCATION_VECTOR = 0x20
};

/* All that decides what a program does next, if nothing comes from outside. */
typedef struct cpm_state {
    uint16_t registers[regIY + 1];
    uint8_t memory[MEMORY_SIZE];
} cpm_state;

typedef struct cpm_disk {
    uint16_t transfer_address;
    uint8_t drive, user;
    uint8_t burst; /* the records that one call reads or writes: 1, except in CP/M 3 */
    uint16_t logged_in, read_only; /* a bit for each drive */
    folder_listing found;          /* by the last search */
    size_t next_file;
    unsigned next_extent;
    int wanted_extent; /* or -1 for all */
} cpm_disk;

typedef struct cpm {
    job *run;
    Z80EX_CONTEXT *cpu;
    uint16_t bdos, bios; /* the BDOS's entry and the BIOS's jump table */
    bool has_grip_bus;
    int reply;            /* from the terminal but not yet read, or -1 */
    unsigned quiet_looks; /* for a key, since the program last reached the outside */
    unsigned grip_looks;  /* at GRIP's status, since the last byte to or from it */
    cpm_disk disk;
    cpm_state earlier;
    uint8_t memory[MEMORY_SIZE];
} cpm;

/* ccp.c: lays out the system, loads the program and passes it its arguments. */
void cpm_start(cpm *machine);

/* console.c */

/* Whether the terminal or GRIP has answered something, and that byte. */
bool cpm_reply_waits(cpm *machine);
uint8_t cpm_take_reply(cpm *machine);
bool cpm_key_waits(cpm *machine, asking how);
bool cpm_console_status(cpm *machine, asking how);
uint8_t cpm_console_input(cpm *machine);
void cpm_console_output(cpm *machine, uint8_t byte);
void cpm_punch(cpm *machine, uint8_t byte);
void cpm_read_line(cpm *machine, uint16_t buffer);

/* bdos.c: each returns the result for HL. */
unsigned cpm_call_bdos(cpm *machine, uint8_t function, uint16_t argument);
unsigned cpm_call_bios(cpm *machine, unsigned function, uint16_t argument);

/* disk.c: BDOS functions 13 and above. */
unsigned cpm_call_disk(cpm *machine, uint8_t function, uint16_t argument);

/* directory.c: what a real disk's directory would say about the folder. */
enum {
    EXTENT_RECORDS = 128,
    NOT_FOUND = 0xFF
};
enum {
    FCB_NAME = 1,
    FCB_READ_ONLY = 9, /* in the top bit */
    FCB_EXTENT = 12,
    FCB_MODULE = 14,
    FCB_COUNT = 15,
    FCB_BLOCKS = 16,
    FCB_NEXT = 32,
    FCB_RANDOM = 33,
    FCB_SIZE = 36
};
unsigned cpm_records_in(const folder_file *file);
/* Fills in the extent's number, its count of records and its blocks. */
void cpm_describe_extent(uint8_t *entry, const folder_file *file, unsigned extent);
unsigned cpm_search_first(cpm *machine, const uint8_t *fcb);
unsigned cpm_search_next(cpm *machine);
/* Each writes its table to memory and returns the address. */
unsigned cpm_disk_parameters(cpm *machine);
unsigned cpm_allocation_vector(cpm *machine);

/* z80.c: copies that wrap round at the end of memory, as the CPU's accesses do. */
void cpm_load(const cpm *machine, uint16_t address, uint8_t *bytes, size_t count);
void cpm_store(cpm *machine, uint16_t address, const uint8_t *bytes, size_t count);

#endif
