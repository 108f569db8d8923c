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
#include <unistd.h>

#include "host/os/system.h"

#define GLANCE_SECONDS 0.1 /* no sleep is longer, so that Ctrl-C is noticed on any thread */
#define QUEUE_GLANCE_SECONDS 0.001
#define PIECE_SECONDS 0.003
#define INTERRUPTED_TIMEOUT_SECONDS 2

enum {
    BITS_PER_BYTE = 10,
    SMALLEST_PIECE = 2
};

static double line_seconds(const vtgi_serial *port, size_t bytes)
{
    return (double)bytes * BITS_PER_BYTE / (double)port->baud;
}

/* Returns early on a signal. Gives the events that came; a hang-up is a failure. */
static int wait_for(vtgi_serial *port, short events, double seconds)
{
    struct pollfd watched = {.fd = port->descriptor, .events = events};
    seconds = seconds > GLANCE_SECONDS ? GLANCE_SECONDS : seconds;
    if (poll(&watched, 1, seconds > 0 ? (int)(seconds * 1000) + 1 : 0) <= 0)
        return 0;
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
void vtgi_serial_write(vtgi_serial *port, const uint8_t *bytes, size_t count)
{
    struct termios plain = port->current;
    bool translates = plain.c_oflag & OPOST;
    plain.c_oflag &= ~(tcflag_t)OPOST;
    if (port->console && !port->ending)
        fflush(stdout);
    if (translates)
        vtgi_serial_apply(port, &plain);
    while (count && !port->error) {
        size_t written = write_some(port, bytes, pace(port, count));
        bytes += written;
        count -= written;
    }
    if (translates)
        vtgi_serial_apply(port, &port->current);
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
