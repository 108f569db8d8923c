#include <stdio.h>
#include <string.h>

#include "host/trace/trace.h"

static char *put_hex(char *text, unsigned byte)
{
    static const char digits[] = "0123456789ABCDEF";
    *text++ = digits[byte >> 4 & 0xF];
    *text++ = digits[byte & 0xF];
    return text;
}

size_t vtgi_access_text(const vtgi_access *access, char text[VTGI_ACCESS_TEXT_SIZE])
{
    char *end = text;
    *end++ = (char)access->kind;
    *end++ = ' ';
    end = put_hex(put_hex(end, access->address >> 8), access->address);
    if (access->kind == VTGI_ACCESS_POLL) {
        *end++ = ' ';
        end = put_hex(end, access->mask);
    }
    *end++ = ' ';
    end = put_hex(end, access->value);
    *end = '\0';
    return (size_t)(end - text);
}

void vtgi_trace_begin(vtgi_trace_writer *writer, vtgi_output *output, const char *device,
                      bool binary)
{
    *writer = (vtgi_trace_writer){.output = output, .binary = binary};
    if (binary) {
        static const uint8_t header[] = {VTGI_TRACE_MAGIC, VTGI_TRACE_VERSION};
        vtgi_output_write(output, header, sizeof header);
        vtgi_output_write(output, device, strlen(device) + 1);
    } else {
        char line[VTGI_TRACE_LINE_SIZE];
        snprintf(line, sizeof line, "# vintgfx trace %d %s\n", VTGI_TRACE_VERSION, device);
        vtgi_output_write(output, line, strlen(line));
    }
}

static void put_held_poll(vtgi_trace_writer *writer)
{
    if (writer->poll_held)
        vtgi_output_write(writer->output, &(uint8_t){VTGI_TRACE_POLL_AGAIN}, 1);
    writer->poll_held = false;
}

/* Moves the base if need be, and returns the address's distance from it. */
static uint8_t reach(vtgi_trace_writer *writer, unsigned address)
{
    unsigned base = address & ~(unsigned)VTGI_TRACE_OFFSET_MASK;
    if (base != writer->base) {
        uint8_t record[] = {VTGI_TRACE_BASE, (uint8_t)base, (uint8_t)(base >> 8)};
        vtgi_output_write(writer->output, record, sizeof record);
        writer->base = base;
    }
    return address & VTGI_TRACE_OFFSET_MASK;
}

static void put_poll(vtgi_trace_writer *writer, const vtgi_access *poll)
{
    const vtgi_access *last = &writer->last_poll;
    put_held_poll(writer);
    if (last->kind == VTGI_ACCESS_POLL && last->address == poll->address &&
        last->mask == poll->mask && last->value == poll->value) {
        writer->poll_held = true;
        return;
    }
    uint8_t record[] = {VTGI_TRACE_POLL, reach(writer, poll->address), poll->mask, poll->value};
    vtgi_output_write(writer->output, record, sizeof record);
    writer->last_poll = *poll;
}

static void put_transfer(vtgi_trace_writer *writer, const vtgi_access *access)
{
    uint8_t kind = writer->poll_held ? VTGI_TRACE_POLL_WRITE : VTGI_TRACE_WRITE;
    if (access->kind == VTGI_ACCESS_READ) {
        put_held_poll(writer);
        kind = VTGI_TRACE_READ;
    }
    uint8_t record[] = {(uint8_t)(kind | reach(writer, access->address)), access->value};
    vtgi_output_write(writer->output, record, sizeof record);
    writer->poll_held = false;
}

void vtgi_trace_put(vtgi_trace_writer *writer, const vtgi_access *access)
{
    if (!writer->binary) {
        char line[VTGI_ACCESS_TEXT_SIZE];
        size_t length = vtgi_access_text(access, line);
        line[length] = '\n';
        vtgi_output_write(writer->output, line, length + 1);
    } else if (access->kind == VTGI_ACCESS_POLL) {
        put_poll(writer, access);
    } else {
        put_transfer(writer, access);
    }
}

void vtgi_trace_end(vtgi_trace_writer *writer)
{
    if (writer->binary) {
        put_held_poll(writer);
        vtgi_output_write(writer->output, &(uint8_t){VTGI_TRACE_END}, 1);
    }
}
