/* Text as BASIC holds it, one 16-bit letter a character, and numbers as it writes them. */
#ifndef VTGI_BASIC_TEXT_H
#define VTGI_BASIC_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint16_t letter;

typedef struct text_span {
    const letter *at, *end;
} text_span;

#define UTF8_SIZE 3    /* bytes to a letter, at most */
#define NUMBER_SIZE 24 /* bytes of a formatted number, with its terminator */

/*
 * Decodes UTF-8, UTF-16 or Latin-1 into at most `size` letters and returns how many. Every line
 * end becomes '\n'; NULs and a byte-order mark go, and all from CP/M's end mark 1Ah on.
 */
size_t vtgi_basic_decode(const uint8_t *bytes, size_t size, letter *letters);
/* Writes UTF-8 without a terminator and returns its length. */
size_t vtgi_basic_encode(letter code, char *bytes);

/* Reads digits, point and exponent, and any blanks among them. The result may be infinite. */
double vtgi_basic_scan_number(text_span *text);
/* As VAL reads: blanks, a sign, then a decimal or &H number, or nothing for 0. */
double vtgi_basic_scan_value(text_span *text);
/* As STR$ writes: a sign or a blank, then up to nine digits. */
void vtgi_basic_format_number(double number, char *text);
/*
 * Takes an item of DATA or INPUT and its comma, and returns it without quotes or outer blanks.
 * After the last one, list->at is NULL.
 */
text_span vtgi_basic_take_item(text_span *list);
/* Copies a string of the program, with names such as {clr} turned into their codes. Cuts to fit. */
text_span vtgi_basic_expand(text_span text, letter *letters, size_t capacity);

static inline letter peek_letter(const text_span *text, size_t ahead)
{
    return (size_t)(text->end - text->at) > ahead ? text->at[ahead] : 0;
}

static inline letter upper_case(letter code)
{
    return code >= 'a' && code <= 'z' ? (letter)(code - 'a' + 'A') : code;
}

static inline bool is_digit(letter code)
{
    return code >= '0' && code <= '9';
}

static inline bool is_alphabetic(letter code)
{
    return upper_case(code) >= 'A' && upper_case(code) <= 'Z';
}

/* With the no-break space and the byte-order mark, which pasting and joining files leave behind. */
static inline bool is_blank(letter code)
{
    return code == ' ' || code == '\t' || code == '\f' || code == 0xA0 || code == 0xFEFF;
}

/* With the curly quotes of word processors. */
static inline bool is_quote(letter code)
{
    return code == '"' || (code >= 0x201C && code <= 0x201E);
}

/*
 * The quote that is open after `code`, or 0. Only a straight quote closes a straight one: the PET's
 * clear-screen code decodes as a curly quote.
 */
static inline letter quote_after(letter open, letter code)
{
    if (!is_quote(code) || (open == '"' && code != '"'))
        return open;
    return open ? 0 : code;
}

static inline void skip_blanks(text_span *text)
{
    while (is_blank(peek_letter(text, 0)))
        text->at++;
}

#endif
