/* The viewer's process, and the socket to it. Deadlines are times of vtgi_now(). */
#ifndef VTGI_VIEWER_H
#define VTGI_VIEWER_H

#include "host/os/words.h"

typedef struct vtgi_viewer {
    int socket;
    long process;
} vtgi_viewer;

/* Finds and starts it, or says why not. */
bool vtgi_viewer_start(vtgi_viewer *viewer, char message[VTGI_MESSAGE_SIZE]);

/* Leaves nothing running. */
void vtgi_viewer_stop(vtgi_viewer *viewer);

/* Both move all the bytes and return 0; or ETIMEDOUT, or another errno if the viewer has gone. */
int vtgi_viewer_send(vtgi_viewer *viewer, const void *data, size_t size, double deadline);
int vtgi_viewer_receive(vtgi_viewer *viewer, void *data, size_t size, double deadline);

/* Waits until there is something to receive, or the viewer has gone. False at the deadline. */
bool vtgi_viewer_has_spoken(vtgi_viewer *viewer, double deadline);

#endif
