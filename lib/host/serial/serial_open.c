/* Opens a tty and sets its line up: 8 data bits, no parity, one stop bit, nothing translated. */
#define _DEFAULT_SOURCE

#include "host/serial/serial_port.h"

#ifndef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/os/system.h"

enum {
    TTY_NAME_SIZE = 256
};

static const struct {
    long baud;
    speed_t code;
} speeds[] = {
    {50, B50},       {75, B75},         {110, B110},       {134, B134},     {150, B150},
    {200, B200},     {300, B300},       {600, B600},       {1200, B1200},   {1800, B1800},
    {2400, B2400},   {4800, B4800},     {9600, B9600},     {19200, B19200}, {38400, B38400},
    {57600, B57600}, {115200, B115200}, {230400, B230400},
};

static void set_speed(vtgi_serial *port, vtgi_spec *spec)
{
    char list[VTGI_MESSAGE_SIZE] = "";
    port->baud = vtgi_spec_baud(spec);
    for (size_t i = 0; i < sizeof speeds / sizeof *speeds; i++) {
        if (speeds[i].baud == port->baud) {
            cfsetispeed(&port->current, speeds[i].code);
            cfsetospeed(&port->current, speeds[i].code);
            return;
        }
        vtgi_append(list, sizeof list, "%s%ld", i ? ", " : "", speeds[i].baud);
    }
    vtgi_spec_refuse(spec, "a serial port cannot run at %ld baud; the rates are %s", port->baud,
                     list);
}

/* We never send XOFF ourselves: to a GRIP, 11h and 13h are drawing commands. */
static void set_flow(struct termios *line, vtgi_flow flow)
{
    line->c_iflag &= ~(tcflag_t)(IXON | IXOFF | IXANY);
    line->c_cflag &= ~(tcflag_t)CRTSCTS;
    if (flow == VTGI_FLOW_RTSCTS)
        line->c_cflag |= CRTSCTS;
    if (flow == VTGI_FLOW_XONXOFF) {
        line->c_iflag |= IXON;
        line->c_cc[VSTART] = 0x11;
        line->c_cc[VSTOP] = 0x13;
    }
}

static bool has_modem_lines(int descriptor)
{
    int lines;
    return ioctl(descriptor, TIOCMGET, &lines) == 0;
}

/* The driver must hear of the defaults: a Tektronix pads by the rate, a GRIP enables XON/XOFF. */
static void assume_defaults(vtgi_spec *spec)
{
    char baud[16];
    snprintf(baud, sizeof baud, "%ld", spec->device->baud);
    vtgi_spec_assume(spec, "baud", baud);
    vtgi_spec_assume(spec, "flow", "xonxoff");
}

/* A console keeps its settings, bar those asked for: the user and the program share it. */
static void choose_settings(vtgi_serial *port, vtgi_spec *spec)
{
    struct termios *line = &port->current;
    bool wired = port->wired = has_modem_lines(port->descriptor);
    *line = port->original;
    if (wired && !port->console)
        assume_defaults(spec);
    if (!port->console) {
        cfmakeraw(line);
        line->c_iflag &= ~(tcflag_t)INPCK;
        line->c_cflag = (line->c_cflag & ~(tcflag_t)CSTOPB) | CLOCAL | CREAD;
    }
    if (!port->console || vtgi_spec_has(spec, "baud"))
        set_speed(port, spec);
    if (!port->console || vtgi_spec_has(spec, "flow"))
        set_flow(line, vtgi_spec_flow(spec));
    port->timeout = vtgi_spec_timeout(spec);
    port->paced = port->baud && (wired || (vtgi_spec_has(spec, "flow") && line->c_iflag & IXON));
}

/* Returns 0 or an errno. */
static int set_attributes(int descriptor, const struct termios *settings)
{
    sigset_t stop, before;
    sigemptyset(&stop);
    sigaddset(&stop, SIGTTOU);
    pthread_sigmask(SIG_BLOCK, &stop, &before);
    int error = 0;
    while (!error && tcsetattr(descriptor, TCSANOW, settings) != 0)
        error = errno == EINTR ? 0 : errno;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return error;
}

bool vtgi_serial_apply(vtgi_serial *port, const struct termios *settings)
{
    int error = set_attributes(port->descriptor, settings);
    if (!port->error)
        port->error = error;
    return !error;
}

/*
 * Standard output is opened anew, because making it non-blocking would affect the shell as well.
 * Non-blocking also means not waiting for a carrier. Gives -1 for anything but a tty.
 */
static int open_tty(const char *path)
{
    char name[TTY_NAME_SIZE];
    struct stat file;
    if (!strcmp(path, "-")) {
        if (ttyname_r(STDOUT_FILENO, name, sizeof name) != 0)
            return -1;
        path = name;
    }
    if (stat(path, &file) != 0 || !S_ISCHR(file.st_mode))
        return -1;
    int descriptor = open(path, VTGI_OPEN_FLAGS | O_RDWR | O_NONBLOCK);
    if (descriptor >= 0 && !isatty(descriptor)) {
        close(descriptor);
        return -1;
    }
    return descriptor;
}

vtgi_serial *vtgi_serial_open(const char *path, vtgi_spec *spec, void (*at_exit)(void *user),
                              void *user, int *error)
{
    vtgi_serial opened = {.descriptor = open_tty(path), .at_exit = at_exit, .user = user};
    *error = 0;
    if (opened.descriptor < 0)
        return NULL;
    /* Only the controlling terminal tells its foreground group. */
    opened.console = !strcmp(path, "-") || tcgetpgrp(opened.descriptor) > 0;
    if (tcgetattr(opened.descriptor, &opened.original) == 0)
        choose_settings(&opened, spec);
    else
        *error = errno;
    vtgi_serial *port = *error || vtgi_spec_refused(spec) ? NULL : malloc(sizeof *port);
    if (!port) {
        *error = *error || vtgi_spec_refused(spec) ? *error : ENOMEM;
        close(opened.descriptor);
        return NULL;
    }
    *port = opened;
    vtgi_serial_watch(port, vtgi_spec_signals(spec));
    vtgi_serial_apply(port, &port->current);
    return port;
}

void vtgi_serial_listen(vtgi_serial *port)
{
    struct termios *line = &port->current;
    if (!(line->c_lflag & (ICANON | ECHO)))
        return;
    line->c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    line->c_iflag &= ~(tcflag_t)(ICRNL | INLCR | IGNCR);
    line->c_cc[VMIN] = 1;
    line->c_cc[VTIME] = 0;
    vtgi_serial_apply(port, line);
}

/* Bytes left in the queue of a stalled port would make close() wait. */
void vtgi_serial_abandon(const vtgi_watch *watch)
{
    if (!watch->console)
        tcflush(watch->descriptor, TCOFLUSH);
    set_attributes(watch->descriptor, &watch->original);
}

void vtgi_serial_restore(vtgi_serial *port)
{
    vtgi_serial_wait_for_tail(port);
    if (port->error)
        vtgi_serial_abandon(port->watch);
    else
        vtgi_serial_apply(port, &port->original);
}

void vtgi_serial_close(vtgi_serial *port)
{
    if (vtgi_serial_enter(port))
        vtgi_serial_restore(port);
    vtgi_serial_unwatch(port);
    close(port->descriptor);
    free(port);
}

int vtgi_serial_error(const vtgi_serial *port)
{
    return port->error;
}

long vtgi_serial_timeout(const vtgi_serial *port)
{
    return port->timeout;
}

bool vtgi_serial_is_console(const vtgi_serial *port)
{
    return port->console;
}

bool vtgi_serial_can_pause(const vtgi_serial *port)
{
    return port->baud != 0;
}

#endif
