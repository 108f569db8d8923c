#ifndef PLAYER_H
#define PLAYER_H

#include <vintgfx/link.h>

/* Each machine supplies this: the next byte of the file, or -1 at its end. */
int next_byte(void);

/* Sends the file, a binary trace, to the ports. Returns NULL, or what went wrong. */
const char *play_trace(vtgx_link *link);

#endif
