#include "outcome.h"

#include <limits.h>
#include <string.h>

static FILE *file_holding(const char *text)
{
    FILE *file = tmpfile();

    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    return file;
}

/* Returns the whole size, though only the start is kept. */
static long read_and_close(FILE *file, void *start, size_t capacity)
{
    long size = ftell(file);

    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    size_t count = fread(start, 1, capacity - 1, file);
    ((char *)start)[count] = '\0';
    fclose(file);
    return size;
}

outcome run_job(job task)
{
    outcome result = {.g = vtgx_open(task.device ? task.device : "png:size=512x512", NULL)};
    vtgx_interpreter *interpreter = vtgx_interpreter_new(result.g);
    FILE *input = file_holding(task.input ? task.input : "");
    FILE *output = file_holding(""), *printer = file_holding("");

    vtgx_interpreter_input(interpreter, input);
    vtgx_interpreter_output(interpreter, output);
    vtgx_interpreter_hardcopy(interpreter, printer);
    vtgx_interpreter_seed(interpreter, task.seed);
    vtgx_interpreter_step_limit(interpreter, task.steps ? task.steps : 1000000);
    result.status = vtgx_interpreter_run(interpreter, task.program,
                                         task.size ? task.size : strlen(task.program));
    snprintf(result.message, sizeof result.message, "%s",
             vtgx_interpreter_error_message(interpreter));
    snprintf(result.note, sizeof result.note, "%s", vtgx_interpreter_note(interpreter));
    vtgx_interpreter_free(interpreter);
    fclose(input);
    read_and_close(output, result.printed, sizeof result.printed);
    result.hardcopy_size = read_and_close(printer, result.hardcopy, sizeof result.hardcopy);
    return result;
}

vtgx *draw_program(const char *device, const char *program)
{
    outcome result = run_job((job){.program = program, .device = device});

    if (result.status != VTGX_OK)
        fail_msg("%s\nfailed with: %s", program, result.message);
    return result.g;
}

void assert_prints(const char *program, const char *input, const char *expected)
{
    outcome result = run_job((job){.program = program, .input = input, .device = "png:size=8x8"});

    vtgx_close(result.g);
    if (result.status != VTGX_OK || strcmp(result.printed, expected) != 0)
        fail_msg("%s\nprinted [%s], not [%s] %s", program, result.printed, expected,
                 result.message);
}

static int pixel_of(const vtgx_image *screen, int x, int y)
{
    return screen->pixels[(screen->height - 1 - y) * screen->width + x];
}

int shown_at(vtgx *g, int x, int y)
{
    return pixel_of(vtgx_get_screen(g), x, y);
}

long count_lit(vtgx *g)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    long count = 0;

    for (int i = 0; i < screen->width * screen->height; i++)
        count += screen->pixels[i] != 0;
    return count;
}

vtgx_box lit_bounds(vtgx *g)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    vtgx_box box = {INT_MAX, INT_MAX, -1, -1};

    for (int y = 0; y < screen->height; y++) {
        for (int x = 0; x < screen->width; x++) {
            if (pixel_of(screen, x, y) != 0)
                box = (vtgx_box){x < box.x0 ? x : box.x0, y < box.y0 ? y : box.y0,
                                 x > box.x1 ? x : box.x1, y};
        }
    }
    return box;
}

void assert_bounds(vtgx *g, int x0, int y0, int x1, int y1)
{
    vtgx_box box = lit_bounds(g);

    if (box.x0 != x0 || box.y0 != y0 || box.x1 != x1 || box.y1 != y1)
        fail_msg("lit from (%d,%d) to (%d,%d), not (%d,%d) to (%d,%d)", box.x0, box.y0, box.x1,
                 box.y1, x0, y0, x1, y1);
}

void assert_same_picture(vtgx *a, vtgx *b)
{
    const vtgx_image *first = vtgx_get_screen(a), *second = vtgx_get_screen(b);

    assert_int_equal(first->width, second->width);
    assert_int_equal(first->height, second->height);
    assert_true(count_lit(a) > 0);
    assert_int_equal(memcmp(first->pixels, second->pixels, (size_t)first->width * first->height),
                     0);
    vtgx_close(a);
    vtgx_close(b);
}
