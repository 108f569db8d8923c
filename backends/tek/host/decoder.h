/* Turns a Tektronix stream into events, one byte at a time. The model and the reader share it. */
#ifndef VTGI_TEK_DECODER_H
#define VTGI_TEK_DECODER_H

#include <stdbool.h>
#include <vintgfx/tek_reader.h>
#include <vintgfx/vintgfx.h>

#include "tek/protocol.h"

enum {
    TEK_MAX_PARAMETERS = 8,
    TEK_PREAMBLE_SIZE = 16384,
    TEK_TRAILER_SIZE = 1024, /* the largest block that file transfers pad */
    TEK_FULL_INTENSITY = 55,
    TEK_SECOND_MARGIN = 2048
};

typedef enum vtgi_tek_event {
    TEK_EVENT_MOVE,      /* to `beam` */
    TEK_EVENT_DRAW,      /* from `from` to `beam` */
    TEK_EVENT_POINT,     /* at `beam`, as bright as `intensity` */
    TEK_EVENT_CHARACTER, /* `code` at `from`; spaces too */
    TEK_EVENT_RECTANGLE, /* `rectangle` */
    TEK_EVENT_ERASE,
    TEK_EVENT_MODE,    /* `mode` was chosen */
    TEK_EVENT_LOOK,    /* `look` was set; `words` say how */
    TEK_EVENT_ENQUIRY, /* the host asks for status and position */
    TEK_EVENT_CROSSHAIR,
    TEK_EVENT_NOTE,   /* `words` name what leaves the picture alone */
    TEK_EVENT_WARNING /* `words` name the damage */
} vtgi_tek_event;

typedef enum vtgi_tek_mode {
    TEK_MODE_ALPHA,
    TEK_MODE_GRAPH,
    TEK_MODE_POINT,
    TEK_MODE_SPECIAL_POINT,
    TEK_MODE_INCREMENTAL,
    TEK_MODE_AWAY /* the emulator is showing its text screen */
} vtgi_tek_mode;

/* Colours are among the first eight of the default palette. */
typedef struct vtgi_tek_look {
    uint8_t style, size;
    uint8_t color, text_color, background;
    bool dim, defocused;
    vtgx_write_mode write_mode;
} vtgi_tek_look;

typedef struct vtgi_tek_rectangle {
    vtgx_box box;
    bool filled, framed;
    int pattern; /* Kermit's number; 0 and 1 are solid */
} vtgi_tek_rectangle;

typedef struct vtgi_tek_decoder vtgi_tek_decoder;
typedef void vtgi_tek_handler(void *user, const vtgi_tek_decoder *decoder, vtgi_tek_event event);

/* Five bits each, as the terminal remembers them. */
typedef struct vtgi_tek_address {
    uint8_t high_y, extra, low_y, high_x;
} vtgi_tek_address;

struct vtgi_tek_decoder {
    /* What a handler reads. Positions are 12-bit units. */
    uint64_t start; /* the offset at which the event's command began */
    vtgx_point from, beam;
    vtgi_tek_mode mode;
    vtgi_tek_look look;
    vtgi_tek_rectangle rectangle;
    int margin;
    uint8_t code, intensity;
    const char *words;

    /* Once the stream is found to be in another language: which, and a message. */
    const char *refusal;
    vtgx_tek_language language;
    bool marked;  /* something was drawn */
    bool graphic; /* the stream has a command that plain text would not */
    uint64_t offset, strays, faults;
    bool forced; /* set by the owner: no stream is refused */

    /* The rest is the decoder's own. */
    vtgi_tek_handler *handler;
    void *user;
    /* While a sequence is open, takes each byte. Returns false to have it read as usual. */
    bool (*sequence)(vtgi_tek_decoder *decoder, uint8_t byte);
    vtgi_tek_address address, partial;
    uint64_t address_start, addresses;
    bool in_address, has_low_y, has_high, has_intensity, only_fill;
    bool drawing, pen_down, bypass, switched, trusted;
    bool saw_41xx, saw_sixel;
    uint8_t introducer, raw;
    bool is_private;
    int parameters[TEK_MAX_PARAMETERS], parameter_count;
    char text[64];
    bool past_preamble, in_trailer, replaying;
    size_t preamble_size, trailer_size;
    uint8_t preamble[TEK_PREAMBLE_SIZE], trailer[TEK_TRAILER_SIZE];
};

void vtgi_tek_decoder_init(vtgi_tek_decoder *decoder, vtgi_tek_handler *handler, void *user);
void vtgi_tek_decoder_feed(vtgi_tek_decoder *decoder, const uint8_t *bytes, size_t count);
/* Gives up waiting to learn whether the text at the start of the stream is part of the picture. */
void vtgi_tek_decoder_flush(vtgi_tek_decoder *decoder);
void vtgi_tek_decoder_finish(vtgi_tek_decoder *decoder);

bool vtgi_tek_is_mostly_damage(const vtgi_tek_decoder *decoder);

/* Whether an event puts something on the screen, so that its page is not blank. */
bool vtgi_tek_leaves_mark(const vtgi_tek_decoder *decoder, vtgi_tek_event event);

extern const uint8_t vtgi_tek_cell_widths[TEK_SIZES], vtgi_tek_cell_heights[TEK_SIZES];

#endif
