/* Modes, addresses and vectors, each sent only as far as the terminal does not have it already. */
#include "terminal.h"

#include <string.h>

#define EMULATORS (VTGX_TEK_XTERM | VTGX_TEK_KERMIT)
#define ERASE_MILLISECONDS 1500
/* PLOT-10 gives each address as long as this many baud take for one byte, rounded up. */
#define BAUD_PER_ADDRESS_BYTE 2200

uint8_t vtgi_tek_same(const vtgx_point *a, const vtgx_point *b)
{
    return !memcmp(a, b, sizeof *a);
}

void vtgi_tek_dots_to_units(vtgx_point *point)
{
    point->x <<= TEK_DOT_SHIFT;
    point->y <<= TEK_DOT_SHIFT;
}

/* A segment begins with x0, y0, x1, y1. */
void vtgi_tek_get_ends(const vtgx_segment *segment, vtgx_point *ends)
{
    memcpy(ends, segment, 2 * sizeof *ends);
}

void vtgi_tek_send(vtgx_tek *tek, uint8_t byte)
{
    vtgx_link *link = tek->link;

    link->send(link, byte);
}

static void send_string(vtgx_tek *tek, const char *bytes)
{
    while (*bytes)
        vtgi_tek_send(tek, (uint8_t)*bytes++);
}

void vtgi_tek_escape(vtgx_tek *tek, uint8_t final)
{
    vtgi_tek_send(tek, TEK_ESC);
    vtgi_tek_send(tek, final);
}

/* A real 4014 only goes down the list alpha, graph, point, incremental. The way back is US. */
void vtgi_tek_enter(vtgx_tek *tek, uint8_t mode)
{
    uint8_t old = tek->mode;

    if (old == mode)
        return;
    if (old != TEK_US && old != TEK_GS && mode != TEK_US)
        vtgi_tek_send(tek, TEK_US);
    vtgi_tek_send(tek, mode);
    tek->mode = mode;
}

void vtgi_tek_forget_address(vtgx_tek *tek)
{
    tek->address[TEK_HIGH_Y] = TEK_UNKNOWN;
    tek->address[TEK_HIGH_X] = TEK_UNKNOWN;
    if (tek->is_4014)
        tek->address[TEK_EXTRA] = TEK_UNKNOWN;
}

void vtgi_tek_forget_beam(vtgx_tek *tek)
{
    tek->beam.y = TEK_NOWHERE;
    vtgi_tek_forget_address(tek);
}

void vtgi_tek_style(vtgx_tek *tek, uint8_t style)
{
    if (tek->style == style)
        return;
    tek->style = style;
    tek->phase = 0;
    tek->lit = 0;
    vtgi_tek_escape(tek, TEK_FIRST_STYLE + style);
}

static void encode(const vtgx_point *point, uint8_t *bytes)
{
    unsigned x = (unsigned)point->x, y = (unsigned)point->y;

    *bytes++ = TEK_TAG_HIGH | (uint8_t)(y << 1 >> 8);
    *bytes++ = TEK_TAG_LOW_Y | (uint8_t)(((uint8_t)y & 3) << 2) | ((uint8_t)x & 3);
    *bytes++ = TEK_TAG_LOW_Y | TEK_LOW_BITS((uint8_t)y >> TEK_DOT_SHIFT);
    *bytes++ = TEK_TAG_HIGH | (uint8_t)(x << 1 >> 8);
    *bytes = TEK_TAG_LOW_X | TEK_LOW_BITS((uint8_t)x >> TEK_DOT_SHIFT);
}

static void send_address(vtgx_tek *tek, const vtgx_point *to)
{
    uint8_t bytes[TEK_ADDRESS_SIZE];
    uint8_t *known = tek->address;
    uint8_t i, sent = 0;

    memcpy(&tek->beam, to, sizeof *to);
    encode(to, bytes);
    /* Some readers keep an Extra that is left out and others take 0: only 0 after 0 may be. */
    if (bytes[TEK_EXTRA] != TEK_TAG_LOW_Y)
        known[TEK_EXTRA] = TEK_UNKNOWN;
    if (known[TEK_EXTRA] != bytes[TEK_EXTRA] || known[TEK_HIGH_X] != bytes[TEK_HIGH_X])
        known[TEK_LOW_Y] = TEK_UNKNOWN;
    known[TEK_LOW_X] = TEK_UNKNOWN;
    for (i = 0; i < TEK_ADDRESS_SIZE; ++i, ++known) {
        if (*known != bytes[i]) {
            vtgi_tek_send(tek, *known = bytes[i]);
            ++sent;
        }
    }
    for (; sent < tek->address_time; ++sent)
        vtgi_tek_send(tek, TEK_SYN);
}

void vtgi_tek_jump(vtgx_tek *tek, const vtgx_point *to)
{
    if (tek->mode == TEK_GS)
        tek->mode = TEK_US;
    vtgi_tek_enter(tek, TEK_GS);
    tek->phase = 0;
    tek->lit = 0;
    send_address(tek, to);
}

void vtgi_tek_move(vtgx_tek *tek, const vtgx_point *to)
{
    if (tek->mode != TEK_GS || !vtgi_tek_same(&tek->beam, to))
        vtgi_tek_jump(tek, to);
}

void vtgi_tek_draw(vtgx_tek *tek, const vtgx_point *to)
{
    tek->blank = 0;
    tek->lit = 1;
    send_address(tek, to);
}

void vtgi_tek_vector(vtgx_tek *tek, const vtgx_point *ends)
{
    if (tek->is_4014 && vtgi_tek_same(ends, ends + 1)) {
        vtgi_tek_enter(tek, TEK_FS);
    } else {
        vtgi_tek_style(tek, TEK_STYLE_SOLID);
        vtgi_tek_move(tek, ends);
    }
    vtgi_tek_draw(tek, ends + 1);
}

int vtgi_tek_line(vtgx *g, const vtgx_segment *segment)
{
    vtgx_tek *tek = TEK_BOARD(g);
    vtgx_point ends[2];

    if (segment->dash != VTGX_DASH_SOLID)
        return 0;
    vtgi_tek_get_ends(segment, ends);
    if (!tek->is_4014) {
        vtgi_tek_dots_to_units(ends);
        vtgi_tek_dots_to_units(ends + 1);
    }
    vtgi_tek_vector(tek, ends);
    return 1;
}

/* The tube takes no drawing while it flashes. An emulator has no tube. */
static void wait_for_erase(vtgx_tek *tek)
{
    vtgx_link *link = tek->link;
    unsigned padding = tek->baud / 20 * (ERASE_MILLISECONDS / 500);

    if (!padding && (tek->flags & EMULATORS))
        return;
    if (link->pause && link->pause(link, ERASE_MILLISECONDS))
        return;
    while (padding--)
        vtgi_tek_send(tek, TEK_SYN);
}

void vtgi_tek_clear(vtgx *g)
{
    vtgx_tek *tek = TEK_BOARD(g);

    if (tek->blank)
        return;
    tek->blank = 1;
    /* tek2plot swallows the byte after an erase and stays in its mode; US is harmless there. */
    send_string(tek, "\033\014\037");
    tek->mode = TEK_US;
    wait_for_erase(tek);
    vtgi_tek_forget_beam(tek);
    /* Emulators differ in what an erase resets, and even for a 4010's stream they are 4014s. */
    if (tek->is_4014 || (tek->flags & EMULATORS)) {
        tek->style = TEK_UNKNOWN;
        tek->size = TEK_UNKNOWN;
        tek->address[TEK_EXTRA] = TEK_UNKNOWN;
    }
}

void vtgi_tek_close(vtgx *g)
{
    vtgx_tek *tek = TEK_BOARD(g);

    vtgi_tek_enter(tek, TEK_US);
    if (tek->flags & VTGX_TEK_XTERM)
        vtgi_tek_escape(tek, TEK_ETX);
    else if (tek->flags & VTGX_TEK_KERMIT)
        send_string(tek, "\033\133\077\063\070\154"); /* ESC [ ? 3 8 l */
}

void vtgi_tek_start(vtgx *g, unsigned baud, unsigned flags)
{
    vtgx_tek *tek = TEK_BOARD(g);
    unsigned address_time = baud / BAUD_PER_ADDRESS_BYTE + 1;

    memset(tek, 0, sizeof *tek);
    tek->link = g->link;
    tek->baud = baud;
    tek->address_time = address_time > UINT8_MAX ? UINT8_MAX : (uint8_t)address_time;
    tek->flags = (uint8_t)flags;
    tek->color = 1;
    tek->is_4014 = g->info.dot != 1;
    tek->address[TEK_EXTRA] = TEK_TAG_LOW_Y;
    /* In numbers, because cc65 turns the letters of a string into PETSCII. */
    if (flags & EMULATORS)
        send_string(tek, "\033\133\077\063\070\150"); /* ESC [ ? 3 8 h */
    vtgi_tek_clear(g);
}
