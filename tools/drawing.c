/* Hands each kind of input to the part of the library that reads it. */
#include "drawing.h"

#include <errno.h>
#include <string.h>
#include <vintgfx/basic_run.h>
#include <vintgfx/tek_reader.h>

#include "host/session.h"

#define MAX_PNG_FILE ((size_t)256 << 20)

int check_device(const drawing *d)
{
    char message[2 * VTGI_MESSAGE_SIZE];
    vtgx_status error = vtgx_error(d->g);
    vtgx_error_message(d->g, message, sizeof message);
    if (error == VTGX_ERROR_IO || error == VTGX_ERROR_TIMEOUT)
        return failure("%s", message);
    return error ? failure("%s: %s", d->in.name, message) : EXIT_DONE;
}

static int draw_tektronix(drawing *d)
{
    warning_log warnings = {.name = d->in.name};
    vtgx_tek_reader *reader = vtgx_tek_reader_open(d->g);
    if (!d->rehearsal)
        vtgx_tek_reader_on_warning(reader, log_warning, &warnings);
    vtgx_tek_reader_select_page(reader, (int)d->wanted->page);
    int status = EXIT_DONE;
    while (!status && d->in.size && !vtgx_tek_reader_feed(reader, d->in.bytes, d->in.size)) {
        if (d->live && !can_read_again(&d->in))
            vtgx_flush(d->g);
        status = next_chunk(&d->in);
    }
    if (!status && vtgx_tek_reader_finish(reader) != VTGX_OK)
        status = vtgx_error(d->g)
                     ? check_device(d)
                     : failure("%s: %s", d->in.name, vtgx_tek_reader_error_message(reader));
    close_warning_log(&warnings);
    d->pages = vtgx_tek_reader_pages(reader);
    vtgx_tek_reader_close(reader);
    return status;
}

static int draw_png(drawing *d)
{
    if (d->wanted->page > 1)
        return missing_page(d->in.name, d->wanted->page, 1);
    int status = read_whole(&d->in, MAX_PNG_FILE);
    if (status)
        return status;
    vtgx_draw_png(d->g, d->in.bytes, d->in.size);
    return check_device(d);
}

int draw_input(drawing *d)
{
    static int (*const readers[])(drawing *) = {
        [INPUT_TEKTRONIX] = draw_tektronix, [INPUT_PNG] = draw_png};
    return readers[d->kind](d);
}
