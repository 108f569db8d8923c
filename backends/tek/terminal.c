/* Modes, addresses and vectors, each sent only as far as the terminal does not have it already. */
#include "terminal.h"

#include <string.h>

#define EMULATORS (VTGX_TEK_XTERM | VTGX_TEK_KERMIT)
#define ERASE_MILLISECONDS 1500
/* PLOT-10 gives each address as long as this many baud take for one byte, rounded up. */
#define BAUD_PER_ADDRESS_BYTE 2200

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
    tek->high_y = TEK_UNKNOWN;
    tek->high_x = TEK_UNKNOWN;
    if (TEK_IS_4014(tek))
        tek->extra = TEK_UNKNOWN;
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

/* Some readers keep an Extra that is left out and others take 0, so only 0 after 0 is left out. */
static void send_address(vtgx_tek *tek, int x, int y)
{
    uint8_t bytes[5];
    uint8_t *end = bytes;
    uint8_t extra = (uint8_t)(((uint8_t)y & 3) << 2 | ((uint8_t)x & 3));
    uint8_t part, i;

    tek->beam.x = x;
    tek->beam.y = y;
    part = TEK_HIGH_BITS((unsigned)y >> TEK_DOT_SHIFT);
    if (part != tek->high_y) {
        tek->high_y = part;
        *end++ = TEK_TAG_HIGH | part;
    }
    if (extra | tek->extra) {
        tek->extra = extra;
        tek->low_y = TEK_UNKNOWN;
        *end++ = TEK_TAG_LOW_Y | extra;
    }
    part = TEK_HIGH_BITS((unsigned)x >> TEK_DOT_SHIFT);
    i = TEK_LOW_BITS((uint8_t)y >> TEK_DOT_SHIFT);
    if (i != tek->low_y || part != tek->high_x) {
        tek->low_y = i;
        *end++ = TEK_TAG_LOW_Y | i;
    }
    if (part != tek->high_x) {
        tek->high_x = part;
        *end++ = TEK_TAG_HIGH | part;
    }
    *end++ = TEK_TAG_LOW_X | TEK_LOW_BITS((uint8_t)x >> TEK_DOT_SHIFT);

    part = (uint8_t)(end - bytes);
    for (i = 0; i < part; ++i)
        vtgi_tek_send(tek, bytes[i]);
    for (; i < tek->address_time; ++i)
        vtgi_tek_send(tek, TEK_SYN);
}

void vtgi_tek_jump(vtgx_tek *tek, int x, int y)
{
    if (tek->mode == TEK_GS)
        tek->mode = TEK_US;
    vtgi_tek_enter(tek, TEK_GS);
    tek->phase = 0;
    tek->lit = 0;
    send_address(tek, x, y);
}

void vtgi_tek_move(vtgx_tek *tek, int x, int y)
{
    if (tek->mode != TEK_GS || tek->beam.x != x || tek->beam.y != y)
        vtgi_tek_jump(tek, x, y);
}

void vtgi_tek_draw(vtgx_tek *tek, int x, int y)
{
    tek->blank = 0;
    tek->lit = 1;
    send_address(tek, x, y);
}

void vtgi_tek_vector(vtgx_tek *tek, const vtgi_tek_ends *ends)
{
    if (TEK_IS_4014(tek) && ends->x0 == ends->x1 && ends->y0 == ends->y1) {
        vtgi_tek_enter(tek, TEK_FS);
    } else {
        vtgi_tek_style(tek, TEK_STYLE_SOLID);
        vtgi_tek_move(tek, ends->x0, ends->y0);
    }
    vtgi_tek_draw(tek, ends->x1, ends->y1);
}

int vtgi_tek_line(vtgx *g, const vtgx_segment *segment)
{
    vtgx_tek *tek = TEK_BOARD(g);
    uint8_t shift = tek->shift;
    vtgi_tek_ends ends;

    if (segment->dash != VTGX_DASH_SOLID)
        return 0;
    ends.x0 = segment->x0 << shift;
    ends.y0 = segment->y0 << shift;
    ends.x1 = segment->x1 << shift;
    ends.y1 = segment->y1 << shift;
    vtgi_tek_vector(tek, &ends);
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
    tek->beam.y = -1;
    wait_for_erase(tek);
    vtgi_tek_forget_address(tek);
    /* Emulators differ in what an erase resets, and even for a 4010's stream they are 4014s. */
    if (TEK_IS_4014(tek) || (tek->flags & EMULATORS)) {
        tek->style = TEK_UNKNOWN;
        tek->size = TEK_UNKNOWN;
        tek->extra = TEK_UNKNOWN;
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

void vtgi_tek_start(vtgx *g, unsigned flags, unsigned baud)
{
    vtgx_tek *tek = TEK_BOARD(g);
    unsigned address_time = baud / BAUD_PER_ADDRESS_BYTE + 1;

    memset(tek, 0, sizeof *tek);
    tek->link = g->link;
    tek->baud = baud;
    tek->address_time = address_time > UINT8_MAX ? UINT8_MAX : (uint8_t)address_time;
    tek->flags = (uint8_t)flags;
    tek->color = 1;
    if (g->info.dot == 1)
        tek->shift = TEK_DOT_SHIFT;
    /* In numbers, because cc65 turns the letters of a string into PETSCII. */
    if (flags & EMULATORS)
        send_string(tek, "\033\133\077\063\070\150"); /* ESC [ ? 3 8 h */
    vtgi_tek_clear(g);
}
