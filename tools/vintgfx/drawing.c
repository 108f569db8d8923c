/* Hands each kind of input to the part of the library that reads it. */
#include "drawing.h"

#include <errno.h>
#include <string.h>
#include <vintgfx/basic_run.h>
#include <vintgfx/pages.h>
#include <vintgfx/tek_reader.h>

int check_device(const drawing *d)
{
    char message[2 * MESSAGE_SIZE];
    vtgx_status error = vtgx_error(d->g);
    vtgx_error_message(d->g, message, sizeof message);
    if (error == VTGX_ERROR_IO || error == VTGX_ERROR_TIMEOUT)
        return failure("%s", message);
    return error ? failure("%s: %s", d->in.name, message) : EXIT_DONE;
}

static int draw_tektronix(drawing *d)
{
    warning_log warnings = {.name = d->in.name};
    vtgx_tek_reader *reader = vtgx_tek_reader_open(d->g);
    if (!d->rehearsal)
        vtgx_tek_reader_on_warning(reader, log_warning, &warnings);
    vtgx_tek_reader_select_page(reader, (int)d->wanted->page);
    if (d->wanted->force)
        vtgx_tek_reader_force(reader);
    int status = EXIT_DONE;
    while (!status && d->in.size && !vtgx_tek_reader_feed(reader, d->in.bytes, d->in.size)) {
        if (d->live && input_pauses(&d->in)) {
            vtgx_tek_reader_flush(reader);
            vtgx_flush(d->g);
        }
        status = next_chunk(&d->in);
    }
    vtgx_status result = status ? VTGX_OK : vtgx_tek_reader_finish(reader);
    bool is_refused = result == VTGX_ERROR_FORMAT;
    if (result)
        status = vtgx_error(d->g)
                     ? check_device(d)
                     : failure("%s: %s%s", d->in.name, vtgx_tek_reader_error_message(reader),
                               is_refused ? "; --force reads it anyway" : "");
    close_warning_log(&warnings);
    d->pages = vtgx_tek_reader_pages(reader);
    vtgx_tek_reader_close(reader);
    return status;
}

/* A picture is worth keeping unless the device or its output is what failed. */
static int program_failed(drawing *d, const vtgx_interpreter *basic, vtgx_status result)
{
    if (vtgx_error(d->g) == VTGX_ERROR_ARGUMENT || vtgx_error(d->g) == VTGX_ERROR_UNSUPPORTED)
        vtgx_clear_error(d->g);
    bool has_picture = result != VTGX_ERROR_IO && !vtgx_error(d->g);
    d->partial = has_picture && d->wanted->partial;
    failure("%s: %s%s%s", d->in.name, vtgx_interpreter_error_message(basic),
            vtgx_interpreter_out_of_steps(basic) ? "; see --steps, or end the program with END"
                                                 : "",
            has_picture && !d->partial ? "; --partial writes what was drawn" : "");
    return d->partial ? EXIT_DONE : EXIT_FAILED;
}

static int run_program(drawing *d, vtgx_interpreter *basic)
{
    vtgx_interpreter_input(basic, stdin);
    vtgx_interpreter_output(basic, d->stdout_taken ? stderr : stdout);
    vtgx_interpreter_hardcopy(basic, d->printer);
    vtgx_interpreter_seed(basic, (uint32_t)d->wanted->seed);
    vtgx_interpreter_keys(basic, d->has_window);
    vtgx_interpreter_live(basic, d->live);
    if (d->wanted->steps >= 0)
        vtgx_interpreter_step_limit(basic, (uint64_t)d->wanted->steps);
    else if (d->has_window)
        vtgx_interpreter_step_limit(basic, 0); /* closing the window ends an endless program */

    vtgx_status result = vtgx_interpreter_run(basic, d->in.bytes, d->in.size);
    fflush(stdout);
    if (result)
        return program_failed(d, basic, result);
    if (*vtgx_interpreter_note(basic))
        note("%s: %s", d->in.name, vtgx_interpreter_note(basic));
    return EXIT_DONE;
}

/* A program cannot be asked for one page, so all are drawn and the picture keeps one. */
static int draw_basic(drawing *d)
{
    int status = read_whole(&d->in, VTGX_BASIC_MAX_PROGRAM);
    if (status)
        return status;
    if (d->wanted->hardcopy) {
        d->printer = tmpfile();
        if (!d->printer)
            return failure("cannot make a temporary file for HCOPY: %s", strerror(errno));
    }
    vtgx_interpreter *basic = vtgx_interpreter_new(d->g);
    if (!basic)
        return failure("%s: out of memory", d->in.name);
    vtgx_select_page(d->g, (int)d->wanted->page);
    status = run_program(d, basic);
    vtgx_interpreter_free(basic);
    return status;
}

int draw_input(drawing *d)
{
    static int (*const readers[])(drawing *) = {[INPUT_TEKTRONIX] = draw_tektronix,
                                                [INPUT_PICTURE] = draw_picture,
                                                [INPUT_SVG] = draw_svg,
                                                [INPUT_BASIC] = draw_basic};
    if (d->kind != INPUT_PICTURE && d->kind != INPUT_SVG)
        note_unused_picture_options(d);
    return readers[d->kind](d);
}
