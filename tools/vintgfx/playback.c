#include "playback.h"

#include <string.h>

int open_model(playback *p, const char *device)
{
    const vtgx_device *type = &p->device.type;
    int status = choose_device(p->wanted, device, &p->device);
    if (status)
        return status;
    if (type->output != VTGX_OUTPUT_BYTES && type->output != VTGX_OUTPUT_PORTS)
        return usage_error("%s has no stream to read; -d names the board that the stream is for",
                           type->name);
    if (p->wanted->job == JOB_VIEW && add_window(p->wanted, &p->device) != EXIT_DONE)
        return EXIT_USAGE;
    p->model = vtgx_model_open(p->device.name);
    const char *message = vtgx_model_error_message(p->model);
    if (vtgx_model_error(p->model) == VTGX_ERROR_ARGUMENT)
        return usage_error("%s: %s", type->name, message);
    return vtgx_model_error(p->model) ? failure("%s", message) : EXIT_DONE;
}

/* The model reads the header's options for itself. */
static int open_traced_model(playback *p)
{
    char device[MESSAGE_SIZE];
    vtgx_trace_identify(p->in.bytes, p->in.size, device, sizeof device);
    device[strcspn(device, ":")] = '\0';
    if (!*device)
        return usage_error("-d DEVICE must say which device %s is for", p->in.name);
    return open_model(p, device);
}

static bool is_any_length(const input *in)
{
    (void)in;
    return true;
}

static bool is_whole_header(const input *in)
{
    char device[MESSAGE_SIZE];
    vtgx_trace_identify(in->bytes, in->size, device, sizeof device);
    return *device && memchr(in->bytes, '\n', in->size);
}

int accept_stream(playback *p)
{
    p->warnings.name = p->in.name;
    vtgx_model_on_warning(p->model, log_warning, &p->warnings);
    return identify_stream(&p->in, &p->device.type);
}

int start_playback(playback *p)
{
    const request *wanted = p->wanted;
    int status = wanted->device ? open_model(p, wanted->device) : EXIT_DONE;
    if (!status)
        status =
            open_input(&p->in, wanted->input, wanted->device ? is_any_length : is_whole_header);
    if (!status && !wanted->device)
        status = open_traced_model(p);
    return status ? status : accept_stream(p);
}

int playback_failure(const playback *p)
{
    const char *message = vtgx_model_error_message(p->model);
    if (vtgx_model_error(p->model) == VTGX_ERROR_IO)
        return failure("%s", message);
    return failure("%s: %s", p->in.name, message);
}

int stop_playback(playback *p, int status)
{
    if (!status && p->wanted->stats)
        print_stats(p->model, &p->device);
    vtgx_model_close(p->model);
    close_input(&p->in);
    return status;
}
