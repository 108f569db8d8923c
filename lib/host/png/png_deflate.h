/*
 * A deflate (RFC 1951) encoder for drawings, which are mostly long runs of one byte. A general
 * encoder spends its time hashing every byte of those runs and still misses the good matches;
 * this one works on whole runs. Busy pictures are left to libdeflate or zlib.
 */
#ifndef VTGI_PNG_DEFLATE_H
#define VTGI_PNG_DEFLATE_H

#include "host/png/png_rows.h"

#define VTGI_SHORTEST_MATCH 3
#define VTGI_LONGEST_MATCH 258
#define VTGI_FURTHEST_MATCH 32768

/* A copy of `length` bytes; or, with a distance of 0, the one byte `length`. */
typedef struct vtgi_token {
    uint16_t length, distance;
} vtgi_token;

/* The rows as a zlib stream that the caller frees. NULL if they are busy, or memory runs out. */
uint8_t *vtgi_deflate_drawing(const vtgi_png_rows *rows, size_t *size);

/* The tokens as a zlib stream of one block with its own Huffman codes. NULL if out of memory. */
uint8_t *vtgi_deflate_tokens(const vtgi_token *tokens, size_t count, uint32_t checksum,
                             size_t *size);

#define VTGI_MOST_SYMBOLS 286

typedef struct vtgi_code {
    uint32_t counts[VTGI_MOST_SYMBOLS];
    uint16_t bits[VTGI_MOST_SYMBOLS]; /* reversed, as deflate sends them */
    uint8_t lengths[VTGI_MOST_SYMBOLS];
} vtgi_code;

/* Makes a complete canonical code from the counts, with no word over `longest` bits. */
void vtgi_make_code(vtgi_code *code, int symbols, int longest);

#endif
