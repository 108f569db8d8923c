/* The current folder, seen through CP/M's names of 8 + 3 characters. */
#ifndef RUN_FOLDER_H
#define RUN_FOLDER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    NAME_SIZE = 8,
    TYPE_SIZE = 3,
    FULL_NAME_SIZE = NAME_SIZE + TYPE_SIZE
};

typedef struct folder_file {
    uint8_t name[FULL_NAME_SIZE];
    char path[256];
    uint64_t size;
    bool read_only;
} folder_file;

typedef struct folder_listing {
    folder_file *files; /* sorted by name; the caller frees them */
    size_t count;
} folder_listing;

/* Parses the first `length` characters as the CCP does. Returns false if some had to be dropped. */
bool folder_parse_name(uint8_t *name, const char *text, size_t length);

/* In a pattern, ? stands for any character, and case and the top bits do not matter. */
folder_listing folder_list(const uint8_t *pattern);
/* Also finds a file whose name is too long, by what is left of it. Such a file is read-only. */
bool folder_find(const uint8_t *pattern, folder_file *file);

/* The path for a new file, in lower case. Returns false if the name is not fit for one. */
bool folder_new_path(const uint8_t *name, char path[FULL_NAME_SIZE + 2]);

#endif
