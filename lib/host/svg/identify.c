/* Finds the first element's name, past whatever XML lets stand before it. */
#include <stdbool.h>
#include <string.h>
#include <vintgfx/svg.h>

enum {
    UNDECIDED = -1
};

/* Characters are read as their low bytes, which serves UTF-16 too. */
typedef struct cursor {
    const uint8_t *bytes;
    size_t at, size, step;
} cursor;

/* 0 past the end. */
static int peek(const cursor *c, size_t ahead)
{
    size_t at = c->at + ahead * c->step;
    return at < c->size ? c->bytes[at] : 0;
}

static bool take(cursor *c, const char *text)
{
    size_t length = strlen(text);
    for (size_t i = 0; i < length; i++)
        if (peek(c, i) != (uint8_t)text[i])
            return false;
    c->at += length * c->step;
    return true;
}

static void skip_past(cursor *c, const char *text)
{
    while (c->at < c->size && !take(c, text))
        c->at += c->step;
}

static bool is_one_of(int character, const char *set)
{
    return character && strchr(set, character);
}

static int check_name(cursor *c)
{
    size_t length = 0, local = 0;
    for (; peek(c, length) > ' ' && !is_one_of(peek(c, length), "/>"); length++)
        local = peek(c, length) == ':' ? length + 1 : local;
    if (c->at + length * c->step >= c->size)
        return UNDECIDED;
    c->at += local * c->step;
    return length - local == strlen("svg") && take(c, "svg");
}

int vtgx_svg_identify(const void *data, size_t size)
{
    cursor c = {data, 0, data ? size : 0, 1};
    if (take(&c, "\xFE\xFF") || (!peek(&c, 0) && peek(&c, 1) == '<'))
        c = (cursor){data, c.at + 1, size, 2};
    else if (take(&c, "\xFF\xFE") || (peek(&c, 0) == '<' && !peek(&c, 1)))
        c.step = 2;
    else
        take(&c, "\xEF\xBB\xBF");
    while (c.at < c.size) {
        if (is_one_of(peek(&c, 0), " \t\r\n"))
            c.at += c.step;
        else if (take(&c, "<?"))
            skip_past(&c, "?>");
        else if (take(&c, "<!--"))
            skip_past(&c, "-->");
        else if (take(&c, "<!DOCTYPE "))
            return check_name(&c);
        else
            return take(&c, "<") ? check_name(&c) : 0;
    }
    return UNDECIDED;
}
