/* A GRIP context that writes to memory, and ways to look at its bytes and its model. */
#ifndef TESTS_GRIP_FIXTURE_H
#define TESTS_GRIP_FIXTURE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>
#include <vintgfx/grip_commands.h>
#include <vintgfx/host.h>

#include "grip/host/card.h"

/* Octal escapes end after three digits, so that any character may follow. */
#define ESC "\033"
#define CMD "\033\033"
#define FS "\034"
#define GS "\035"
#define US "\037"

#define BYTES(literal) (const uint8_t *)(literal), sizeof(literal) - 1

vtgx *open_grip(const char *device);
/* Fails on any error of the context or warning of the model. */
void close_grip(vtgx *g);

/* The number of bytes sent since the last call of this or of assert_sent(). */
size_t skip_sent(vtgx *g);
void assert_sent_bytes(vtgx *g, const uint8_t *bytes, size_t size);
#define assert_sent(g, literal) assert_sent_bytes(g, BYTES(literal))

/* The call has sent nothing and left this error, which is then cleared. */
void assert_refusal(vtgx *g, vtgx_status status, const char *call);
#define assert_refused(g, status, call) ((void)(call), assert_refusal(g, status, #call))

grip_card *card_of(vtgx *g);
int shown_at(vtgx *g, int x, int y);
int count_lit(const vtgx_image *image);

/* A row of the cell that is `line` lines from the top of the screen, bit 0 on the left. */
unsigned cell_row(vtgx *g, int line, int column, int row);
/* The screen shows this Latin-1 text there. */
void assert_line(vtgx *g, int line, int column, const char *text);

/* Gathers a model's listing or warnings. */
typedef struct transcript {
    char text[16384];
} transcript;
void add_line(void *user, const char *line);

#endif
