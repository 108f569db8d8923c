/*
 * Reads the text form. A line is gathered with each run of blanks as one space, so only a comment
 * can outgrow the buffer, and of a comment only the beginning matters.
 */
#include <string.h>

#include "host/trace/trace.h"

enum {
    END_OF_TEXT = 0x1A, /* as CP/M and DOS mark it */
    CPM_RECORD_SIZE = 128,
    BYTE_ORDER_MARK = 0xFEFF,
    MAX_FIELDS = 5,
    MAX_VERSION = 9999
};

static const char utf8_mark[] = "\xEF\xBB\xBF";

/* Cuts `text` into at most MAX_FIELDS words, the last of which takes the rest. */
static int split_fields(char *text, char *fields[MAX_FIELDS])
{
    int count = 0;
    text += *text == ' ';
    while (*text && count < MAX_FIELDS) {
        fields[count++] = text;
        while (*text && *text != ' ')
            text++;
        if (*text)
            *text++ = '\0';
    }
    return count;
}

static void read_comment(vtgi_trace_reader *reader, char *comment)
{
    char *fields[MAX_FIELDS];
    int count = split_fields(comment, fields);
    long version;
    if (count >= 3 && vtgi_same_word(fields[0], "vintgfx") && vtgi_same_word(fields[1], "trace") &&
        vtgi_parse_digits(fields[2], strlen(fields[2]), 10, MAX_VERSION, &version))
        vtgi_trace_take_header(reader, version, count > 3 ? fields[3] : "");
}

static unsigned read_number(vtgi_trace_reader *reader, const char *field, const char *what,
                            long high)
{
    long value = 0;
    if (!vtgi_parse_digits(field, strlen(field), 16, high, &value))
        vtgi_trace_refuse(reader, "the %s '%.20s' is not a hexadecimal number up to %lX", what,
                          field, high);
    return (unsigned)value;
}

static bool read_kind(const char *field, vtgi_access_kind *kind)
{
    static const vtgi_access_kind kinds[] = {VTGI_ACCESS_WRITE, VTGI_ACCESS_POLL, VTGI_ACCESS_READ};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        *kind = kinds[i];
        if (vtgi_same_word(field, (char[]){(char)*kind, '\0'}))
            return true;
    }
    return false;
}

static void read_access(vtgi_trace_reader *reader, char *const *fields, int count)
{
    vtgi_access access = {0};
    if (!read_kind(fields[0], &access.kind)) {
        vtgi_trace_refuse(reader, "'%.20s' is not an operation of a port trace (W, R or P)",
                          fields[0]);
        return;
    }
    bool is_poll = access.kind == VTGI_ACCESS_POLL;
    int needed = is_poll ? 4 : 3;
    if (count < needed) {
        vtgi_trace_refuse(reader, "%c needs an address%s and a value", (char)access.kind,
                          is_poll ? ", a mask" : "");
        return;
    }
    access.address = (uint16_t)read_number(reader, fields[1], "address", UINT16_MAX);
    if (is_poll)
        access.mask = (uint8_t)read_number(reader, fields[2], "mask", UINT8_MAX);
    access.value = (uint8_t)read_number(reader, fields[needed - 1], "value", UINT8_MAX);
    if (count > needed)
        vtgi_trace_refuse(reader, "'%.20s' follows the value; a comment begins with #",
                          fields[needed]);
    if (!reader->refusal[0]) {
        reader->begun = true;
        reader->on_access(reader, &access);
    }
}

/* Checked first, so that messages can quote the line. */
static bool is_ascii(vtgi_trace_reader *reader, const char *line)
{
    for (; *line; line++) {
        if ((uint8_t)*line > '~') {
            vtgi_trace_refuse(reader, "a character that is not ASCII stands outside a comment");
            return false;
        }
    }
    return true;
}

static void read_line(vtgi_trace_reader *reader)
{
    char *line = reader->pending;
    line[reader->length] = '\0';
    if (!strncmp(line, utf8_mark, sizeof utf8_mark - 1))
        line += sizeof utf8_mark - 1;
    char *comment = reader->text.in_comment ? strchr(line, '#') : NULL;
    if (comment)
        *comment++ = '\0';
    char *fields[MAX_FIELDS];
    int count = is_ascii(reader, line) ? split_fields(line, fields) : 0;
    if (count)
        read_access(reader, fields, count);
    else if (comment && !reader->refusal[0])
        read_comment(reader, comment);
    reader->length = 0;
    reader->text.in_comment = false;
}

static void gather(vtgi_trace_reader *reader, unsigned code)
{
    if (code == ' ' && reader->length && reader->pending[reader->length - 1] == ' ')
        return;
    if (reader->length < sizeof reader->pending - 1) {
        reader->pending[reader->length++] = (char)(code > UINT8_MAX ? UINT8_MAX : code);
        reader->text.in_comment |= code == '#';
    } else if (!reader->text.in_comment) {
        vtgi_trace_refuse(reader, "the line is too long for a port trace");
    }
}

/* CP/M fills its last record with anything. More than that is a trace with a stray mark in it. */
static void skip_padding(vtgi_trace_reader *reader, unsigned code)
{
    if (code && code != END_OF_TEXT && ++reader->text.padding >= CPM_RECORD_SIZE)
        vtgi_trace_refuse(reader, "the file goes on after the end-of-file mark 1Ah");
}

static void take_character(vtgi_trace_reader *reader, unsigned code)
{
    bool after_return = reader->text.after_return;
    reader->text.after_return = code == '\r';
    if (reader->ended) {
        skip_padding(reader, code);
    } else if (code >= ' ') {
        if (code != BYTE_ORDER_MARK)
            gather(reader, code);
    } else if (code == '\r' || code == '\n') {
        if (code == '\r' || !after_return) {
            read_line(reader);
            reader->position++;
        }
    } else if (code == END_OF_TEXT) {
        reader->ended = true;
    } else if (code == '\t' || code == '\f' || reader->text.in_comment) {
        gather(reader, ' ');
    } else {
        vtgi_trace_refuse(reader, "the control code %02Xh has no place in a port trace", code);
    }
}

static void take_half(vtgi_trace_reader *reader, unsigned byte)
{
    unsigned first = reader->text.first_half;
    reader->text.first_half = (uint8_t)byte;
    reader->text.half_unit = !reader->text.half_unit;
    if (reader->text.half_unit)
        return;
    unsigned code = reader->form == VTGI_FORM_UTF16_BIG ? first << 8 | byte : byte << 8 | first;
    take_character(reader, first == END_OF_TEXT && byte == END_OF_TEXT ? END_OF_TEXT : code);
}

void vtgi_trace_feed_text(vtgi_trace_reader *reader, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count && !reader->refusal[0]; i++) {
        if (reader->form == VTGI_FORM_TEXT)
            take_character(reader, bytes[i]);
        else
            take_half(reader, bytes[i]);
    }
}

void vtgi_trace_finish_text(vtgi_trace_reader *reader)
{
    if (reader->text.half_unit && reader->text.first_half != END_OF_TEXT && !reader->ended)
        vtgi_trace_refuse(reader, "the file ends in the middle of a UTF-16 character");
    if (!reader->refusal[0])
        read_line(reader);
}
