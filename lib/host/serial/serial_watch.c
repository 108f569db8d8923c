/*
 * Leaves the terminal in text mode and the port as it was found, however the process ends.
 *
 * As curses does, this takes over only those signals that would have killed the process, and only
 * while a port is open. A signal mostly finds the driver waiting for the line in the middle of a
 * command, where the terminal would take the closing bytes for data. So the command is completed,
 * and the driver's next hook is a trap. A second signal ends the process at once.
 *
 * This is the library's only state that contexts share.
 */
#define _DEFAULT_SOURCE

#include "host/serial/serial_port.h"

#ifndef _WIN32

#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    MAX_WATCHED = 16,
    SIGNAL_COUNT = 3
};

static const int signals[SIGNAL_COUNT] = {SIGINT, SIGTERM, SIGHUP};
static vtgi_serial *_Atomic watched[MAX_WATCHED];
static atomic_int caught;
static atomic_flag changing = ATOMIC_FLAG_INIT;

bool vtgi_serial_interrupted(void)
{
    return caught != 0;
}

/* A child of fork() inherits the list, but the ports stay its parent's. */
static vtgi_serial *own_port(int slot)
{
    vtgi_serial *port = watched[slot];
    return port && port->process == getpid() ? port : NULL;
}

static bool any_watched(void)
{
    for (int slot = 0; slot < MAX_WATCHED; slot++)
        if (own_port(slot))
            return true;
    return false;
}

static void forget(const vtgi_serial *port)
{
    for (int slot = 0; slot < MAX_WATCHED; slot++)
        if (watched[slot] == port)
            watched[slot] = NULL;
}

static void die(void)
{
    signal(caught, SIG_DFL);
    raise(caught);
}

/* Drivers use neither heap nor stdio, so their hooks can run in a signal handler. */
static void wind_up(vtgi_serial *port)
{
    vtgx *g = port->device;
    if (port->ending)
        return;
    port->ending = 1;
    if (port->plain_driver)
        g->driver = port->plain_driver;
    if (g->driver && !port->error) {
        if (g->driver->flush)
            g->driver->flush(g);
        if (g->driver->close)
            g->driver->close(g);
        g->link->flush(g->link);
    }
    vtgi_serial_restore(port);
    port->error = EINTR;
    forget(port);
    if (caught && !any_watched())
        die();
}

static void on_signal(int number)
{
    int error = errno;
    bool again = atomic_exchange(&caught, number) != 0;
    for (int slot = 0; slot < MAX_WATCHED; slot++) {
        vtgi_serial *port = own_port(slot);
        if (port && again) {
            port->error = EINTR;
            vtgi_serial_restore(port);
        } else if (port && !port->busy) {
            wind_up(port);
        }
    }
    if (again || !any_watched())
        die();
    errno = error;
}

static void on_exit_with_ports(void)
{
    for (int slot = 0; slot < MAX_WATCHED; slot++)
        if (own_port(slot))
            wind_up(watched[slot]);
}

/* ---- The trap: every hook that draws ---- */

static int spring(vtgx *g)
{
    for (int slot = 0; slot < MAX_WATCHED; slot++) {
        vtgi_serial *port = watched[slot];
        if (port && port->device == g)
            wind_up(port);
    }
    return 1;
}

static void trap_clear(vtgx *g)
{
    spring(g);
}

static void trap_point(vtgx *g, int x, int y)
{
    (void)x, (void)y;
    spring(g);
}

static int trap_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    (void)box, (void)pattern;
    return spring(g);
}

static int trap_line(vtgx *g, const vtgx_segment *segment)
{
    (void)segment;
    return spring(g);
}

static int trap_path(vtgx *g, const vtgx_point *points, int count)
{
    (void)points;
    return spring(g) * count;
}

static int trap_character(vtgx *g, int x, int y, uint8_t code)
{
    (void)x, (void)y, (void)code;
    return spring(g);
}

static int trap_write(vtgx *g, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    (void)box, (void)pixels, (void)stride;
    return spring(g);
}

static void set_trap(vtgi_serial *port)
{
    vtgx *g = port->device;
    if (port->plain_driver || !g->driver)
        return;
    port->plain_driver = g->driver;
    port->trap = *g->driver;
    port->trap.clear = trap_clear;
    port->trap.point = trap_point;
    port->trap.box = trap_box;
    port->trap.line = trap_line;
    port->trap.path = trap_path;
    port->trap.character = trap_character;
    port->trap.write = trap_write;
    g->driver = &port->trap;
}

bool vtgi_serial_enter(vtgi_serial *port)
{
    port->busy = 1;
    return !port->ending;
}

void vtgi_serial_leave(vtgi_serial *port, bool between_commands)
{
    port->busy = 0;
    if (!caught || port->ending)
        return;
    if (between_commands || port->error)
        wind_up(port);
    else
        set_trap(port);
}

/* ---- The list ---- */

static void replace_handlers(void (*from)(int), void (*to)(int))
{
    for (int i = 0; i < SIGNAL_COUNT; i++) {
        struct sigaction action;
        if (sigaction(signals[i], NULL, &action) != 0 || action.sa_handler != from)
            continue;
        action = (struct sigaction){.sa_handler = to, .sa_flags = SA_NODEFER | SA_RESTART};
        sigemptyset(&action.sa_mask);
        sigaction(signals[i], &action, NULL);
    }
}

void vtgi_serial_watch(vtgi_serial *port)
{
    static bool registered;
    while (atomic_flag_test_and_set(&changing))
        continue;
    int slot = 0;
    while (slot < MAX_WATCHED && watched[slot])
        slot++;
    if (slot < MAX_WATCHED)
        watched[slot] = port;
    if (!registered)
        registered = atexit(on_exit_with_ports) == 0;
    replace_handlers(SIG_DFL, on_signal);
    atomic_flag_clear(&changing);
}

void vtgi_serial_unwatch(vtgi_serial *port)
{
    while (atomic_flag_test_and_set(&changing))
        continue;
    forget(port);
    bool last = !any_watched();
    if (last)
        replace_handlers(on_signal, SIG_DFL);
    atomic_flag_clear(&changing);
    if (last && caught)
        die();
}

#endif
