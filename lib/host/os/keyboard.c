/* The keyboard of the terminal that a program is run from. */
#define _POSIX_C_SOURCE 200809L
#include "host/os/system.h"

#ifdef _WIN32

#include <conio.h>
#include <io.h>
#include <windows.h>

enum {
    SLICE_MILLISECONDS = 10
};

static bool has_keyboard(void)
{
    return _isatty(0);
}

static int await_key(unsigned milliseconds)
{
    if (!_kbhit())
        Sleep(milliseconds);
    return _kbhit() ? _getch() : -1;
}

#else

#include <poll.h>
#include <termios.h>
#include <unistd.h>

/* How long Ctrl-C may have to wait. */
enum {
    SLICE_MILLISECONDS = 50
};

/* In the background, a look at the terminal would stop the process. */
static bool has_keyboard(void)
{
    pid_t owner = tcgetpgrp(STDIN_FILENO);

    return isatty(STDIN_FILENO) && (owner < 0 || owner == getpgrp());
}

/* The terminal is changed only in here, so however the program ends, it is left as it was. */
static int await_key(unsigned milliseconds)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    struct termios usual, keywise;
    uint8_t key;

    if (tcgetattr(STDIN_FILENO, &usual))
        return -1;
    keywise = usual;
    keywise.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    keywise.c_cc[VMIN] = keywise.c_cc[VTIME] = 0;

    vtgi_held_signals held = vtgi_hold_signals();

    tcsetattr(STDIN_FILENO, TCSANOW, &keywise);

    bool came = poll(&input, 1, (int)milliseconds) > 0 && read(STDIN_FILENO, &key, 1) == 1;

    tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    vtgi_release_signals(held);
    return !came ? -1 : key == '\n' ? '\r' : key;
}

#endif

int vtgi_read_keyboard(int *key, unsigned milliseconds)
{
    if (!has_keyboard())
        return 0;
    do {
        unsigned slice = milliseconds < SLICE_MILLISECONDS ? milliseconds : SLICE_MILLISECONDS;

        *key = await_key(slice);
        milliseconds -= slice;
    } while (*key < 0 && milliseconds);
    return 1;
}
