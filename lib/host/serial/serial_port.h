/* What the files of the POSIX serial link share. */
#ifndef VTGI_SERIAL_PORT_H
#define VTGI_SERIAL_PORT_H

#include "host/serial/serial.h"

#ifndef _WIN32

#include <signal.h>
#include <stdatomic.h>
#include <sys/types.h>
#include <termios.h>

/* What a signal handler knows of a port. Only whoever has claimed `state` may follow `port`. */
typedef struct vtgi_watch {
    atomic_int state;
    vtgi_serial *port;
    pid_t process;
    bool takes_signals, console;
    int descriptor;
    struct termios original;
} vtgi_watch;

struct vtgi_serial {
    int descriptor;
    int error;
    long baud;    /* 0 for a console whose speed is left alone */
    long timeout; /* seconds */
    bool console;
    bool wired;        /* a UART or an adapter, not a pseudo-terminal */
    bool cannot_poll;  /* as some ttys of macOS */
    bool paced;        /* no more is handed to the system than the line can take at once */
    double line_clear; /* when what was written will have gone, at best */
    struct termios original, current;

    const uint8_t *unsent;
    size_t unsent_count;
    vtgi_ending ending;

    vtgi_watch *watch;
    vtgi_watch unlisted; /* in place of an entry, when the list is full */
    void (*at_exit)(void *user);
    void *user;
};

/* ---- These are safe in a signal handler ---- */

/* Applies `settings` at once, even from the background. */
bool vtgi_serial_apply(vtgi_serial *port, const struct termios *settings);

/* Completes what was being sent, and sends the ending. */
void vtgi_serial_send_ending(vtgi_serial *port);

/* Waits, with a limit, until even an adapter's own buffer is empty. */
void vtgi_serial_wait_for_tail(vtgi_serial *port);

/* Lets the line empty, and brings back the original settings. */
void vtgi_serial_restore(vtgi_serial *port);

/* Drops what is queued and brings back the original settings, without waiting. */
void vtgi_serial_abandon(const vtgi_watch *watch);

/* ---- While a port is watched, exit() and the signals that would kill close it first ---- */

void vtgi_serial_watch(vtgi_serial *port, bool takes_signals);
void vtgi_serial_unwatch(vtgi_serial *port);
bool vtgi_serial_interrupted(void);

#endif
#endif
