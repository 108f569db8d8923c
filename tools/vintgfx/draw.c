/* The job `draw`: opens the device, draws the input, and writes stream and pictures. */
#define _XOPEN_SOURCE 700

#include <unistd.h>
#include <vintgfx/pages.h>

#include "drawing.h"
#include "files.h"
#include "progress.h"
#include "recording.h"
#include "system.h"

typedef struct target {
    chosen_device device;
    const char *stream; /* where the device's own output goes */
    const char *png; /* the png device's file, which is written here to take --page and --scale */
    warning_log warnings;
    recording pages;
} target;

static int choose_target(target *t, const request *wanted)
{
    *t = (target){.stream = NULL_DEVICE};
    int status = choose_device(wanted, wanted->device, &t->device);
    if (status)
        return status;
    const char *output = wanted->output;
    if (!output && !wanted->preview && !wanted->hardcopy && !wanted->stats &&
        !t->device.has_window && !records_pages(wanted)) {
        if (isatty(STDOUT_FILENO))
            return usage_error("draw needs -o OUT or --preview OUT.png; -o - is this terminal");
        output = "-";
    }
    if (t->device.type.output == VTGX_OUTPUT_PNG)
        t->png = output;
    else if (output)
        t->stream = output;
    if (wanted->scale && !t->png && !wanted->preview && !records_pages(wanted))
        return usage_error("--scale needs a PNG to act on, such as that of --preview");
    return EXIT_DONE;
}

static int open_device(drawing *d, const target *t)
{
    char message[2 * MESSAGE_SIZE];
    d->g = vtgx_open(t->device.name, t->stream);
    vtgx_error_message(d->g, message, sizeof message);
    if (vtgx_error(d->g) == VTGX_ERROR_ARGUMENT)
        return usage_error("%s", message);
    return vtgx_error(d->g) ? failure("%s", message) : EXIT_DONE;
}

static void release_drawing(drawing *d)
{
    if (d->g)
        vtgx_discard(d->g);
    if (d->printer)
        fclose(d->printer);
    close_input(&d->in);
}

/* Draws once into nothing. It takes a moment, where the line will take minutes. */
static int count_bytes(const drawing *real, const target *t, uint64_t *bytes)
{
    drawing d = {.wanted = real->wanted, .kind = real->kind, .rehearsal = true};
    target nowhere = *t;
    nowhere.stream = NULL_DEVICE;
    int status = open_input(&d.in, d.wanted->input, NULL);
    if (!status)
        status = open_device(&d, &nowhere);
    if (!status)
        status = draw_input(&d);
    if (!status && vtgx_finish(d.g) == VTGX_OK)
        *bytes = vtgx_model_get_stats(vtgx_get_model(d.g))->bytes;
    release_drawing(&d);
    return status;
}

/* A BASIC program has the terminal for its own PRINT and INPUT. */
static int offer_progress(const drawing *d, const target *t)
{
    if (vtgx_get_destination(d->g) != VTGX_TO_SERIAL_PORT || !isatty(STDERR_FILENO) ||
        d->kind == INPUT_BASIC)
        return EXIT_DONE;
    uint64_t total = 0;
    bool can_rehearse = can_read_again(&d->in) && !t->device.has_window;
    int status = can_rehearse ? count_bytes(d, t, &total) : EXIT_DONE;
    start_progress(total, t->device.baud);
    vtgx_on_progress(d->g, show_progress, NULL);
    return status;
}

static int prepare(drawing *d, target *t)
{
    const request *wanted = d->wanted;
    int status = open_input(&d->in, wanted->input, can_be_drawn_as_it_comes);
    if (!status && wanted->force)
        d->kind = INPUT_TEKTRONIX;
    else if (!status)
        status = identify_drawing(&d->in, &d->kind);
    if (!status && (check_writable(wanted->preview) || check_writable(wanted->hardcopy) ||
                    check_writable(t->png)))
        status = EXIT_FAILED;
    if (!status)
        status = open_device(d, t);
    if (status)
        return status;

    const vtgx_device *type = &t->device.type;
    check_ending(t->stream, type->name,
                 type->output == VTGX_OUTPUT_DOCUMENT ? "the device's own format"
                                                      : "what the board is sent");
    vtgx_hold_output(d->g);
    t->warnings.name = type->name;
    if (vtgx_get_model(d->g))
        vtgx_model_on_warning(vtgx_get_model(d->g), log_warning, &t->warnings);
    d->has_window = t->device.has_window;
    d->live = vtgx_get_destination(d->g) != VTGX_TO_STORAGE || t->device.has_window;
    d->stdout_taken = is_standard(t->stream) || is_standard(t->png) ||
                      is_standard(wanted->preview) || is_standard(wanted->hardcopy) ||
                      is_standard(wanted->animate);
    record_context(&t->pages, wanted, d->g);
    if (vtgx_error(d->g))
        return check_device(d);
    return offer_progress(d, t);
}

/* The png device's picture is written here, not by the library. */
static bool needs_finishing(const drawing *d, const target *t)
{
    return t->device.type.output != VTGX_OUTPUT_PNG || t->device.has_window ||
           records_pages(d->wanted);
}

static int draw_and_finish(drawing *d, const target *t)
{
    int status = draw_input(d);
    if (!status) {
        vtgx_flush(d->g);
        status = check_device(d);
    }
    /* Even after a failure, a terminal that has seen part of the stream must get its end. */
    if (t->device.type.output == VTGX_OUTPUT_BYTES || (needs_finishing(d, t) && !status))
        vtgx_finish(d->g);
    erase_progress();
    close_warning_log(&t->warnings);
    if (!status)
        status = t->pages.status;
    return status ? status : check_device(d);
}

static int stage_pictures(drawing *d, const target *t, staging *staged)
{
    const request *wanted = d->wanted;
    if (!t->png && !wanted->preview && !wanted->hardcopy && !wanted->page)
        return EXIT_DONE;
    int pages;
    const vtgx_image *picture = vtgx_get_page(d->g, &pages);
    if (vtgx_error(d->g))
        return check_device(d);
    if (!picture)
        return missing_page(d->in.name, wanted->page, pages);
    if (!wanted->page && !records_pages(wanted))
        note_pages(d->in.name, d->kind == INPUT_BASIC ? pages : d->pages);
    if (stage_png(staged, picture, t->png, wanted->scale) ||
        stage_png(staged, picture, wanted->preview, wanted->scale))
        return EXIT_FAILED;
    if (d->printer && ftell(d->printer) > 0)
        return stage_copy(staged, d->printer, wanted->hardcopy);
    return stage_hardcopy(staged, picture, wanted->hardcopy);
}

/* No old file is replaced until every new one is complete. */
static int write_outputs(drawing *d, const target *t)
{
    staging staged = {0};
    int status = stage_pictures(d, t, &staged);
    if (!status)
        status = write_pages(&t->pages);
    if (!status && needs_finishing(d, t)) {
        vtgx_commit_output(d->g);
        status = check_device(d);
    }
    return settle(&staged, status);
}

static void print_drawing_stats(const drawing *d, const target *t)
{
    const vtgx_info *info = vtgx_get_info(d->g);
    if (vtgx_get_model(d->g))
        print_stats(vtgx_get_model(d->g), &t->device);
    else
        fprintf(stderr, "%s: %dx%d pixels, %d colours\n", info->name, info->width, info->height,
                info->colors);
}

int run_draw(const request *wanted)
{
    drawing d = {.wanted = wanted};
    target t;
    int status = choose_target(&t, wanted);
    if (!status)
        status = prepare(&d, &t);
    if (!status)
        status = draw_and_finish(&d, &t);
    if (!status)
        status = write_outputs(&d, &t);
    if (!status && wanted->stats)
        print_drawing_stats(&d, &t);
    release_drawing(&d);
    release_recording(&t.pages);
    return status || !d.partial ? status : EXIT_FAILED;
}
