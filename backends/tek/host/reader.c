/* The public reader: the decoder, the painter, and the choice of pages between them. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "tek/host/painter.h"

enum {
    MESSAGE_SIZE = 256
};

struct vtgx_tek_reader {
    vtgx *g;
    vtgx_line_handler *warn;
    void *user;
    int selected, pages;
    bool page_marked, finished;
    vtgx_status status;
    char message[MESSAGE_SIZE];
    vtgi_tek_painter painter;
    vtgi_tek_decoder decoder;
};

/* Stands for a reader that could not be allocated. It is never written to. */
static const max_align_t no_reader;

static bool exists(const vtgx_tek_reader *reader)
{
    return reader && (const void *)reader != &no_reader;
}

static void begin_page(vtgx_tek_reader *reader)
{
    reader->page_marked = true;
    reader->pages += reader->pages < INT_MAX;
    if (reader->g && !reader->selected && reader->pages > 1)
        vtgx_clear(reader->g);
}

static void take_event(void *user, const vtgi_tek_decoder *decoder, vtgi_tek_event event)
{
    vtgx_tek_reader *reader = user;
    if (event == TEK_EVENT_WARNING && reader->warn) {
        char line[MESSAGE_SIZE];
        snprintf(line, sizeof line, "offset %llu: %s", (unsigned long long)decoder->start,
                 decoder->words);
        reader->warn(reader->user, line);
    }
    if (!reader->page_marked && vtgi_tek_leaves_mark(decoder, event))
        begin_page(reader);
    if (reader->g && reader->page_marked &&
        (!reader->selected || reader->selected == reader->pages))
        vtgi_tek_paint(&reader->painter, decoder, event);
    if (event == TEK_EVENT_ERASE)
        reader->page_marked = false;
}

static void fail(vtgx_tek_reader *reader, vtgx_status status, const char *message)
{
    if (reader->status)
        return;
    reader->status = status;
    snprintf(reader->message, sizeof reader->message, "%s", message);
}

static vtgx_status collect_error(vtgx_tek_reader *reader)
{
    char message[MESSAGE_SIZE];
    if (reader->decoder.refusal)
        fail(reader, VTGX_ERROR_FORMAT, reader->decoder.refusal);
    if (reader->g && vtgx_error(reader->g))
        fail(reader, vtgx_error(reader->g), vtgx_error_message(reader->g, message, sizeof message));
    return reader->status;
}

vtgx_tek_reader *vtgx_tek_reader_open(vtgx *g)
{
    vtgx_tek_reader *reader = calloc(1, sizeof *reader);
    if (!reader)
        return (vtgx_tek_reader *)&no_reader;
    reader->g = g;
    vtgi_tek_decoder_init(&reader->decoder, take_event, reader);
    if (collect_error(reader))
        reader->g = NULL;
    else if (g)
        vtgi_tek_painter_init(&reader->painter, g);
    return reader;
}

void vtgx_tek_reader_close(vtgx_tek_reader *reader)
{
    if (!exists(reader))
        return;
    vtgi_tek_painter_release(&reader->painter);
    free(reader);
}

void vtgx_tek_reader_on_warning(vtgx_tek_reader *reader, vtgx_line_handler *handler, void *user)
{
    if (!exists(reader))
        return;
    reader->warn = handler;
    reader->user = user;
}

void vtgx_tek_reader_select_page(vtgx_tek_reader *reader, int page)
{
    if (!exists(reader))
        return;
    if (page < 0)
        fail(reader, VTGX_ERROR_ARGUMENT, "pages count from 1");
    else if (reader->pages)
        fail(reader, VTGX_ERROR_ARGUMENT, "a page must be selected before any is read");
    else
        reader->selected = page;
}

void vtgx_tek_reader_force(vtgx_tek_reader *reader)
{
    if (exists(reader))
        reader->decoder.forced = true;
}

void vtgx_tek_reader_flush(vtgx_tek_reader *reader)
{
    if (exists(reader) && reader->g && !reader->finished)
        vtgi_tek_painter_flush(&reader->painter);
}

vtgx_status vtgx_tek_reader_feed(vtgx_tek_reader *reader, const void *data, size_t size)
{
    if (!exists(reader))
        return VTGX_ERROR_MEMORY;
    if (reader->finished || (size && !data))
        fail(reader, VTGX_ERROR_ARGUMENT, reader->finished ? "the stream has ended" : "no data");
    if (!reader->status)
        vtgi_tek_decoder_feed(&reader->decoder, data, size);
    return reader->finished ? reader->status : collect_error(reader);
}

static void check_damage(vtgx_tek_reader *reader)
{
    const vtgi_tek_decoder *decoder = &reader->decoder;
    char message[MESSAGE_SIZE];
    if (decoder->forced || !vtgi_tek_is_mostly_damage(decoder))
        return;
    snprintf(message, sizeof message,
             "this is mostly damage, or no Tektronix stream: it has %llu faults in %llu bytes",
             (unsigned long long)decoder->faults, (unsigned long long)decoder->offset);
    fail(reader, VTGX_ERROR_FORMAT, message);
}

static void check_selection(vtgx_tek_reader *reader)
{
    char message[MESSAGE_SIZE];
    if (reader->selected <= reader->pages || reader->selected == 1)
        return;
    snprintf(message, sizeof message, "there is no page %d: the stream has %d", reader->selected,
             reader->pages);
    fail(reader, VTGX_ERROR_ARGUMENT, message);
}

vtgx_status vtgx_tek_reader_finish(vtgx_tek_reader *reader)
{
    if (!exists(reader))
        return VTGX_ERROR_MEMORY;
    if (reader->finished)
        return reader->status;
    reader->finished = true;
    if (!reader->status)
        vtgi_tek_decoder_finish(&reader->decoder);
    if (reader->g)
        vtgi_tek_painter_finish(&reader->painter);
    collect_error(reader);
    if (!reader->decoder.offset)
        fail(reader, VTGX_ERROR_FORMAT, "the stream is empty");
    check_damage(reader);
    check_selection(reader);
    return reader->status;
}

const char *vtgx_tek_reader_error_message(const vtgx_tek_reader *reader)
{
    return exists(reader) ? reader->message : "out of memory";
}

int vtgx_tek_reader_pages(const vtgx_tek_reader *reader)
{
    return exists(reader) ? reader->pages : 0;
}
