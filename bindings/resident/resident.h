/* What the loader knows of the package. */
#ifndef VTGI_RESIDENT_H
#define VTGI_RESIDENT_H

#include <vintgfx/cpm.h>

typedef struct resident_options {
    uint8_t base;  /* the board's first port */
    uint8_t flags; /* of its init function */
} resident_options;

/* The first bytes of head.s. */
typedef struct resident_head {
    uint8_t serial_number[6];
    uint8_t entry[3];
    char signature[4];
    uint8_t version;
    resident_options options;
    uint8_t jump;
    uint8_t *bdos;
} resident_head;

/* The BDOS functions in use, all of CP/M 2.2. */
enum {
    BDOS_WRITE_CHARACTER = 2,
    BDOS_OPEN = 15,
    BDOS_FILE_SIZE = 35
};

#endif
