/*
 * Tells a command what its terminal can do. Few systems have entries for these terminals, and that
 * of the TVI 950 promises more than a GRIP has. So the entry goes along in the variable TERMINFO,
 * which ncurses 6.1 and later read as "hex:" and the compiled form of term(5).
 */
#define _XOPEN_SOURCE 700

#include "view.h"

#ifndef _WIN32

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The places of the string capabilities in a compiled entry. */
enum {
    BELL = 1,
    CARRIAGE_RETURN = 2,
    CLEAR_SCREEN = 5,
    CLEAR_TO_END_OF_LINE = 6,
    CLEAR_TO_END_OF_SCREEN = 7,
    CURSOR_ADDRESS = 10,
    CURSOR_DOWN = 11,
    CURSOR_HOME = 12,
    CURSOR_INVISIBLE = 13,
    CURSOR_LEFT = 14,
    CURSOR_NORMAL = 16,
    CURSOR_UP = 19,
    DELETE_LINE = 22,
    ENTER_REVERSE = 34,
    ENTER_STANDOUT = 35,
    EXIT_ATTRIBUTES = 39,
    EXIT_STANDOUT = 43,
    INSERT_LINE = 53,
    KEY_BACKSPACE = 55,
    KEY_DOWN = 61,
    KEY_HOME = 76,
    KEY_LEFT = 79,
    KEY_RIGHT = 83,
    KEY_UP = 87,
    SCROLL_FORWARD = 129,
    STRINGS
};

enum {
    MAGIC = 0432,
    ABSENT = 0xFFFF,
    FLAGS = 2,   /* bw, am */
    NUMBERS = 3, /* cols, it, lines */
    ENTRY_TEXT_SIZE = 2048
};

typedef struct terminal {
    const char *devices; /* how their names begin */
    const char *name;    /* for TERM; NULL stands for the device's */
    const char *gnuplot_name;
    terminal_size size;
    const char *const *strings;
} terminal;

static const char *const grip_strings[STRINGS] = {
    [BELL] = "\a",
    [CARRIAGE_RETURN] = "\r",
    [CLEAR_SCREEN] = "\033*",
    [CLEAR_TO_END_OF_LINE] = "\033T",
    [CLEAR_TO_END_OF_SCREEN] = "\033Y",
    [CURSOR_ADDRESS] = "\033=%p1%{32}%+%c%p2%{32}%+%c",
    [CURSOR_DOWN] = "\026",
    [CURSOR_HOME] = "\036",
    [CURSOR_INVISIBLE] = "\033.0",
    [CURSOR_LEFT] = "\b",
    [CURSOR_NORMAL] = "\033.1",
    [CURSOR_UP] = "\013",
    [DELETE_LINE] = "\033R",
    [ENTER_REVERSE] = "\033)",
    [ENTER_STANDOUT] = "\033)",
    [EXIT_ATTRIBUTES] = "\033(",
    [EXIT_STANDOUT] = "\033(",
    [INSERT_LINE] = "\033E",
    [KEY_BACKSPACE] = "\b",
    [KEY_DOWN] = "\026",
    [KEY_HOME] = "\036",
    [KEY_LEFT] = "\b",
    [KEY_RIGHT] = "\f",
    [KEY_UP] = "\013",
    [SCROLL_FORWARD] = "\n",
};

static const char *const tek_strings[STRINGS] = {
    [BELL] = "\a",        [CARRIAGE_RETURN] = "\r", [CLEAR_SCREEN] = "\033\f", [CURSOR_DOWN] = "\n",
    [CURSOR_LEFT] = "\b", [KEY_BACKSPACE] = "\b",   [SCROLL_FORWARD] = "\n",
};

/* Its CR erases the rest of the row, so code 1Dh stands in for that. */
static const char *const mfa_strings[STRINGS] = {
    [BELL] = "\a",           [CARRIAGE_RETURN] = "\035", [CLEAR_SCREEN] = "\f",
    [CURSOR_DOWN] = "\n",    [CURSOR_HOME] = "\034",     [CURSOR_LEFT] = "\b",
    [CURSOR_UP] = "\013",    [KEY_BACKSPACE] = "\b",     [KEY_DOWN] = "\026",
    [KEY_LEFT] = "\b",       [KEY_RIGHT] = "\f",         [KEY_UP] = "\013",
    [SCROLL_FORWARD] = "\n",
};

static const terminal terminals[] = {
    {"grip", "tvi950", NULL, {80, 24}, grip_strings},
    {"tek", NULL, "tek40xx", {74, 35}, tek_strings},
    {"mfa", NULL, NULL, {64, 16}, mfa_strings},
};

static char *put_byte(char *at, size_t value)
{
    return at + snprintf(at, sizeof "FF", "%02X", (unsigned)value & 0xFF);
}

static char *put_word(char *at, size_t value)
{
    return put_byte(put_byte(at, value), value >> 8);
}

static char *put_string(char *at, const char *text)
{
    do
        at = put_byte(at, (uint8_t)*text);
    while (*text++);
    return at;
}

static void compile(const terminal *t, const char *name, char *at)
{
    size_t name_size = strlen(name) + 1, table_size = 0;
    for (int i = 0; i < STRINGS; i++)
        table_size += t->strings[i] ? strlen(t->strings[i]) + 1 : 0;
    const size_t header[] = {MAGIC, name_size, FLAGS, NUMBERS, STRINGS, table_size};
    for (size_t i = 0; i < COUNT(header); i++)
        at = put_word(at, header[i]);
    at = put_byte(put_byte(put_string(at, name), false), true);
    if ((name_size + FLAGS) % 2)
        at = put_byte(at, 0);
    at = put_word(put_word(put_word(at, (size_t)t->size.columns), ABSENT), (size_t)t->size.rows);
    size_t offset = 0;
    for (int i = 0; i < STRINGS; i++) {
        at = put_word(at, t->strings[i] ? offset : ABSENT);
        offset += t->strings[i] ? strlen(t->strings[i]) + 1 : 0;
    }
    for (int i = 0; i < STRINGS; i++)
        at = t->strings[i] ? put_string(at, t->strings[i]) : at;
}

terminal_size describe_terminal(const char *device)
{
    static const char *const of_the_users_terminal[] = {"COLUMNS", "LINES", "TERMCAP", "COLORTERM"};
    for (size_t i = 0; i < COUNT(of_the_users_terminal); i++)
        unsetenv(of_the_users_terminal[i]);
    for (const terminal *t = terminals; t < terminals + COUNT(terminals); t++) {
        if (strncmp(device, t->devices, strlen(t->devices)) != 0)
            continue;
        const char *name = t->name ? t->name : device;
        char entry[ENTRY_TEXT_SIZE] = "hex:";
        compile(t, name, entry + strlen(entry));
        setenv("TERM", name, true);
        setenv("TERMINFO", entry, true);
        if (t->gnuplot_name)
            setenv("GNUTERM", t->gnuplot_name, false);
        return t->size;
    }
    setenv("TERM", "dumb", true);
    return (terminal_size){0, 0};
}

#endif
