/*
 * The names in braces by which listings write the PET's control and graphics characters, as VICE's
 * petcat does: {clr}, {$93}, {147}, {3 down}, {down*3}, {shift-a}. Other braces stay text.
 */
#include <stdlib.h>
#include <string.h>

#include "text.h"

#define NAME_SIZE 24
#define NO_CODE (-1)
#define SHIFTED 0x80

/* Without blanks and hyphens, so that "rvs on" is "rvson". */
static const struct {
    const char *names;
    uint8_t code;
} named[] = {
    {" null ", 0x00},
    {" stop runstop ", 0x03},
    {" wht white ", 0x05},
    {" bell ", 0x07},
    {" dish ", 0x08},
    {" ensh ", 0x09},
    {" lf ", 0x0A},
    {" return cr ", 0x0D},
    {" swlc lowercase ", 0x0E},
    {" down cursordown crsrdown ", 0x11},
    {" rvon rvson reverseon ", 0x12},
    {" home ", 0x13},
    {" del delete ", 0x14},
    {" esc ", 0x1B},
    {" red ", 0x1C},
    {" rght right cursorright crsrright ", 0x1D},
    {" grn green ", 0x1E},
    {" blu blue ", 0x1F},
    {" space spaces ", 0x20},
    {" pound ", 0x5C},
    {" orng orange ", 0x81},
    {" f1 ", 0x85},
    {" f3 ", 0x86},
    {" f5 ", 0x87},
    {" f7 ", 0x88},
    {" f2 ", 0x89},
    {" f4 ", 0x8A},
    {" f6 ", 0x8B},
    {" f8 ", 0x8C},
    {" sret shiftreturn ", 0x8D},
    {" swuc uppercase ", 0x8E},
    {" blk black ", 0x90},
    {" up cursorup crsrup ", 0x91},
    {" rvof rvsoff reverseoff ", 0x92},
    {" clr clear ", 0x93},
    {" inst insert ", 0x94},
    {" brn brown ", 0x95},
    {" lred ltred pink ", 0x96},
    {" gry1 grey1 gray1 darkgray darkgrey ", 0x97},
    {" gry2 grey2 gray2 gray grey ", 0x98},
    {" lgrn ltgreen lightgreen ", 0x99},
    {" lblu ltblue lightblue ", 0x9A},
    {" gry3 grey3 gray3 lightgray lightgrey ", 0x9B},
    {" pur purple ", 0x9C},
    {" left cursorleft crsrleft ", 0x9D},
    {" yel yellow ", 0x9E},
    {" cyn cyan ", 0x9F},
    {" shiftspace ", 0xA0},
    {" cbmpound ", 0xA8},
    {" shiftpound ", 0xA9},
    {" pi ", 0xFF},
};

static const char keys[] = "abcdefghijklmnopqrstuvwxyz@+-*";
static const uint8_t with_commodore_key[] = {176, 191, 188, 172, 177, 187, 165, 180, 162, 181,
                                             161, 182, 167, 170, 185, 175, 171, 178, 174, 163,
                                             184, 190, 179, 189, 183, 173, 164, 166, 220, 223};
static const uint8_t shifted_signs[] = {186, 219, 221, 192};

/* The index in `keys` of what follows `prefix`, or NO_CODE. */
static int key_after(const char *prefix, const char *name)
{
    size_t length = strlen(prefix);
    bool fits = strncmp(name, prefix, length) == 0 && strlen(name) == length + 1;
    const char *key = fits ? strchr(keys, name[length]) : NULL;

    return key != NULL ? (int)(key - keys) : NO_CODE;
}

static int code_of_key(const char *name)
{
    const int letters = 'z' - 'a' + 1;
    int key = key_after("cbm-", name);

    if (key != NO_CODE)
        return with_commodore_key[key];
    key = key_after("shift-", name);
    if (key != NO_CODE)
        return key < letters ? SHIFTED + 'A' + key : shifted_signs[key - letters];
    key = key_after("ctrl-", name);
    return key != NO_CODE && key < letters ? key + 1 : NO_CODE;
}

/* Decimal takes three digits, so that the {1} of ordinary text stays. */
static int code_of_number(const char *name)
{
    bool is_hexadecimal = name[0] == '$' && strspn(name + 1, "0123456789abcdef") == 2;

    if (strlen(name) != 3 || (!is_hexadecimal && strspn(name, "0123456789") != 3))
        return NO_CODE;
    long code = strtol(name + is_hexadecimal, NULL, is_hexadecimal ? 16 : 10);
    return code <= UINT8_MAX ? (int)code : NO_CODE;
}

static int code_of(const char *name)
{
    char word[NAME_SIZE + 2] = " ";
    size_t length = 1;

    for (const char *at = name; *at != '\0'; at++) {
        if (*at != ' ' && *at != '-')
            word[length++] = *at;
    }
    word[length] = ' ';
    for (size_t i = 0; length > 1 && i < sizeof named / sizeof *named; i++) {
        if (strstr(named[i].names, word) != NULL)
            return named[i].code;
    }
    return code_of_key(name) != NO_CODE ? code_of_key(name) : code_of_number(name);
}

/* Takes the count out of "3 down" or "down*3". */
static char *split_count(char *name, long *count)
{
    char *star = strrchr(name, '*');
    size_t digits = strspn(name, "0123456789");

    *count = 1;
    if (digits > 0 && name[digits] == ' ') {
        *count = strtol(name, NULL, 10);
        return name + digits + 1;
    }
    if (star != NULL && star[1] != '\0' && star[1 + strspn(star + 1, "0123456789")] == '\0') {
        *count = strtol(star + 1, NULL, 10);
        *star = '\0';
    }
    return name;
}

/* Takes a name in braces and returns its code, or takes nothing and returns NO_CODE. */
static int take_name(text_span *text, long *count)
{
    char name[NAME_SIZE] = "";
    size_t length = 0;

    for (letter code; (code = peek_letter(text, 1 + length)) != '}'; length++) {
        if (code < ' ' || code > '~' || length == NAME_SIZE - 1)
            return NO_CODE;
        name[length] = (char)(is_alphabetic(code) ? code | 0x20 : code);
    }
    int code = code_of(split_count(name, count));
    if (code != NO_CODE)
        text->at += length + 2;
    return code;
}

text_span vtgi_basic_expand(text_span text, letter *letters, size_t capacity)
{
    size_t length = 0;

    while (text.at < text.end && length < capacity) {
        long count = 1;
        int code = *text.at == '{' ? take_name(&text, &count) : NO_CODE;
        if (code == NO_CODE)
            letters[length++] = *text.at++;
        for (; code != NO_CODE && count > 0 && length < capacity; count--)
            letters[length++] = (letter)code;
    }
    return (text_span){letters, letters + length};
}
