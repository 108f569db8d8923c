/* The jobs that run a stream or trace through a model: render and dump. */
#include <string.h>

#include "files.h"
#include "host/trace/trace.h"
#include "input.h"

typedef struct playback {
    const request *wanted;
    input in;
    vtgi_spec spec;
    vtgx_model *model;
    warning_log warnings;
    vtgi_output listing;
} playback;

static int open_model(playback *p, const char *device)
{
    char name[VTGI_MESSAGE_SIZE];
    int status = parse_device(p->wanted, device, name, &p->spec);
    if (status)
        return status;
    if (!p->spec.device->model)
        return usage_error("%s has no stream to read; -d names the board that the stream is for",
                           p->spec.device->name);
    p->model = vtgx_model_open(name);
    const char *message = vtgx_model_error_message(p->model);
    if (vtgx_model_error(p->model) == VTGX_ERROR_ARGUMENT)
        return usage_error("%s: %s", p->spec.device->name, message);
    return vtgx_model_error(p->model) ? failure("%s", message) : EXIT_DONE;
}

/* The model reads the header's options for itself. */
static int open_traced_model(playback *p)
{
    char device[VTGI_TRACE_DEVICE_SIZE];
    vtgi_trace_identify(p->in.bytes, p->in.size, device);
    device[strcspn(device, ":")] = '\0';
    if (!*device)
        return usage_error("-d DEVICE must say which device %s is for", p->in.name);
    return open_model(p, device);
}

static int start(playback *p, const request *wanted)
{
    *p = (playback){.wanted = wanted};
    int status = wanted->device ? open_model(p, wanted->device) : EXIT_DONE;
    if (!status)
        status = open_input(&p->in, wanted->input);
    if (!status && !wanted->device)
        status = open_traced_model(p);
    if (status)
        return status;
    p->warnings.name = p->in.name;
    vtgx_model_on_warning(p->model, log_warning, &p->warnings);
    return identify_stream(&p->in, p->spec.device);
}

static int play(playback *p)
{
    int status = EXIT_DONE;
    while (!status && p->in.size && vtgx_model_feed(p->model, p->in.bytes, p->in.size) == VTGX_OK) {
        if (p->listing.error)
            return EXIT_DONE; /* close_output() says so */
        status = next_chunk(&p->in);
    }
    if (!status && vtgx_model_finish(p->model) != VTGX_OK) {
        vtgi_output_flush(&p->listing);
        status = failure("%s: %s", p->in.name, vtgx_model_error_message(p->model));
    }
    close_warning_log(&p->warnings);
    return status;
}

static int stop(playback *p, int status)
{
    if (!status && p->wanted->stats)
        print_stats(p->model, &p->spec);
    vtgx_model_close(p->model);
    close_input(&p->in);
    return status;
}

static int save_page(playback *p)
{
    const request *wanted = p->wanted;
    const vtgx_image *picture = vtgx_model_get_page(p->model);
    int pages = vtgx_model_get_stats(p->model)->pages;
    if (vtgx_model_error(p->model))
        return failure("%s: %s", p->in.name, vtgx_model_error_message(p->model));
    if (!picture)
        return missing_page(p->in.name, wanted->page, pages);
    if (!pages)
        note("%s leaves the screen of %s blank", p->in.name, p->spec.device->name);
    if (!wanted->page)
        note_pages(p->in.name, pages);
    int status = save_png(picture, wanted->output, wanted->scale);
    return status ? status : save_hardcopy(picture, wanted->hardcopy);
}

int run_render(const request *wanted)
{
    playback p;
    int status = start(&p, wanted);
    if (!status)
        status = check_writable(wanted->hardcopy);
    if (!status) {
        vtgx_model_select_page(p.model, (int)wanted->page);
        status = play(&p);
    }
    return stop(&p, status ? status : save_page(&p));
}

static void list_line(void *listing, const char *line)
{
    vtgi_output_write(listing, line, strlen(line));
    vtgi_output_write(listing, "\n", 1);
}

/* On a terminal each warning then stands beside the line that it is about. */
static void warn_in_listing(void *user, const char *line)
{
    playback *p = user;
    vtgi_output_flush(&p->listing);
    log_warning(&p->warnings, line);
}

int run_dump(const request *wanted)
{
    const char *path = wanted->output ? wanted->output : "-";
    playback p;
    int status = start(&p, wanted);
    if (!status) {
        open_output(&p.listing, path);
        p.warnings.unlimited = true;
        vtgx_model_on_warning(p.model, warn_in_listing, &p);
        vtgx_model_on_listing(p.model, list_line, &p.listing);
        status = close_output(&p.listing, path, play(&p));
    }
    return stop(&p, status);
}
