/*
 * A CBM 8032 in MAME, whose KERNAL is played by the host. No Commodore ROM is used.
 *
 * pet.lua runs inside MAME and sends messages of three bytes: a letter and two values.
 */
#ifndef RUN_PET_H
#define RUN_PET_H

#include "machine.h"

#include <stdio.h>

enum {
    /* These get no answer. */
    PET_TIME = 'T',        /* -, milliseconds that have passed */
    PET_WRITE_BOARD = 'W', /* offset, value */
    PET_PUT = 'P',         /* -, byte */
    PET_NAME = 'N',        /* -, the next character of the name for PET_OPEN */
    PET_DEVICE = 'D',      /* device and channel for PET_OPEN */
    PET_RELEASE = 'X',     /* back to the keyboard and the screen */
    PET_END = 'E',         /* the count of cycles follows, as a line of text */

    /* These get one byte. */
    PET_READ_BOARD = 'R', /* offset */
    PET_FRAME = 'F',      /* the machine stands still until the answer comes */

    /* These get two: a value, and the KERNAL's status or whether there is a key. */
    PET_KEY = 'K', /* -, whether the program does nothing but wait */
    PET_GET = 'G',
    PET_OPEN = 'O', /* -, file number; so for the next three */
    PET_CLOSE = 'C',
    PET_CHOOSE_INPUT = 'I', /* the value is the file's device; so for the next */
    PET_CHOOSE_OUTPUT = 'U'
};

enum {
    PET_LINE_SIZE = 81
};

typedef struct pet_file {
    uint8_t device, channel;
    FILE *stream;
} pet_file;

typedef struct pet_kernal {
    job *run;
    pet_file files[256], opening;
    pet_file *input, *output;  /* NULL for the keyboard and the screen */
    char text[PET_LINE_SIZE];  /* a name or a command to the drive, as it comes together */
    const char *drive_message; /* what is left of it to read */
} pet_kernal;

/* The text of pet.lua. rules.mk makes the file that defines it. */
extern const uint8_t pet_script[];
extern const size_t pet_script_size;

/* pet_rom.c: writes the stand-in ROMs and pet.lua into the current folder. */
bool pet_write_firmware(void);

/* pet_kernal.c */

/* As the machine shows text when it has small letters. */
uint8_t pet_from_ascii(uint8_t character);
/* Serves a message about keys or files. Returns the length of the answer. */
size_t pet_serve_kernal(pet_kernal *kernal, const uint8_t *message, uint8_t *answer);
void pet_close_files(pet_kernal *kernal);

#endif
