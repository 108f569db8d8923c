/* Modes and vectors, each sent only as far as the terminal does not have it already. */
#include "terminal.h"

#include <string.h>

#define EMULATORS (VTGX_TEK_XTERM | VTGX_TEK_KERMIT)
#define ERASE_MILLISECONDS 1500
/* PLOT-10 gives each address as long as this many baud take for one byte, rounded up. */
#define BAUD_PER_ADDRESS_BYTE 2200

VTGI_HOT;

#if VTGI_SMALL_MACHINE
vtgx_tek vtgi_tek_board[1];
#if VTGI_SMALL_MACHINE
#define send_string(g, ...) send_string(__VA_ARGS__)
#define wait_for_erase(g) wait_for_erase()
#endif

const vtgi_residence vtgi_tek_residence = {vtgi_tek_board, sizeof vtgi_tek_board, vtgi_check_link};
#endif

#ifdef __SDCC
VTGI_CHECK_OFFSET(vtgx_tek, beam, 4);
VTGI_CHECK_OFFSET(vtgx_tek, address_time, 10);
VTGI_CHECK_OFFSET(vtgx_tek, phase, 15);
VTGI_CHECK_OFFSET(vtgx_tek, address, 18);
#endif

uint8_t vtgi_tek_same(const vtgx_point *a, const vtgx_point *b)
{
    return !memcmp(a, b, sizeof *a);
}

/* A segment begins with x0, y0, x1, y1. */
void vtgi_tek_get_ends(const vtgx_segment *segment, vtgx_point *ends)
{
    memcpy(ends, segment, 2 * sizeof *ends);
}

static void send_string(VTGI_CONTEXT, const char *bytes)
{
    while (*bytes)
        vtgi_send(g, (uint8_t)*bytes++);
}

void vtgi_tek_escape(VTGI_CONTEXT, uint8_t final)
{
    vtgi_send(g, TEK_ESC);
    vtgi_send(g, final);
}

/* A real 4014 only goes down the list alpha, graph, point, incremental. The way back is US. */
void vtgi_tek_enter(VTGI_CONTEXT, uint8_t mode)
{
    uint8_t old = TEK->mode;

    if (old == mode)
        return;
    if (old != TEK_US && old != TEK_GS && mode != TEK_US)
        vtgi_send(g, TEK_US);
    vtgi_send(g, mode);
    TEK->mode = mode;
}

void vtgi_tek_forget_address(VTGI_CONTEXT)
{
    TEK->address[TEK_HIGH_Y] = TEK_UNKNOWN;
    TEK->address[TEK_HIGH_X] = TEK_UNKNOWN;
    if (TEK->is_4014)
        TEK->address[TEK_EXTRA] = TEK_UNKNOWN;
}

void vtgi_tek_forget_beam(VTGI_CONTEXT)
{
    TEK->beam.y = TEK_NOWHERE;
    vtgi_tek_forget_address(g);
}

void vtgi_tek_style(VTGI_CONTEXT, uint8_t style)
{
    if (TEK->style == style)
        return;
    TEK->style = style;
    TEK->phase = 0;
    TEK->lit = 0;
    vtgi_tek_escape(g, TEK_FIRST_STYLE + style);
}

void vtgi_tek_vector(VTGI_CONTEXT, const vtgx_point *ends)
{
    if (TEK->is_4014 && vtgi_tek_same(ends, ends + 1)) {
        vtgi_tek_enter(g, TEK_FS);
    } else {
        vtgi_tek_style(g, TEK_STYLE_SOLID);
        vtgi_tek_move(g, ends->x, ends->y);
    }
    vtgi_tek_draw(g, ends[1].x, ends[1].y);
}

int vtgi_tek_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    VTGI_LOCAL vtgx_point ends[2];

    if (segment->dash != VTGX_DASH_SOLID)
        return 0;
    vtgi_tek_get_ends(segment, ends);
    if (!TEK->is_4014) {
        ends[0].x <<= TEK_DOT_SHIFT;
        ends[0].y <<= TEK_DOT_SHIFT;
        ends[1].x <<= TEK_DOT_SHIFT;
        ends[1].y <<= TEK_DOT_SHIFT;
    }
    vtgi_tek_vector(g, ends);
    return 1;
}

/* The tube takes no drawing while it flashes. An emulator has no tube. */
static void wait_for_erase(VTGI_CONTEXT)
{
    unsigned padding = TEK->baud / 20 * (ERASE_MILLISECONDS / 500);

    if (!padding && (TEK->flags & EMULATORS))
        return;
    if (g->link->pause && g->link->pause(g->link, ERASE_MILLISECONDS))
        return;
    while (padding--)
        vtgi_send(g, TEK_SYN);
}

void vtgi_tek_clear(VTGI_CONTEXT)
{
    if (TEK->blank)
        return;
    TEK->blank = 1;
    /* tek2plot swallows the byte after an erase and stays in its mode; US is harmless there. */
    send_string(g, "\033\014\037");
    TEK->mode = TEK_US;
    wait_for_erase(g);
    vtgi_tek_forget_beam(g);
    /* Emulators differ in what an erase resets, and even for a 4010's stream they are 4014s. */
    if (TEK->is_4014 || (TEK->flags & EMULATORS)) {
        TEK->style = TEK_UNKNOWN;
        TEK->size = TEK_UNKNOWN;
        TEK->address[TEK_EXTRA] = TEK_UNKNOWN;
    }
}

void vtgi_tek_close(VTGI_CONTEXT)
{
    vtgi_tek_enter(g, TEK_US);
    if (TEK->flags & VTGX_TEK_XTERM)
        vtgi_tek_escape(g, TEK_ETX);
    else if (TEK->flags & VTGX_TEK_KERMIT)
        send_string(g, "\033\133\077\063\070\154"); /* ESC [ ? 3 8 l */
}

void vtgi_tek_start(VTGI_CONTEXT, unsigned baud, unsigned flags)
{
    unsigned address_time = baud / BAUD_PER_ADDRESS_BYTE + 1;

    TEK->baud = baud;
    TEK->address_time = address_time > UINT8_MAX ? UINT8_MAX : (uint8_t)address_time;
    TEK->flags = (uint8_t)flags;
    TEK->color = 1;
    TEK->is_4014 = g->info.dot != 1;
    TEK->address[TEK_EXTRA] = TEK_TAG_LOW_Y;
    /* In numbers, because cc65 turns the letters of a string into PETSCII. */
    if (flags & EMULATORS)
        send_string(g, "\033\133\077\063\070\150"); /* ESC [ ? 3 8 h */
    vtgi_tek_clear(g);
}
