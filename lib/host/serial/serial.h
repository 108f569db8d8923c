/* A terminal at the other end of a tty. POSIX only: elsewhere no path is taken for one. */
#ifndef VTGI_SERIAL_H
#define VTGI_SERIAL_H

#include "host/open/spec.h"

typedef struct vtgi_serial vtgi_serial;

/*
 * Opens `path` if it is a tty; "-" is standard output. Otherwise, and if it refuses the spec,
 * returns NULL with `*error` 0. `device` is the driver's context, which need not be ready yet:
 * if the program ends or is interrupted with the port open, the driver is told to close.
 */
vtgi_serial *vtgi_serial_open(const char *path, vtgi_spec *spec, vtgx *device, int *error);

/* Restores the port's settings and frees it. */
void vtgi_serial_close(vtgi_serial *port);

/* The errno of the first failure, after which nothing more is done. ETIMEDOUT is a stall. */
int vtgi_serial_error(const vtgi_serial *port);
long vtgi_serial_timeout(const vtgi_serial *port);

/* Whether it is the terminal that the user runs the program from. */
bool vtgi_serial_is_console(const vtgi_serial *port);

void vtgi_serial_write(vtgi_serial *port, const uint8_t *bytes, size_t count);

/* Waits until all has left the port, and then for `milliseconds`. */
void vtgi_serial_drain(vtgi_serial *port, unsigned milliseconds);

/* Whether waiting serves the terminal, which it does not where the line's speed is unknown. */
bool vtgi_serial_can_pause(const vtgi_serial *port);

/* Stops a console from echoing. Call it before sending a request. */
void vtgi_serial_listen(vtgi_serial *port);

/* The next byte, or -1 if none comes in time. */
int vtgi_serial_read(vtgi_serial *port, unsigned milliseconds);

/*
 * These two enclose each use of the port, so that Ctrl-C can wait for the end of a command.
 * `between_commands` says that the driver is not in the middle of one. The first returns false
 * when the process is ending, perhaps inside a signal handler: then only the port may be used.
 */
bool vtgi_serial_enter(vtgi_serial *port);
void vtgi_serial_leave(vtgi_serial *port, bool between_commands);

#endif
