/* Tells the form of a trace from its first bytes, and hands it to that form's reader. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "host/trace/trace.h"

const char *vtgi_trace_unit(const vtgi_trace_reader *reader)
{
    return reader->form == VTGI_FORM_BINARY ? "offset" : "line";
}

void vtgi_trace_refuse(vtgi_trace_reader *reader, const char *format, ...)
{
    if (reader->refusal[0])
        return;
    vtgi_append(reader->refusal, sizeof reader->refusal, "%s %llu: ", vtgi_trace_unit(reader),
                (unsigned long long)reader->position);
    size_t length = strlen(reader->refusal);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reader->refusal + length, sizeof reader->refusal - length, format, arguments);
    va_end(arguments);
}

void vtgi_trace_take_header(vtgi_trace_reader *reader, long version, const char *device)
{
    reader->begun = true;
    if (version != VTGI_TRACE_VERSION)
        vtgi_trace_refuse(reader, "the trace is of version %ld, and this vintgfx reads version %d",
                          version, VTGI_TRACE_VERSION);
    else if (*device)
        reader->on_header(reader, device);
}

static vtgi_trace_form find_form(const uint8_t *first, size_t count)
{
    static const uint8_t magic[] = {VTGI_TRACE_MAGIC};
    if (count < sizeof magic)
        return VTGI_FORM_TEXT;
    if (!memcmp(first, magic, sizeof magic))
        return VTGI_FORM_BINARY;
    /* Without a byte-order mark, the zero half of an ASCII character gives UTF-16 away. */
    if ((first[0] == 0xFF && first[1] == 0xFE) || (first[0] && !first[1]))
        return VTGI_FORM_UTF16_LITTLE;
    if ((first[0] == 0xFE && first[1] == 0xFF) || (!first[0] && first[1]))
        return VTGI_FORM_UTF16_BIG;
    return VTGI_FORM_TEXT;
}

static void pass_on(vtgi_trace_reader *reader, const uint8_t *bytes, size_t count)
{
    if (reader->form == VTGI_FORM_BINARY)
        vtgi_trace_feed_binary(reader, bytes, count);
    else
        vtgi_trace_feed_text(reader, bytes, count);
}

static void settle_form(vtgi_trace_reader *reader)
{
    reader->form = find_form(reader->first, reader->first_count);
    reader->position = reader->form != VTGI_FORM_BINARY;
    pass_on(reader, reader->first, reader->first_count);
}

bool vtgi_trace_feed(vtgi_trace_reader *reader, const uint8_t *bytes, size_t count)
{
    for (; count && reader->form == VTGI_FORM_UNKNOWN; count--) {
        reader->first[reader->first_count++] = *bytes++;
        if (reader->first_count == sizeof reader->first)
            settle_form(reader);
    }
    pass_on(reader, bytes, count);
    return !reader->refusal[0];
}

bool vtgi_trace_finish(vtgi_trace_reader *reader)
{
    if (reader->form == VTGI_FORM_UNKNOWN)
        settle_form(reader);
    if (reader->form == VTGI_FORM_BINARY)
        vtgi_trace_finish_binary(reader);
    else
        vtgi_trace_finish_text(reader);
    return !reader->refusal[0];
}

static void note_device(vtgi_trace_reader *reader, const char *device)
{
    snprintf(reader->user, VTGI_TRACE_DEVICE_SIZE, "%s", device);
    vtgi_trace_refuse(reader, "enough");
}

static void stop_reading(vtgi_trace_reader *reader, const vtgi_access *access)
{
    (void)access;
    vtgi_trace_refuse(reader, "enough");
}

int vtgx_trace_identify(const void *data, size_t size, char *device, size_t device_size)
{
    char named[VTGI_TRACE_DEVICE_SIZE] = "";
    vtgi_trace_reader reader = {.on_header = note_device, .on_access = stop_reading, .user = named};
    if (data)
        vtgi_trace_feed(&reader, data, size);
    if (device)
        snprintf(device, device_size, "%s", named);
    return reader.begun || reader.form == VTGI_FORM_BINARY;
}
