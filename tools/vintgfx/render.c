/* The jobs that run a stream or trace through a model: render and dump. */
#include <string.h>

#include "files.h"
#include "input.h"

typedef struct playback {
    const request *wanted;
    input in;
    chosen_device device;
    vtgx_model *model;
    warning_log warnings;
    vtgx_file *listing; /* NULL unless the job is dump */
} playback;

static int open_model(playback *p, const char *device)
{
    const vtgx_device *type = &p->device.type;
    int status = choose_device(p->wanted, device, &p->device);
    if (status)
        return status;
    if (type->output != VTGX_OUTPUT_BYTES && type->output != VTGX_OUTPUT_PORTS)
        return usage_error("%s has no stream to read; -d names the board that the stream is for",
                           type->name);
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

static int start(playback *p, const request *wanted)
{
    *p = (playback){.wanted = wanted};
    int status = wanted->device ? open_model(p, wanted->device) : EXIT_DONE;
    if (!status)
        status = open_input(&p->in, wanted->input, wanted->device ? is_any_length : NULL);
    if (!status && !wanted->device)
        status = open_traced_model(p);
    if (status)
        return status;
    p->warnings.name = p->in.name;
    vtgx_model_on_warning(p->model, log_warning, &p->warnings);
    return identify_stream(&p->in, &p->device.type);
}

static int play(playback *p)
{
    int status = EXIT_DONE;
    while (!status && p->in.size && vtgx_model_feed(p->model, p->in.bytes, p->in.size) == VTGX_OK) {
        if (p->listing && vtgx_file_flush(p->listing) != VTGX_OK)
            return EXIT_DONE; /* closing it says so */
        status = next_chunk(&p->in);
    }
    if (!status && vtgx_model_finish(p->model) != VTGX_OK) {
        vtgx_file_flush(p->listing);
        status = failure("%s: %s", p->in.name, vtgx_model_error_message(p->model));
    }
    close_warning_log(&p->warnings);
    return status;
}

static int stop(playback *p, int status)
{
    if (!status && p->wanted->stats)
        print_stats(p->model, &p->device);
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
        note("%s leaves the screen of %s blank", p->in.name, p->device.type.name);
    if (!wanted->page)
        note_pages(p->in.name, pages);
    staging staged = {0};
    int status = stage_png(&staged, picture, wanted->output, wanted->scale);
    return settle(&staged, status ? status : save_hardcopy(picture, wanted->hardcopy));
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
    vtgx_file_write(listing, line, strlen(line));
    vtgx_file_write(listing, "\n", 1);
}

/* On a terminal each warning then stands beside the line that it is about. */
static void warn_in_listing(void *user, const char *line)
{
    playback *p = user;
    vtgx_file_flush(p->listing);
    log_warning(&p->warnings, line);
}

static int list(playback *p, const char *path)
{
    p->listing = vtgx_file_open(path);
    if (!p->listing)
        return cannot_write(path);
    p->warnings.unlimited = true;
    vtgx_model_on_warning(p->model, warn_in_listing, p);
    vtgx_model_on_listing(p->model, list_line, p->listing);
    return settle(&(staging){.count = 1, .files = {p->listing}, .paths = {path}}, play(p));
}

int run_dump(const request *wanted)
{
    playback p;
    int status = start(&p, wanted);
    return stop(&p, status ? status : list(&p, wanted->output ? wanted->output : "-"));
}
