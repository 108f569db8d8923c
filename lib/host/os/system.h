/* The calls in which POSIX and Windows differ. */
#ifndef VTGI_SYSTEM_H
#define VTGI_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef _WIN32
#define VTGI_OPEN_FLAGS (O_BINARY | O_NOINHERIT)
#define VTGI_NULL_DEVICE "NUL"
#else
#define VTGI_OPEN_FLAGS (O_CLOEXEC | O_NOCTTY)
#define VTGI_NULL_DEVICE "/dev/null"
#endif

struct stat;

/* How much of `path` names its folder, the last separator included. */
size_t vtgi_folder_length(const char *path);

/* The file at the end of any symbolic links, which need not exist. Allocated; NULL sets errno. */
char *vtgi_follow_links(const char *path);

/* Gives an open file the mode and, as far as allowed, the owner of another. */
void vtgi_copy_permissions(int descriptor, const struct stat *from);

/* Whether `path` lies where the system keeps its devices, so that no file should be made there. */
bool vtgi_is_among_devices(const char *path);

/* Creates a file in the folder of `name` that vanishes when closed. `name` may exist a moment. */
int vtgi_open_nameless(const char *name);

/* Makes such a file last under `name`. False where the system cannot. */
bool vtgi_give_name(int descriptor, const char *name);

/* Between these two, the signals by which a user ends a program wait. */
typedef unsigned vtgi_held_signals;
vtgi_held_signals vtgi_hold_signals(void);
void vtgi_release_signals(vtgi_held_signals held);

/* Renames over an existing file. False sets errno. */
bool vtgi_replace_file(const char *from, const char *to);

/* Turns off the translation of line ends. */
void vtgi_set_binary(int descriptor);

/* Sets `key` to the next one typed, or to -1. Returns 0 if standard input is no terminal. */
int vtgi_read_keyboard(int *key, unsigned milliseconds);

/* Seconds on a clock that never goes back. */
double vtgi_now(void);

/* Returns early on a signal. */
void vtgi_sleep(unsigned milliseconds);

/* Both return 0 or an errno. To the second a closed pipe is EPIPE, without a signal. */
int vtgi_write_all(int descriptor, const uint8_t *data, size_t size);
int vtgi_write_to_pipe(int descriptor, const uint8_t *data, size_t size);

#endif
