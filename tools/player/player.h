#ifndef PLAYER_H
#define PLAYER_H

#include <vintgfx/link.h>

/* Each machine supplies this: the next byte of the file, or -1 at its end. */
int next_byte(void);

/* Sends the file, a binary trace, to the ports. Returns NULL, or what went wrong. */
const char *play_trace(vtgx_link *link);

/* Each machine that plays streams supplies this too. */
void wait_milliseconds(unsigned milliseconds);

/*
 * Sends the file, a terminal's byte stream, over the link. `narrow` says that the link may lose
 * bit 7. Returns NULL, or what went wrong.
 */
const char *play_stream(vtgx_link *link, uint8_t narrow);

#endif
