/*
 * The recorder's hooks for a live terminal, which answers for itself. The model only watches, and
 * tells where a command ends. Batches end there too, so that Ctrl-C finds the terminal ready for
 * the bytes that bring it back to text.
 */
#include "host/open/recorder.h"

#ifdef _WIN32

bool vtgi_serial_link_open(vtgi_recorder *recorder, const char *path, vtgi_spec *spec)
{
    (void)recorder, (void)path, (void)spec;
    return false;
}

#else

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "host/model/model.h"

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

/* Shows the model the rest of the batch, and asks how to end after that. False in mid-command. */
static bool find_ending(vtgi_recorder *recorder, vtgi_ending *ending)
{
    vtgx_model *model = recorder->model;
    int count = 0;
    if (model && recorder->batched > recorder->watched)
        vtgx_model_feed(model, recorder->batch + recorder->watched,
                        recorder->batched - recorder->watched);
    recorder->watched = recorder->batched;
    if (model && model->state && model->type->wind_up)
        count = model->type->wind_up(model->state, ending->bytes);
    ending->count = count > 0 ? (size_t)count : 0;
    return count >= 0;
}

/* Every use of the port begins by sending the batch. False if the port is no longer ours. */
static bool begin(vtgi_recorder *recorder)
{
    vtgi_ending ending;
    size_t count = recorder->link.status ? 0 : recorder->batched;
    recorder->mid_command = !find_ending(recorder, &ending);
    recorder->batched = recorder->watched = 0;
    if (!recorder->port || !vtgi_serial_enter(recorder->port))
        return false;
    vtgi_serial_send(recorder->port, recorder->batch, count, &ending);
    recorder->sent += count;
    if (count && recorder->on_progress)
        recorder->on_progress(recorder->progress_user, recorder->sent);
    return true;
}

/* The program may now sleep, so the port is left even if a command is incomplete. */
static void end(vtgi_recorder *recorder)
{
    vtgi_serial_leave(recorder->port);
    report(recorder, vtgi_serial_error(recorder->port));
}

static void send_batch(vtgi_recorder *recorder)
{
    if (begin(recorder))
        end(recorder);
}

static void send_byte(vtgx_link *link, uint8_t byte)
{
    vtgi_recorder *recorder = (vtgi_recorder *)link;
    vtgi_ending ending;
    recorder->batch[recorder->batched++] = byte;
    if (recorder->batched < recorder->batch_limit && !recorder->mid_command)
        return;
    if (find_ending(recorder, &ending))
        send_batch(recorder);
    /* A command that outgrows the batch keeps the port until it is complete. */
    else if (recorder->batched == sizeof recorder->batch && begin(recorder) &&
             vtgi_serial_error(recorder->port))
        end(recorder);
}

static int receive_byte(vtgx_link *link, unsigned milliseconds)
{
    vtgi_recorder *recorder = (vtgi_recorder *)link;
    bool asking = recorder->batched > 0;
    if (!recorder->port || !vtgi_serial_enter(recorder->port))
        return -1;
    vtgi_serial_listen(recorder->port);
    begin(recorder);
    /* The time allowed is the terminal's, and starts when it has the request. */
    if (asking && milliseconds)
        vtgi_serial_drain(recorder->port, 0);
    int byte = vtgi_serial_read(recorder->port, milliseconds);
    end(recorder);
    return byte;
}

static int wait_after_sending(vtgx_link *link, unsigned milliseconds)
{
    vtgi_recorder *recorder = (vtgi_recorder *)link;
    if (!recorder->port || !vtgi_serial_can_pause(recorder->port) || !begin(recorder))
        return 0;
    vtgi_serial_drain(recorder->port, milliseconds);
    if (recorder->model)
        recorder->model->link.pause(&recorder->model->link, milliseconds);
    end(recorder);
    return 1;
}

static void flush(vtgx_link *link)
{
    vtgi_recorder *recorder = (vtgi_recorder *)link;
    if (!begin(recorder))
        return;
    vtgi_serial_drain(recorder->port, 0);
    end(recorder);
}

static void close_port(vtgi_recorder *recorder)
{
    if (recorder->port)
        vtgi_serial_close(recorder->port);
    recorder->port = NULL;
}

/* The program has left the port open, but not in the middle of anything: the driver can close. */
static void finish_at_exit(void *user)
{
    vtgi_recorder *recorder = user;
    if (recorder->device->driver)
        vtgx_finish(recorder->device);
    close_port(recorder);
}

bool vtgi_serial_link_open(vtgi_recorder *recorder, const char *path, vtgi_spec *spec)
{
    static const vtgi_sink sink = {
        .is_board = true, .send_batch = send_batch, .end = close_port, .release = close_port};
    int error;
    recorder->port = vtgi_serial_open(path, spec, finish_at_exit, recorder, &error);
    if (!recorder->port) {
        report(recorder, error);
        return error || vtgi_spec_refused(spec);
    }
    recorder->sink = &sink;
    recorder->destination =
        vtgi_serial_is_console(recorder->port) ? VTGX_TO_CONSOLE : VTGX_TO_SERIAL_PORT;
    recorder->link.send = send_byte;
    recorder->link.receive = receive_byte;
    recorder->link.pause = wait_after_sending;
    recorder->link.flush = flush;
    /* Ctrl-C has to wait for a batch, so a batch is a tenth of a second on the line. */
    size_t batch = (size_t)vtgi_spec_baud(spec) / 100 + 1;
    recorder->batch_limit /= 2;
    if (vtgi_serial_can_pause(recorder->port) && batch < recorder->batch_limit)
        recorder->batch_limit = batch;
    end(recorder);
    return true;
}

#endif
