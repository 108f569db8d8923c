/* What the files of the POSIX serial link share. */
#ifndef VTGI_SERIAL_PORT_H
#define VTGI_SERIAL_PORT_H

#include "host/serial/serial.h"

#ifndef _WIN32

#include <signal.h>
#include <sys/types.h>
#include <termios.h>

struct vtgi_serial {
    int descriptor;
    int error;
    long baud;    /* 0 for a console whose speed is left alone */
    long timeout; /* seconds */
    bool console;
    bool paced;        /* no more is handed to the system than the line can take at once */
    double line_clear; /* when what was written will have gone, at best */
    struct termios original, current;

    vtgx *device;
    pid_t process;
    volatile sig_atomic_t busy, ending;
    vtgx_driver trap;
    const vtgx_driver *plain_driver;
};

/* Applies `settings` at once, even from the background. Safe in a signal handler. */
bool vtgi_serial_apply(vtgi_serial *port, const struct termios *settings);

/* Drops what could not be sent and brings back the original settings. Safe in a signal handler. */
void vtgi_serial_restore(vtgi_serial *port);

/* While a port is watched, exit() and the signals that would kill the process close it first. */
void vtgi_serial_watch(vtgi_serial *port);
void vtgi_serial_unwatch(vtgi_serial *port);
bool vtgi_serial_interrupted(void);

#endif
#endif
