/* Plays a port trace into a model. */
#include <string.h>

#include "host/model/model.h"

static bool has_run(const vtgx_model *model)
{
    return model->stats.writes || model->stats.reads || model->stats.polls;
}

/* The board is wired as the header says, except where the caller has said otherwise. */
static void adopt_options(vtgx_model *model, const vtgi_spec *header)
{
    char given[VTGI_SPEC_SIZE], merged[2 * VTGI_SPEC_SIZE];
    vtgi_spec_describe(&model->spec, given);
    vtgi_spec_describe(header, merged);
    const char *options = strchr(given, ':');
    if (options)
        vtgi_append(merged, sizeof merged, ",%s", options + 1);
    vtgi_spec_parse(&model->spec, merged);
    if (!vtgi_spec_refused(&model->spec))
        vtgi_model_start(model);
}

static void take_header(vtgi_trace_reader *reader, const char *device)
{
    vtgx_model *model = reader->user;
    vtgi_spec header;
    if (!vtgi_spec_parse(&header, device)) {
        vtgi_trace_refuse(reader, "in the header, %s", header.refusal);
    } else if (header.device != model->spec.device) {
        vtgi_trace_refuse(reader, "this is a trace for %s, not for %s", header.device->name,
                          model->spec.device->name);
    } else if (!has_run(model)) {
        char described[VTGI_SPEC_SIZE];
        vtgi_spec_describe(&header, described);
        if (strchr(described, ':'))
            adopt_options(model, &header);
        if (vtgi_spec_refused(&model->spec)) {
            model->status = VTGX_OK; /* the fault is the trace's, not the caller's */
            vtgi_trace_refuse(reader, "in the header, %s", model->spec.refusal);
        }
    }
}

static void take_access(vtgi_trace_reader *reader, const vtgi_access *recorded)
{
    vtgx_model *model = reader->user;
    vtgi_access access = *recorded;
    model->position = reader->position;
    if (!model->status && !vtgi_model_run(model, &access))
        vtgi_model_warn(model, "this poll would never end on the board");
}

void vtgi_model_feed_trace(vtgx_model *model, const uint8_t *bytes, size_t count)
{
    model->reads_trace = true;
    model->trace.on_header = take_header;
    model->trace.on_access = take_access;
    model->trace.user = model;
    if (!vtgi_trace_feed(&model->trace, bytes, count))
        vtgi_model_fail(model, VTGX_ERROR_FORMAT, "%s", model->trace.refusal);
}

void vtgi_model_finish_trace(vtgx_model *model)
{
    if (!vtgi_trace_finish(&model->trace))
        vtgi_model_fail(model, VTGX_ERROR_FORMAT, "%s", model->trace.refusal);
    else if (!model->trace.begun)
        vtgi_model_fail(model, VTGX_ERROR_FORMAT, "the trace is empty");
}
