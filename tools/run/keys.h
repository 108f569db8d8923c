/* The emulated keyboard: first the script of --keys, then what is typed or piped in. */
#ifndef RUN_KEYS_H
#define RUN_KEYS_H

#include <stdbool.h>
#include <stdint.h>

enum {
    NO_KEY = -1
};

/* How a program asks for a key. One that only watches for Ctrl-C must not swallow the script. */
typedef enum asking {
    GLANCING, /* in the way that interpreters do between statements */
    POLLING,  /* it goes on if there is none */
    SPINNING, /* it polls, and provably does nothing else */
    BLOCKING  /* it cannot go on without one */
} asking;

typedef struct keyboard {
    const char *script; /* what is left of it */
    bool reads_input;   /* standard input may have more */
    bool is_terminal;
    bool has_window; /* from which a key may come at any time, so nothing else is waited for */
    bool after_carriage_return;
    int next;       /* fetched but not yet taken, or NO_KEY */
    bool pressed;   /* the program has been told of `next` */
    bool held_back; /* `next` is kept until the program waits for it */
    bool timed;     /* `next` follows a pause, and is pressed whatever the program does */
    unsigned looks; /* since the last key */
    uint64_t since; /* milliseconds: when the last key was taken, or the pause ends */
} keyboard;

/* `script` may be NULL. Returns false, after complaining, if it has a bad escape. */
bool keys_open(keyboard *keys, const char *script, bool has_window);

/* Whether a key is there at this time, in milliseconds. It stays until it is taken. */
bool key_is_there(keyboard *keys, asking how, uint64_t now);
uint8_t key_take(keyboard *keys, uint64_t now);

/* A key from the window. There is room for it only while keys_are_free(). */
void key_press(keyboard *keys, uint8_t key);
bool keys_are_free(const keyboard *keys);

bool keys_are_used_up(const keyboard *keys);

#endif
