/* The jobs that run a stream or trace through a model: render and dump. */
#include <string.h>

#include "files.h"
#include "playback.h"
#include "recording.h"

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
        status = playback_failure(p);
    }
    close_warning_log(&p->warnings);
    return status;
}

static int stage_pictures(playback *p, staging *staged)
{
    const request *wanted = p->wanted;
    const vtgx_image *picture = vtgx_model_get_page(p->model);
    int pages = vtgx_model_get_stats(p->model)->pages;
    if (vtgx_model_error(p->model))
        return playback_failure(p);
    if (!picture)
        return missing_page(p->in.name, wanted->page, pages);
    if (!pages)
        note("%s leaves the screen of %s blank", p->in.name, p->device.type.name);
    if (!wanted->page && !records_pages(wanted))
        note_pages(p->in.name, pages);
    int status = stage_png(staged, picture, wanted->output, wanted->scale);
    return status ? status : stage_hardcopy(staged, picture, wanted->hardcopy);
}

/* No old file is replaced until every new one is complete. */
static int write_outputs(playback *p, const recording *pages)
{
    staging staged = {0};
    int status = stage_pictures(p, &staged);
    if (!status)
        status = write_pages(pages);
    if (!status && vtgx_model_commit_output(p->model) != VTGX_OK)
        status = playback_failure(p);
    return settle(&staged, status);
}

int run_render(const request *wanted)
{
    playback p = {.wanted = wanted};
    recording pages = {0};
    int status = start_playback(&p);
    if (!status && (check_writable(wanted->hardcopy) || check_writable(wanted->output)))
        status = EXIT_FAILED;
    if (!status) {
        vtgx_model_select_page(p.model, (int)wanted->page);
        vtgx_model_hold_output(p.model);
        record_model(&pages, wanted, p.model);
        status = play(&p);
    }
    if (!status)
        status = pages.status;
    if (!status)
        status = write_outputs(&p, &pages);
    release_recording(&pages);
    return stop_playback(&p, status);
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
    playback p = {.wanted = wanted};
    int status = start_playback(&p);
    return stop_playback(&p, status ? status : list(&p, wanted->output ? wanted->output : "-"));
}
