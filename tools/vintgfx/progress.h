/* The line on stderr that shows how far a picture has gone down a serial port. */
#ifndef PROGRESS_H
#define PROGRESS_H

#include <stdint.h>

/* `total` is the number of bytes to come, or 0 if that is not known. */
void start_progress(uint64_t total, long baud);
void show_progress(void *user, uint64_t sent);

/* Makes room for a message. Does nothing if no line is showing. */
void erase_progress(void);

#endif
