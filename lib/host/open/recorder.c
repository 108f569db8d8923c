#include "host/open/recorder.h"

#include <stdlib.h>
#include <string.h>

void vtgi_recorder_catch_up(vtgi_recorder *recorder)
{
    if (recorder->batched && recorder->sink && !recorder->link.status)
        recorder->sink->send_batch(recorder);
    recorder->batched = 0;
}

static void send_byte(vtgx_link *link, uint8_t byte)
{
    vtgi_recorder *recorder = (vtgi_recorder *)link;
    recorder->batch[recorder->batched++] = byte;
    if (recorder->batched >= recorder->batch_limit)
        vtgi_recorder_catch_up(recorder);
}

static char *name_output(const vtgi_target *target)
{
    const char *name = target->path ? target->path : target->writer ? "the output" : "to memory";
    if (!strcmp(name, "-"))
        name = "standard output";
    size_t size = strlen(name) + 1;
    char *copy = malloc(size);
    return copy ? memcpy(copy, name, size) : NULL;
}

void vtgi_recorder_open(vtgi_recorder *recorder, const vtgi_target *target, vtgi_spec *spec,
                        vtgx_model *model, vtgx *device)
{
    recorder->link = (vtgx_link){.send = send_byte};
    recorder->model = model;
    recorder->device = device;
    recorder->batch_limit = sizeof recorder->batch;
    recorder->name = name_output(target);
    if (!recorder->name) {
        recorder->link.status = VTGX_ERROR_MEMORY;
        recorder->link.cause = "out of memory";
    } else if (target->link) {
        vtgi_own_link_open(recorder, target->link, spec);
    } else if (!target->path || spec->device->output != VTGI_OUTPUT_BYTES ||
               !vtgi_serial_link_open(recorder, target->path, spec)) {
        vtgi_file_link_open(recorder, target, spec);
    }
}

void vtgi_recorder_end(vtgi_recorder *recorder)
{
    vtgi_recorder_catch_up(recorder);
    if (recorder->sink && recorder->sink->end)
        recorder->sink->end(recorder);
}

void vtgi_recorder_commit(vtgi_recorder *recorder)
{
    if (recorder->sink && recorder->sink->commit && !recorder->link.status)
        recorder->sink->commit(recorder);
}

void vtgi_recorder_release(vtgi_recorder *recorder)
{
    if (recorder->sink && recorder->sink->release)
        recorder->sink->release(recorder);
    free(recorder->name);
    recorder->sink = NULL;
    recorder->name = NULL;
}
