/*
 * Sends and receives, with a limit on every wait.
 *
 * XOFF stops only what the system has not yet passed on, and a USB adapter or a pseudo-terminal
 * takes kilobytes ahead of the line. A GRIP says XOFF when it has room for 15 more bytes. So a
 * paced port is given a few bytes at a time, one piece ahead of the line.
 */
#define _DEFAULT_SOURCE

#include "host/serial/serial_port.h"

#ifndef _WIN32

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <unistd.h>

#include "host/os/system.h"

#define GLANCE_SECONDS 0.1 /* no sleep is longer, so that Ctrl-C is noticed on any thread */
#define QUEUE_GLANCE_SECONDS 0.001
#define PIECE_SECONDS 0.003
#define INTERRUPTED_TIMEOUT_SECONDS 2
#define TAIL_LIMIT_SECONDS 2
#define ADAPTER_LATENCY_SECONDS 0.02

enum {
    BITS_PER_BYTE = 10,
    SMALLEST_PIECE = 2,
    ADAPTER_FIFO = 16 /* what a paced port can hold without the system counting it */
};

static double line_seconds(const vtgi_serial *port, size_t bytes)
{
    return (double)bytes * BITS_PER_BYTE / (double)port->baud;
}

static int select_for(vtgi_serial *port, short events, int milliseconds)
{
    fd_set set;
    struct timeval limit = {.tv_usec = milliseconds * 1000L};
    FD_ZERO(&set);
    FD_SET(port->descriptor, &set);
    int ready = select(port->descriptor + 1, events & POLLIN ? &set : NULL,
                       events & POLLOUT ? &set : NULL, NULL, &limit);
    if (ready < 0 && errno != EINTR && !port->error)
        port->error = errno;
    return ready > 0 ? events : 0;
}

/* Returns early on a signal. Gives the events that came; a hang-up is a failure. */
static int wait_for(vtgi_serial *port, short events, double seconds)
{
    struct pollfd watched = {.fd = port->descriptor, .events = events};
    seconds = seconds > GLANCE_SECONDS ? GLANCE_SECONDS : seconds;
    int milliseconds = seconds > 0 ? (int)(seconds * 1000) + 1 : 0;
    if (!port->cannot_poll && poll(&watched, 1, milliseconds) <= 0)
        return 0;
    if (watched.revents & POLLNVAL && port->descriptor < FD_SETSIZE)
        port->cannot_poll = true;
    if (port->cannot_poll)
        return select_for(port, events, milliseconds);
    if (!(watched.revents & events) && !port->error)
        port->error = EIO;
    return watched.revents & events;
}

static void sleep_until(vtgi_serial *port, double time)
{
    while (!port->error && vtgi_now() < time)
        wait_for(port, 0, time - vtgi_now());
}

static void check_stall(vtgi_serial *port, double since)
{
    double stalled = vtgi_now() - since;
    if (stalled > (double)port->timeout ||
        (stalled > INTERRUPTED_TIMEOUT_SECONDS && vtgi_serial_interrupted()))
        port->error = ETIMEDOUT;
}

static size_t queued(const vtgi_serial *port)
{
    int count = 0;
    return ioctl(port->descriptor, TIOCOUTQ, &count) == 0 && count > 0 ? (size_t)count : 0;
}

/* Stands in for tcdrain(), which has no limit. */
static void wait_for_queue(vtgi_serial *port, size_t allowed)
{
    double moved = vtgi_now();
    for (size_t left = queued(port); left > allowed && !port->error;) {
        wait_for(port, 0, QUEUE_GLANCE_SECONDS);
        size_t before = left;
        left = queued(port);
        if (left < before)
            moved = vtgi_now();
        check_stall(port, moved);
    }
}

/* Waits for the line and returns how many of `count` bytes may follow. */
static size_t pace(vtgi_serial *port, size_t count)
{
    if (!port->paced)
        return count;
    size_t piece = (size_t)(PIECE_SECONDS / line_seconds(port, 1)) + SMALLEST_PIECE;
    sleep_until(port, port->line_clear - line_seconds(port, piece));
    wait_for_queue(port, piece);
    return count < piece ? count : piece;
}

static void account(vtgi_serial *port, size_t written)
{
    double now = vtgi_now();
    if (port->paced)
        port->line_clear =
            (port->line_clear > now ? port->line_clear : now) + line_seconds(port, written);
}

static size_t write_some(vtgi_serial *port, const uint8_t *bytes, size_t count)
{
    double began = vtgi_now();
    while (!port->error) {
        ssize_t written = write(port->descriptor, bytes, count);
        if (written > 0) {
            account(port, (size_t)written);
            return (size_t)written;
        }
        if (written < 0 && errno != EAGAIN && errno != EINTR) {
            port->error = errno;
        } else {
            wait_for(port, POLLOUT, GLANCE_SECONDS);
            check_stall(port, began);
        }
    }
    return 0;
}

/* A console translates line ends for the program's own text, but must not for ours. */
static void write_unsent(vtgi_serial *port)
{
    struct termios plain = port->current;
    bool translates = port->unsent_count && plain.c_oflag & OPOST;
    plain.c_oflag &= ~(tcflag_t)OPOST;
    if (translates)
        vtgi_serial_apply(port, &plain);
    while (port->unsent_count && !port->error) {
        size_t written = write_some(port, port->unsent, pace(port, port->unsent_count));
        port->unsent += written;
        port->unsent_count -= written;
    }
    if (translates)
        vtgi_serial_apply(port, &port->current);
}

void vtgi_serial_send(vtgi_serial *port, const uint8_t *bytes, size_t count,
                      const vtgi_ending *ending)
{
    if (port->console && count)
        fflush(stdout);
    port->ending = *ending;
    port->unsent = bytes;
    port->unsent_count = count;
    write_unsent(port);
}

void vtgi_serial_send_ending(vtgi_serial *port)
{
    write_unsent(port);
    port->unsent = port->ending.bytes;
    port->unsent_count = port->ending.count;
    write_unsent(port);
}

/* 1 if the last bit has left the UART or adapter, 0 if not, -1 if it does not tell. */
static int transmitter_is_empty(const vtgi_serial *port)
{
#ifdef TIOCSERGETLSR
    int status = 0;
    if (ioctl(port->descriptor, TIOCSERGETLSR, &status) == 0)
        return (status & TIOCSER_TEMT) != 0;
#endif
    (void)port;
    return -1;
}

void vtgi_serial_wait_for_tail(vtgi_serial *port)
{
    vtgi_serial_drain(port, 0);
    if (!port->wired)
        return;
    double limit = vtgi_now() + TAIL_LIMIT_SECONDS;
    int empty;
    while ((empty = transmitter_is_empty(port)) == 0 && !port->error && vtgi_now() < limit)
        wait_for(port, 0, QUEUE_GLANCE_SECONDS);
    if (empty < 0 && port->baud)
        sleep_until(port, vtgi_now() + ADAPTER_LATENCY_SECONDS + line_seconds(port, ADAPTER_FIFO));
}

void vtgi_serial_drain(vtgi_serial *port, unsigned milliseconds)
{
    wait_for_queue(port, 0);
    sleep_until(port, port->line_clear);
    sleep_until(port, vtgi_now() + milliseconds / 1000.0);
}

int vtgi_serial_read(vtgi_serial *port, unsigned milliseconds)
{
    double deadline = vtgi_now() + milliseconds / 1000.0;
    while (!port->error && !vtgi_serial_interrupted()) {
        if (wait_for(port, POLLIN, deadline - vtgi_now())) {
            uint8_t byte;
            ssize_t count = read(port->descriptor, &byte, 1);
            if (count > 0)
                return byte;
            if (count == 0 || (errno != EAGAIN && errno != EINTR))
                port->error = count ? errno : EIO;
        }
        if (vtgi_now() >= deadline)
            break;
    }
    return -1;
}

#endif
