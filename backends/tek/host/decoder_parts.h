/* What the decoder's own files share. */
#ifndef VTGI_TEK_DECODER_PARTS_H
#define VTGI_TEK_DECODER_PARTS_H

#include "host/open/backend.h"
#include "tek/host/decoder.h"

void vtgi_tek_emit(vtgi_tek_decoder *decoder, vtgi_tek_event event);
void vtgi_tek_say(vtgi_tek_decoder *decoder, vtgi_tek_event event, const char *format, ...)
    VTGI_PRINTF(3, 4);
void vtgi_tek_refuse(vtgi_tek_decoder *decoder, vtgx_tek_language language);
void vtgi_tek_set_mode(vtgi_tek_decoder *decoder, vtgi_tek_mode mode);

/* Returns how many bytes it took: all, unless the stream is refused or seems to have ended. */
size_t vtgi_tek_decode(vtgi_tek_decoder *decoder, const uint8_t *bytes, size_t count);

/* A byte outside any sequence, without its parity bit. */
void vtgi_tek_take(vtgi_tek_decoder *decoder, uint8_t byte);

/* The text cursor. */
void vtgi_tek_print(vtgi_tek_decoder *decoder, uint8_t code);
void vtgi_tek_move_cursor(vtgi_tek_decoder *decoder, uint8_t control);

/* Sequences: after ESC, and after ESC and an introducer that only emulators know. */
bool vtgi_tek_take_escape(vtgi_tek_decoder *decoder, uint8_t byte);
/* Returns false if `introducer` is none. */
bool vtgi_tek_open_extension(vtgi_tek_decoder *decoder, uint8_t introducer);
void vtgi_tek_leave(vtgi_tek_decoder *decoder);
void vtgi_tek_return(vtgi_tek_decoder *decoder);
/* Runs ESC [ or ESC / with the parameters gathered. */
void vtgi_tek_run_control_sequence(vtgi_tek_decoder *decoder, uint8_t final);

void vtgi_tek_set_write_mode(vtgi_tek_decoder *decoder, int mode);

extern const char *const vtgi_tek_color_names[8];

#endif
