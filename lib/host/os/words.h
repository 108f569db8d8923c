/* Building messages, and reading ASCII whatever the locale. */
#ifndef VTGI_WORDS_H
#define VTGI_WORDS_H

#include "host/open/backend.h"

#define VTGI_MESSAGE_SIZE 512

/* Appends to a string, cutting it to fit. */
void vtgi_append(char *text, size_t size, const char *format, ...) VTGI_PRINTF(3, 4);

char vtgi_lower_case(char letter);

/* Whether two strings differ in nothing but letter case. */
bool vtgi_same_word(const char *a, const char *b);

/* Reads all of `length` digits, at least one. False if they are not a number up to `high`. */
bool vtgi_parse_digits(const char *digits, size_t length, int radix, long high, long *value);

#endif
