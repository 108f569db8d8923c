#include "machine.h"

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

enum {
    END_OF_TEXT = 0x1A,
    PAUSE_MILLISECONDS = 100,
    /* A key that is held back is pressed after all when the program has asked for so long. */
    MOST_POLLS = 50,
    LONGEST_GLANCING_MILLISECONDS = 120000
};

/* What a script holds besides keys. */
enum {
    PAUSE = 0x100,
    HOLD_BACK,
    BAD_ESCAPE
};

/* ---- The terminal ---- */

static struct termios usual_mode;

static void restore_terminal(void)
{
    tcsetattr(STDIN_FILENO, TCSANOW, &usual_mode);
}

static void restore_and_die(int number)
{
    restore_terminal();
    signal(number, SIG_DFL);
    raise(number == SIGQUIT ? SIGINT : number);
}

/* Ctrl-C and Ctrl-Z mean something to CP/M, so only Ctrl-\ is left to stop the emulator. */
static void take_over_terminal(void)
{
    static const int signals[] = {SIGQUIT, SIGTERM, SIGHUP, SIGPIPE};
    static bool taken;

    if (taken || tcgetattr(STDIN_FILENO, &usual_mode))
        return;

    struct termios mode = usual_mode;

    taken = true;
    atexit(restore_terminal);
    for (size_t index = 0; index < sizeof signals / sizeof *signals; index++)
        signal(signals[index], restore_and_die);
    mode.c_iflag &= ~(tcflag_t)(ICRNL | IXON);
    mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    mode.c_cc[VINTR] = mode.c_cc[VSUSP] = _POSIX_VDISABLE;
    mode.c_cc[VMIN] = 1;
    mode.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &mode);
}

static int read_input(keyboard *keys, bool waits)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    uint8_t byte;

    if (keys->is_terminal)
        take_over_terminal();
    fflush(stdout);
    if (poll(&input, 1, waits ? -1 : 0) <= 0)
        return NO_KEY;
    if (read(STDIN_FILENO, &byte, 1) != 1) {
        keys->reads_input = false;
        return NO_KEY;
    }
    if (keys->is_terminal)
        return byte;

    /* A line of a file ends with one Return, whether it has LF or CR LF. */
    bool is_second_half = byte == '\n' && keys->after_carriage_return;

    keys->after_carriage_return = byte == '\r';
    return is_second_half ? read_input(keys, waits) : byte == '\n' ? '\r' : byte;
}

/* ---- The script ---- */

static int read_escape(const char **script)
{
    static const char letters[] = "rnetb\\pw";
    static const int meanings[] = {'\r', '\r', 0x1B, '\t', '\b', '\\', PAUSE, HOLD_BACK};
    const char *at = *script;
    const char *letter = *at ? strchr(letters, *at) : NULL;

    if (letter) {
        *script += 1;
        return meanings[letter - letters];
    }
    if (*at != 'x' || !isxdigit((uint8_t)at[1]) || !isxdigit((uint8_t)at[2]))
        return BAD_ESCAPE;
    *script += 3;
    return (int)strtol((char[]){at[1], at[2], '\0'}, NULL, 16);
}

static int read_script(const char **script)
{
    uint8_t byte = (uint8_t)(*script)[0];

    ++*script;
    if (byte == '\\')
        return read_escape(script);
    return byte == '\n' ? '\r' : byte;
}

bool keys_open(keyboard *keys, const char *script, bool has_window)
{
    /* In the background, a look at the terminal would stop the process. */
    bool is_terminal = isatty(STDIN_FILENO);
    bool is_ours = !is_terminal || tcgetpgrp(STDIN_FILENO) == getpgrp();

    *keys = (keyboard){.script = script ? script : "",
                       .reads_input = !script && is_ours,
                       .is_terminal = is_terminal,
                       .has_window = has_window,
                       .next = NO_KEY};
    for (const char *rest = keys->script; *rest;)
        if (read_script(&rest) == BAD_ESCAPE)
            return complain("--keys: \\%.1s is none of \\r \\n \\e \\t \\b \\\\ \\xHH \\p \\w",
                            rest);
    return true;
}

/* ---- Pressing keys ---- */

static void fetch(keyboard *keys, bool waits)
{
    while (keys->next == NO_KEY && *keys->script) {
        int item = read_script(&keys->script);

        if (item == PAUSE) {
            keys->since += PAUSE_MILLISECONDS;
            keys->timed = true;
        } else if (item == HOLD_BACK) {
            keys->held_back = true;
        } else {
            keys->next = item;
        }
    }
    if (keys->next != NO_KEY || !keys->reads_input)
        return;
    keys->next = read_input(keys, waits);
    keys->pressed = keys->is_terminal && keys->next != NO_KEY;
    if (waits && !keys->reads_input)
        keys->next = END_OF_TEXT;
}

static bool is_due(const keyboard *keys, asking how, uint64_t now)
{
    if (how == BLOCKING)
        return true;
    if (keys->timed)
        return now >= keys->since;
    if (how == GLANCING)
        return now >= keys->since + LONGEST_GLANCING_MILLISECONDS;
    return how == SPINNING || !keys->held_back || keys->looks > MOST_POLLS;
}

bool key_is_there(keyboard *keys, asking how, uint64_t now)
{
    fetch(keys, (how == BLOCKING || how == SPINNING) && !keys->has_window);
    keys->looks++;
    if (keys->next != NO_KEY && is_due(keys, how, now))
        keys->pressed = true;
    return keys->pressed;
}

/* After Return, a person waits for the command to finish before typing on. */
uint8_t key_take(keyboard *keys, uint64_t now)
{
    uint8_t key = (uint8_t)keys->next;

    keys->next = NO_KEY;
    keys->pressed = keys->timed = false;
    keys->held_back = key == '\r';
    keys->looks = 0;
    keys->since = now;
    return key;
}

void key_press(keyboard *keys, uint8_t key)
{
    keys->next = key;
    keys->pressed = true;
}

bool keys_are_free(const keyboard *keys)
{
    return keys->next == NO_KEY && !*keys->script;
}

bool keys_are_used_up(const keyboard *keys)
{
    return keys_are_free(keys) && !keys->reads_input && !keys->has_window;
}
