/*
 * Leaves the terminal in text mode and the port as it was found, however the process ends.
 *
 * As curses does, this takes over only those signals that would have killed the process, and only
 * while a port is open. Whoever uses a port first claims it, and a port is idle only between the
 * terminal's commands. The handler claims the idle ports and sends each its ending, which was
 * worked out beforehand. A busy port is ended by its user on leaving it. The last one to end a port
 * raises the signal again. So the handler runs no driver and makes nothing but system calls.
 * A second signal restores the settings and ends the process at once.
 */
#define _DEFAULT_SOURCE

#include "host/serial/serial_port.h"

#ifndef _WIN32

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    MAX_WATCHED = 16,
    SIGNAL_COUNT = 3
};

enum {
    UNUSED,
    IDLE,
    BUSY,
    ENDING,
    ENDED
};

static const int signals[SIGNAL_COUNT] = {SIGINT, SIGTERM, SIGHUP};
static vtgi_watch watches[MAX_WATCHED];
static atomic_int caught;
static atomic_flag changing = ATOMIC_FLAG_INIT;

bool vtgi_serial_interrupted(void)
{
    return caught != 0;
}

/* A child of fork() inherits the list, but the ports stay its parent's. */
static bool is_open(const vtgi_watch *watch)
{
    int state = watch->state;
    return state != UNUSED && state != ENDED && watch->process == getpid();
}

static bool any_takes_signals(void)
{
    for (int slot = 0; slot < MAX_WATCHED; slot++)
        if (is_open(&watches[slot]) && watches[slot].takes_signals)
            return true;
    return false;
}

static bool change(vtgi_watch *watch, int from, int to)
{
    return atomic_compare_exchange_strong(&watch->state, &from, to);
}

static void die(void)
{
    signal(caught, SIG_DFL);
    raise(caught);
}

static void end_port(vtgi_watch *watch, int from)
{
    if (!change(watch, from, ENDING))
        return;
    vtgi_serial_send_ending(watch->port);
    vtgi_serial_restore(watch->port);
    watch->state = ENDED;
}

static void on_signal(int number)
{
    int error = errno;
    bool again = atomic_exchange(&caught, number) != 0;
    for (int slot = 0; slot < MAX_WATCHED; slot++) {
        vtgi_watch *watch = &watches[slot];
        if (!is_open(watch) || !watch->takes_signals)
            continue;
        if (again)
            vtgi_serial_abandon(watch);
        else
            end_port(watch, IDLE);
    }
    if (again || !any_takes_signals())
        die();
    errno = error;
}

/* A port is busy here if the program calls exit() from a signal handler of its own. */
static void on_exit_with_ports(void)
{
    for (int slot = 0; slot < MAX_WATCHED; slot++) {
        vtgi_watch *watch = &watches[slot];
        if (is_open(watch) && watch->state == IDLE)
            watch->port->at_exit(watch->port->user);
        else if (is_open(watch))
            end_port(watch, BUSY);
    }
}

bool vtgi_serial_enter(vtgi_serial *port)
{
    change(port->watch, IDLE, BUSY);
    /* The handler is at work on another thread, and this one must not outrun it to exit(). */
    while (port->watch->state == ENDING)
        poll(NULL, 0, 1);
    return port->watch->state == BUSY;
}

void vtgi_serial_leave(vtgi_serial *port)
{
    change(port->watch, BUSY, IDLE);
    if (!caught || !port->watch->takes_signals)
        return;
    end_port(port->watch, IDLE);
    if (!any_takes_signals())
        die();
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

static void lock_list(void)
{
    while (atomic_flag_test_and_set(&changing))
        continue;
}

void vtgi_serial_watch(vtgi_serial *port, bool takes_signals)
{
    static bool registered;
    lock_list();
    int slot = 0;
    while (slot < MAX_WATCHED && watches[slot].state != UNUSED)
        slot++;
    vtgi_watch *watch = port->watch = slot < MAX_WATCHED ? &watches[slot] : &port->unlisted;
    watch->port = port;
    watch->process = getpid();
    watch->takes_signals = takes_signals && slot < MAX_WATCHED;
    watch->descriptor = port->descriptor;
    watch->console = port->console;
    watch->original = port->original;
    watch->state = BUSY;
    if (!registered)
        registered = atexit(on_exit_with_ports) == 0;
    if (watch->takes_signals)
        replace_handlers(SIG_DFL, on_signal);
    atomic_flag_clear(&changing);
}

void vtgi_serial_unwatch(vtgi_serial *port)
{
    lock_list();
    port->watch->state = UNUSED;
    bool last = !any_takes_signals();
    if (last)
        replace_handlers(on_signal, SIG_DFL);
    atomic_flag_clear(&changing);
    if (last && caught)
        die();
}

#endif
