/* A terminal at the other end of a tty. POSIX only: elsewhere no path is taken for one. */
#ifndef VTGI_SERIAL_H
#define VTGI_SERIAL_H

#include "host/open/spec.h"

typedef struct vtgi_serial vtgi_serial;

/* The bytes that bring the terminal back to text, should the process end. */
typedef struct vtgi_ending {
    size_t count;
    uint8_t bytes[VTGI_WIND_UP_SIZE];
} vtgi_ending;

/*
 * Opens `path` if it is a tty, and enters it; "-" is standard output. Otherwise, and if it refuses
 * the spec, returns NULL with `*error` 0. If the program ends with the port open, `at_exit` is to
 * close it.
 */
vtgi_serial *vtgi_serial_open(const char *path, vtgi_spec *spec, void (*at_exit)(void *user),
                              void *user, int *error);

/* Restores the port's settings and frees it. */
void vtgi_serial_close(vtgi_serial *port);

/* The errno of the first failure, after which nothing more is done. ETIMEDOUT is a stall. */
int vtgi_serial_error(const vtgi_serial *port);
long vtgi_serial_timeout(const vtgi_serial *port);

/* Whether it is the terminal that the user runs the program from. */
bool vtgi_serial_is_console(const vtgi_serial *port);

/* `ending` is what suits the terminal once it has these bytes. */
void vtgi_serial_send(vtgi_serial *port, const uint8_t *bytes, size_t count,
                      const vtgi_ending *ending);

/* Waits until all has left the port, and then for `milliseconds`. */
void vtgi_serial_drain(vtgi_serial *port, unsigned milliseconds);

/* Whether waiting serves the terminal, which it does not where the line's speed is unknown. */
bool vtgi_serial_can_pause(const vtgi_serial *port);

/* Stops a console from echoing. Call it before sending a request. */
void vtgi_serial_listen(vtgi_serial *port);

/* The next byte, or -1 if none comes in time. */
int vtgi_serial_read(vtgi_serial *port, unsigned milliseconds);

/*
 * These two enclose each use of the port, and Ctrl-C waits between them. Entering again is allowed.
 * It returns false if the process is ending and the port has been given back.
 */
bool vtgi_serial_enter(vtgi_serial *port);
void vtgi_serial_leave(vtgi_serial *port);

#endif
