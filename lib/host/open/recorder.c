#include "host/open/recorder.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static vtgi_recorder *recorder_of(vtgx_link *link)
{
    return (vtgi_recorder *)link;
}

static vtgx_link *board_of(vtgx_link *link)
{
    return vtgx_model_get_link(recorder_of(link)->model);
}

static void take_over_failure(vtgi_recorder *recorder)
{
    vtgx_link *link = &recorder->link;
    if (link->status)
        return;
    if (recorder->output.error) {
        link->status = (uint8_t)vtgi_output_status(&recorder->output);
        snprintf(recorder->message, sizeof recorder->message, "cannot write %.400s: %s",
                 recorder->name, strerror(recorder->output.error));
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
    board_of(link)->write(board_of(link), address, value);
    record(link, &(vtgi_access){VTGI_ACCESS_WRITE, (uint16_t)address, value, 0});
}

static uint8_t read_port(vtgx_link *link, unsigned address)
{
    uint8_t value = board_of(link)->read(board_of(link), address);
    record(link, &(vtgi_access){VTGI_ACCESS_READ, (uint16_t)address, value, 0});
    return value;
}

static void poll_port(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    board_of(link)->poll(board_of(link), address, mask, wanted);
    record(link, &(vtgi_access){VTGI_ACCESS_POLL, (uint16_t)address, wanted, mask});
}

static void write_batch(vtgi_recorder *recorder)
{
    vtgx_model_feed(recorder->model, recorder->batch, recorder->batched);
    vtgi_output_write(&recorder->output, recorder->batch, recorder->batched);
    take_over_failure(recorder);
}

void vtgi_recorder_catch_up(vtgi_recorder *recorder)
{
    if (recorder->batched && recorder->sink && !recorder->link.status)
        recorder->sink->send_batch(recorder);
    recorder->batched = 0;
}

static void send_byte(vtgx_link *link, uint8_t byte)
{
    vtgi_recorder *recorder = recorder_of(link);
    recorder->batch[recorder->batched++] = byte;
    if (recorder->batched >= recorder->batch_limit)
        vtgi_recorder_catch_up(recorder);
}

static int receive_byte(vtgx_link *link, unsigned milliseconds)
{
    vtgi_recorder_catch_up(recorder_of(link));
    return link->status ? -1 : board_of(link)->receive(board_of(link), milliseconds);
}

static void flush(vtgx_link *link)
{
    vtgi_recorder *recorder = recorder_of(link);
    vtgi_recorder_catch_up(recorder);
    if (!link->status)
        vtgi_output_flush(&recorder->output);
    take_over_failure(recorder);
}

static char *name_output(const char *path)
{
    const char *name = path ? path : "to memory";
    if (!strcmp(name, "-"))
        name = "standard output";
    size_t size = strlen(name) + 1;
    char *copy = malloc(size);
    return copy ? memcpy(copy, name, size) : NULL;
}

static void commit_file(vtgi_recorder *recorder)
{
    if (recorder->link.status)
        return;
    vtgi_trace_end(&recorder->trace);
    vtgi_output_commit(&recorder->output);
    take_over_failure(recorder);
}

static void release_file(vtgi_recorder *recorder)
{
    vtgi_output_release(&recorder->output);
}

static void open_file(vtgi_recorder *recorder, const char *path, const vtgi_spec *spec)
{
    static const vtgi_sink file = {write_batch, commit_file, release_file};
    recorder->sink = &file;
    vtgi_output_open(&recorder->output, path);
    if (spec->device->output == VTGI_OUTPUT_PORTS) {
        char device[VTGI_SPEC_SIZE];
        vtgi_spec_describe(spec, device);
        vtgi_trace_begin(&recorder->trace, &recorder->output, device,
                         vtgi_spec_has(spec, "binary"));
    }
    take_over_failure(recorder);
}

void vtgi_recorder_open(vtgi_recorder *recorder, const char *path, vtgi_spec *spec,
                        vtgx_model *model, vtgx *device)
{
    recorder->link = (vtgx_link){.write = write_port,
                                 .read = read_port,
                                 .poll = poll_port,
                                 .send = send_byte,
                                 .receive = receive_byte,
                                 .flush = flush};
    recorder->model = model;
    recorder->batch_limit = sizeof recorder->batch;
    recorder->name = name_output(path);
    if (!recorder->name) {
        recorder->link.status = VTGX_ERROR_MEMORY;
        recorder->link.cause = "out of memory";
    } else if (!path || spec->device->output != VTGI_OUTPUT_BYTES ||
               !vtgi_serial_link_open(recorder, path, spec, device)) {
        open_file(recorder, path, spec);
    }
}

void vtgi_recorder_commit(vtgi_recorder *recorder)
{
    vtgi_recorder_catch_up(recorder);
    recorder->sink->commit(recorder);
}

void vtgi_recorder_release(vtgi_recorder *recorder)
{
    if (recorder->sink)
        recorder->sink->release(recorder);
    free(recorder->name);
    recorder->sink = NULL;
    recorder->name = NULL;
}
