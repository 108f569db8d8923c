/* The recorder's hooks for a live terminal, which answers for itself. The model only watches. */
#include "host/open/recorder.h"

#ifdef _WIN32

bool vtgi_serial_link_open(vtgi_recorder *recorder, const char *path, vtgi_spec *spec, vtgx *device)
{
    (void)recorder, (void)path, (void)spec, (void)device;
    return false;
}

#else

#include <errno.h>
#include <stdio.h>
#include <string.h>

static void report(vtgi_recorder *recorder, int error)
{
    char *message = recorder->message;
    size_t size = sizeof recorder->message;
    if (!error || recorder->link.status)
        return;
    if (error == ETIMEDOUT)
        snprintf(message, size,
                 "timeout: %.200s has taken nothing for %ld seconds; check the cable, the power "
                 "and the flow control",
                 recorder->name, vtgi_serial_timeout(recorder->port));
    else if (error == EIO || error == ENXIO || error == ENODEV)
        snprintf(message, size, "%.200s has hung up or was unplugged", recorder->name);
    else
        snprintf(message, size, "cannot use %.200s: %s", recorder->name, strerror(error));
    recorder->link.cause = message;
    recorder->link.status = error == ETIMEDOUT ? VTGX_ERROR_TIMEOUT
                            : error == ENOMEM  ? VTGX_ERROR_MEMORY
                                               : VTGX_ERROR_IO;
}

/* Every use of the port begins by sending what is pending. */
static vtgi_serial *begin(vtgi_recorder *recorder)
{
    size_t count = recorder->batched;
    bool in_good_order = vtgi_serial_enter(recorder->port);
    recorder->batched = 0;
    if (count && !recorder->link.status) {
        if (in_good_order)
            vtgx_model_feed(recorder->model, recorder->batch, count);
        vtgi_serial_write(recorder->port, recorder->batch, count);
        if (in_good_order && recorder->on_progress)
            recorder->on_progress(vtgx_model_get_stats(recorder->model)->bytes);
    }
    return recorder->port;
}

static void end(vtgi_recorder *recorder, bool between_commands)
{
    vtgi_serial_leave(recorder->port, between_commands);
    report(recorder, vtgi_serial_error(recorder->port));
}

static void send_batch(vtgi_recorder *recorder)
{
    begin(recorder);
    end(recorder, false);
}

static int receive_byte(vtgx_link *link, unsigned milliseconds)
{
    vtgi_recorder *recorder = (vtgi_recorder *)link;
    vtgi_serial_listen(recorder->port);
    bool asking = recorder->batched > 0;
    vtgi_serial *port = begin(recorder);
    /* The time allowed is the terminal's, and starts when it has the request. */
    if (asking && milliseconds)
        vtgi_serial_drain(port, 0);
    int byte = vtgi_serial_read(port, milliseconds);
    end(recorder, true);
    return byte;
}

static int wait_after_sending(vtgx_link *link, unsigned milliseconds)
{
    vtgi_recorder *recorder = (vtgi_recorder *)link;
    if (!vtgi_serial_can_pause(recorder->port))
        return 0;
    vtgi_serial_drain(begin(recorder), milliseconds);
    vtgx_link *model = vtgx_model_get_link(recorder->model);
    model->pause(model, milliseconds);
    end(recorder, true);
    return 1;
}

static void flush(vtgx_link *link)
{
    vtgi_recorder *recorder = (vtgi_recorder *)link;
    vtgi_serial_drain(begin(recorder), 0);
    end(recorder, true);
}

static int receive_nothing(vtgx_link *link, unsigned milliseconds)
{
    (void)link, (void)milliseconds;
    return -1;
}

static void close_port(vtgi_recorder *recorder)
{
    vtgi_serial_close(recorder->port);
    recorder->port = NULL;
    recorder->sink = NULL;
    recorder->link.receive = receive_nothing;
    recorder->link.pause = NULL;
    recorder->link.flush = NULL;
}

bool vtgi_serial_link_open(vtgi_recorder *recorder, const char *path, vtgi_spec *spec, vtgx *device)
{
    static const vtgi_sink sink = {send_batch, close_port, close_port};
    int error;
    recorder->port = vtgi_serial_open(path, spec, device, &error);
    if (!recorder->port) {
        report(recorder, error);
        return error || vtgi_spec_refused(spec);
    }
    recorder->sink = &sink;
    recorder->console = vtgi_serial_is_console(recorder->port);
    recorder->link.receive = receive_byte;
    recorder->link.pause = wait_after_sending;
    recorder->link.flush = flush;
    /* Ctrl-C has to wait for a batch, so a batch is a tenth of a second on the line. */
    size_t batch = (size_t)vtgi_spec_baud(spec) / 100 + 1;
    if (vtgi_serial_can_pause(recorder->port) && batch < recorder->batch_limit)
        recorder->batch_limit = batch;
    report(recorder, vtgi_serial_error(recorder->port));
    return true;
}

#endif
