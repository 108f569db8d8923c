/* The recorder's hooks for a file, a pipe, a writer or memory. The model gives the answers. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "host/open/recorder.h"

enum {
    FLOATING_BUS = 0xFF
};

static vtgi_recorder *recorder_of(vtgx_link *link)
{
    return (vtgi_recorder *)link;
}

/* NULL for a device without a model. */
static vtgx_link *board_of(vtgx_link *link)
{
    vtgx_model *model = recorder_of(link)->model;
    return model ? vtgx_model_get_link(model) : NULL;
}

static void take_over_failure(vtgi_recorder *recorder)
{
    vtgx_link *link = &recorder->link;
    int error = recorder->output.error;
    if (link->status)
        return;
    if (error) {
        link->status = (uint8_t)vtgi_output_status(&recorder->output);
        snprintf(recorder->message, sizeof recorder->message, "cannot write %.400s: %s",
                 recorder->name,
                 error == ENODEV ? "no such port; is it plugged in?" : strerror(error));
        link->cause = recorder->message;
    } else if (recorder->model) {
        link->status = board_of(link)->status;
        link->cause = board_of(link)->cause;
    }
}

static void record(vtgx_link *link, const vtgi_access *access)
{
    if (link->status)
        return;
    vtgi_trace_put(&recorder_of(link)->trace, access);
    take_over_failure(recorder_of(link));
}

static void write_port(vtgx_link *link, unsigned address, uint8_t value)
{
    vtgx_link *board = board_of(link);
    if (board)
        board->write(board, address, value);
    record(link, &(vtgi_access){VTGI_ACCESS_WRITE, (uint16_t)address, value, 0});
}

static uint8_t read_port(vtgx_link *link, unsigned address)
{
    vtgx_link *board = board_of(link);
    uint8_t value = board ? board->read(board, address) : FLOATING_BUS;
    record(link, &(vtgi_access){VTGI_ACCESS_READ, (uint16_t)address, value, 0});
    return value;
}

static void poll_port(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    vtgx_link *board = board_of(link);
    if (board)
        board->poll(board, address, mask, wanted);
    record(link, &(vtgi_access){VTGI_ACCESS_POLL, (uint16_t)address, wanted, mask});
}

static void write_batch(vtgi_recorder *recorder)
{
    if (recorder->model)
        vtgx_model_feed(recorder->model, recorder->batch, recorder->batched);
    vtgi_output_write(&recorder->output, recorder->batch, recorder->batched);
    take_over_failure(recorder);
}

static int receive_byte(vtgx_link *link, unsigned milliseconds)
{
    vtgx_link *board = board_of(link);
    vtgi_recorder_catch_up(recorder_of(link));
    return link->status || !board ? -1 : board->receive(board, milliseconds);
}

static void flush(vtgx_link *link)
{
    vtgi_recorder *recorder = recorder_of(link);
    vtgi_recorder_catch_up(recorder);
    if (!link->status)
        vtgi_output_flush(&recorder->output);
    take_over_failure(recorder);
}

static void end(vtgi_recorder *recorder)
{
    if (!recorder->link.status)
        vtgi_trace_end(&recorder->trace);
    flush(&recorder->link);
}

static void commit(vtgi_recorder *recorder)
{
    vtgi_output_commit(&recorder->output);
    take_over_failure(recorder);
}

static void release(vtgi_recorder *recorder)
{
    vtgi_output_release(&recorder->output);
}

static void begin_trace(vtgi_recorder *recorder, const vtgi_spec *spec)
{
    char device[VTGI_SPEC_SIZE];
    vtgi_spec_describe(spec, device);
    vtgi_trace_begin(&recorder->trace, &recorder->output, device, vtgi_spec_has(spec, "binary"));
    recorder->link.write = write_port;
    recorder->link.read = read_port;
    recorder->link.poll = poll_port;
}

void vtgi_file_link_open(vtgi_recorder *recorder, const vtgi_target *target, const vtgi_spec *spec)
{
    static const vtgi_sink sink = {
        .send_batch = write_batch, .end = end, .commit = commit, .release = release};
    recorder->sink = &sink;
    recorder->link.receive = receive_byte;
    recorder->link.flush = flush;
    if (target->writer)
        vtgi_output_open_writer(&recorder->output, target->writer, target->user);
    else
        vtgi_output_open(&recorder->output, target->path);
    recorder->destination =
        vtgi_output_is_stream(&recorder->output) ? VTGX_TO_STREAM : VTGX_TO_STORAGE;
    if (spec->device->output == VTGI_OUTPUT_PORTS)
        begin_trace(recorder, spec);
    take_over_failure(recorder);
}
