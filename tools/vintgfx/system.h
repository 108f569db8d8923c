/* The calls in which POSIX and Windows differ. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include <stdbool.h>

#ifdef _WIN32
#define NULL_DEVICE "NUL"
#else
#define NULL_DEVICE "/dev/null"
#endif

/* For reading bytes as they are; "-" is standard input. -1 sets errno. */
int open_for_reading(const char *path);

/* Whether a read would return within `milliseconds`. True where the system cannot tell. */
bool is_readable_within(int descriptor, int milliseconds);

/*
 * Whether two paths lead to one plain file, which need not exist yet. "-" stands for what is open
 * as `a_standard` or `b_standard`.
 */
bool is_same_file(const char *a, int a_standard, const char *b, int b_standard);

double seconds_now(void);

#endif
