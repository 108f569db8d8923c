/* The job `draw`: opens the device, draws the input, and writes stream and pictures. */
#define _XOPEN_SOURCE 700

#include <unistd.h>

#include "drawing.h"
#include "files.h"
#include "host/open/rig.h"
#include "host/os/system.h"
#include "progress.h"

typedef struct target {
    char device[VTGI_MESSAGE_SIZE];
    vtgi_spec spec;
    const char *stream; /* where the device's own output goes */
    const char *png; /* the png device's file, which is written here to take --page and --scale */
    warning_log warnings;
} target;

static int choose_target(target *t, const request *wanted)
{
    *t = (target){.stream = VTGI_NULL_DEVICE};
    int status = parse_device(wanted, wanted->device, t->device, &t->spec);
    if (status)
        return status;
    const char *output = wanted->output;
    if (!output && !wanted->preview && !wanted->hardcopy && !wanted->stats) {
        if (isatty(STDOUT_FILENO))
            return usage_error("draw needs -o OUT or --preview OUT.png; -o - is this terminal");
        output = "-";
    }
    if (t->spec.device->output == VTGI_OUTPUT_PNG)
        t->png = output;
    else if (output)
        t->stream = output;
    if (wanted->scale && !t->png && !wanted->preview)
        return usage_error("--scale needs a PNG to act on, such as that of --preview");
    return EXIT_DONE;
}

static int open_device(drawing *d, const target *t)
{
    char message[2 * VTGI_MESSAGE_SIZE];
    d->g = vtgx_open(t->device, t->stream);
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
    nowhere.stream = VTGI_NULL_DEVICE;
    int status = open_input(&d.in, d.wanted->input);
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
static int offer_progress(const drawing *d, target *t, vtgi_recorder *recorder)
{
    if (!recorder->port || recorder->destination == VTGX_TO_CONSOLE || !isatty(STDERR_FILENO) ||
        d->kind == INPUT_BASIC)
        return EXIT_DONE;
    uint64_t total = 0;
    int status = can_read_again(&d->in) ? count_bytes(d, t, &total) : EXIT_DONE;
    start_progress(total, vtgi_spec_baud(&t->spec));
    recorder->on_progress = show_progress;
    return status;
}

static int prepare(drawing *d, target *t)
{
    const request *wanted = d->wanted;
    int status = open_input(&d->in, wanted->input);
    if (!status)
        status = identify_drawing(&d->in, &d->kind);
    if (!status && (check_writable(wanted->preview) || check_writable(wanted->hardcopy) ||
                    (d->kind == INPUT_BASIC && check_writable(t->png))))
        status = EXIT_FAILED;
    if (!status)
        status = open_device(d, t);
    if (status)
        return status;

    vtgi_rig *rig = vtgi_rig_of(d->g);
    t->warnings.name = t->spec.device->name;
    if (rig->model)
        vtgx_model_on_warning(rig->model, log_warning, &t->warnings);
    d->live = rig->recorder.port != NULL;
    d->stdout_taken = is_standard(t->stream) || is_standard(t->png) ||
                      is_standard(wanted->preview) || is_standard(wanted->hardcopy);
    return offer_progress(d, t, &rig->recorder);
}

/* Checked before the stream takes its place, so that a wrong --page spoils no file. */
static int check_program_page(drawing *d)
{
    int pages;
    if (d->kind != INPUT_BASIC || !d->wanted->page || vtgx_flush(d->g) ||
        vtgx_get_page(d->g, &pages))
        return EXIT_DONE;
    return missing_page(d->in.name, d->wanted->page, pages);
}

static int draw_and_finish(drawing *d, const target *t)
{
    int status = draw_input(d);
    if (!status)
        status = check_program_page(d);
    if (!status) {
        vtgx_flush(d->g);
        status = check_device(d);
    }
    /* Even after a failure, a terminal that has seen part of the stream must get its end. */
    bool seen =
        t->spec.device->output == VTGI_OUTPUT_BYTES && !vtgi_rig_of(d->g)->recorder.output.target;
    if (t->spec.device->output != VTGI_OUTPUT_PNG && (!status || seen))
        vtgx_finish(d->g);
    erase_progress();
    close_warning_log(&t->warnings);
    return status ? status : check_device(d);
}

static int save_pictures(drawing *d, const target *t)
{
    const request *wanted = d->wanted;
    int pages;
    if (!t->png && !wanted->preview && !wanted->hardcopy)
        return EXIT_DONE;
    const vtgx_image *picture = vtgx_get_page(d->g, &pages);
    if (!picture)
        return failure("%s: out of memory", d->in.name);
    if (!wanted->page)
        note_pages(d->in.name, d->kind == INPUT_BASIC ? pages : d->pages);
    if (save_png(picture, t->png, wanted->scale) ||
        save_png(picture, wanted->preview, wanted->scale))
        return EXIT_FAILED;
    if (d->printer && ftell(d->printer) > 0)
        return save_copy(d->printer, wanted->hardcopy);
    return save_hardcopy(picture, wanted->hardcopy);
}

static void print_drawing_stats(const drawing *d, target *t)
{
    const vtgx_info *info = vtgx_get_info(d->g);
    if (vtgx_get_model(d->g))
        print_stats(vtgx_get_model(d->g), &t->spec);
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
        status = save_pictures(&d, &t);
    if (!status && wanted->stats)
        print_drawing_stats(&d, &t);
    release_drawing(&d);
    return status;
}
