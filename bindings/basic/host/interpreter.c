/* The interpreter's public calls, its errors and its limits. */
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/host.h>

#include "machine.h"

#define EXCERPT_LETTERS 20
#define FIRST_CAPACITY 64
#define STEPS_PER_GLANCE 4096
/* Processor time, so that waiting for a slow line causes no flushes, which cost bytes. */
#define LONGEST_DELAY (CLOCKS_PER_SEC / 40)

vtgx_interpreter *vtgx_interpreter_new(vtgx *g)
{
    machine *m = calloc(1, sizeof *m);

    if (m != NULL) {
        m->g = g;
        m->step_limit = VTGX_BASIC_DEFAULT_STEPS;
        m->live = vtgx_get_destination(g) != VTGX_TO_STORAGE;
    }
    return m;
}

void vtgx_interpreter_free(vtgx_interpreter *interpreter)
{
    free(interpreter);
}

void vtgx_interpreter_input(vtgx_interpreter *interpreter, FILE *input)
{
    interpreter->input = input;
}

void vtgx_interpreter_output(vtgx_interpreter *interpreter, FILE *output)
{
    interpreter->output = output;
}

void vtgx_interpreter_hardcopy(vtgx_interpreter *interpreter, FILE *printer)
{
    interpreter->printer = printer;
}

void vtgx_interpreter_seed(vtgx_interpreter *interpreter, uint32_t seed)
{
    interpreter->seed = seed;
}

void vtgx_interpreter_step_limit(vtgx_interpreter *interpreter, uint64_t steps)
{
    interpreter->step_limit = steps;
}

void vtgx_interpreter_keys(vtgx_interpreter *interpreter, int from_device)
{
    interpreter->device_keys = from_device != 0;
}

void vtgx_interpreter_live(vtgx_interpreter *interpreter, int live)
{
    interpreter->live = live != 0;
}

int vtgx_interpreter_out_of_steps(const vtgx_interpreter *interpreter)
{
    return interpreter->out_of_steps;
}

const char *vtgx_interpreter_error_message(const vtgx_interpreter *interpreter)
{
    return interpreter->message;
}

const char *vtgx_interpreter_note(const vtgx_interpreter *interpreter)
{
    return interpreter->note;
}

/* Writes "line 3 (BASIC line 30): " or as much as is known, and returns its length. */
static size_t write_place(const machine *m, char *text)
{
    program_line line = {.number = NO_LINE_NUMBER, .file_line = m->run.file_line};

    if (m->run.running)
        line = m->run.lines.items[m->run.at.line];
    text[0] = '\0';
    if (line.number != NO_LINE_NUMBER)
        snprintf(text, MESSAGE_SIZE, "line %" PRIu32 " (BASIC line %ld): ", line.file_line,
                 line.number);
    else if (line.file_line > 0)
        snprintf(text, MESSAGE_SIZE, "line %" PRIu32 ": ", line.file_line);
    return strlen(text);
}

void vtgi_basic_end(machine *m)
{
    longjmp(m->exit, 1);
}

void vtgi_basic_fail(machine *m, vtgx_status status, const char *format, ...)
{
    size_t length = write_place(m, m->message);
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(m->message + length, MESSAGE_SIZE - length, format, arguments);
    va_end(arguments);
    m->status = status;
    vtgi_basic_end(m);
}

void vtgi_basic_syntax_error(machine *m, const char *expected)
{
    const token *line_end = &m->run.tokens.items[m->run.lines.items[m->run.at.line].last];
    char excerpt[EXCERPT_LETTERS * UTF8_SIZE + 1];
    size_t length = 0;

    if (current(m) == line_end)
        vtgi_basic_fail(m, VTGX_ERROR_FORMAT, "syntax error: expected %s at the end of the line",
                        expected);
    for (uint32_t i = 0; i < EXCERPT_LETTERS && current(m)->source + i < line_end->source; i++) {
        letter code = m->run.text[current(m)->source + i];
        bool is_control = code < ' ' || (code >= 0x7F && code < 0xA0);
        length += vtgi_basic_encode(is_control ? ' ' : code, excerpt + length);
    }
    excerpt[length] = '\0';
    vtgi_basic_fail(m, VTGX_ERROR_FORMAT, "syntax error: expected %s at '%s'", expected, excerpt);
}

void vtgi_basic_note(machine *m, const char *note)
{
    if (m->note[0] == '\0') {
        size_t length = write_place(m, m->note);
        snprintf(m->note + length, MESSAGE_SIZE - length, "%s", note);
    }
}

void vtgi_basic_charge(machine *m, uint64_t steps)
{
    m->run.steps += steps;
    m->out_of_steps = m->run.steps > m->step_limit && m->step_limit != 0;
    if (m->out_of_steps)
        vtgi_basic_fail(m, VTGX_ERROR_LIMIT, "still running at the step limit of %" PRIu64,
                        m->step_limit);
}

void vtgi_basic_touch_world(machine *m)
{
    m->run.hold.disturbed = true;
    if (m->live && !m->run.unsent)
        m->run.unsent_since = clock();
    m->run.unsent = m->live;
}

void vtgi_basic_show_everything(machine *m)
{
    m->run.unsent = false;
    vtgx_flush(m->g);
    vtgi_basic_check_device(m);
    if (m->output != NULL)
        fflush(m->output);
}

void vtgi_basic_keep_up(machine *m)
{
    if (!m->run.unsent || m->run.steps < m->run.next_glance)
        return;
    m->run.next_glance = m->run.steps + STEPS_PER_GLANCE;
    if (clock() - m->run.unsent_since >= LONGEST_DELAY)
        vtgi_basic_show_everything(m);
}

void vtgi_basic_check_device(machine *m)
{
    char cause[MESSAGE_SIZE];
    vtgx_status status = vtgx_error(m->g);

    if (status != VTGX_OK)
        vtgi_basic_fail(m, status, "%s", vtgx_error_message(m->g, cause, sizeof cause));
}

void *vtgi_basic_allocate(machine *m, size_t count, size_t size)
{
    void *memory = calloc(count, size);

    if (memory == NULL)
        vtgi_basic_fail(m, VTGX_ERROR_MEMORY, "out of memory");
    return memory;
}

void *vtgi_basic_grow(machine *m, void *items, uint32_t count, uint32_t *capacity, size_t size)
{
    if (count < *capacity)
        return items;
    uint32_t larger = count == 0 ? FIRST_CAPACITY : count * 2;
    void *moved = realloc(items, larger * size);
    if (moved == NULL)
        vtgi_basic_fail(m, VTGX_ERROR_MEMORY, "out of memory");
    *capacity = larger;
    return moved;
}

static void release(machine *m)
{
    run_state *run = &m->run;

    vtgi_basic_clear_variables(m);
    free(run->text);
    free(run->tokens.items);
    free(run->lines.items);
    free(run->labels.items);
    free(run->data_statements.items);
    free(run->symbols.items);
    free(run->symbol_slots);
    free(run->ram);
    memset(run, 0, sizeof *run);
}

static void flush_stream(machine *m, FILE *stream, const char *name)
{
    if (stream != NULL && fflush(stream) != 0 && m->status == VTGX_OK) {
        m->status = VTGX_ERROR_IO;
        snprintf(m->message, MESSAGE_SIZE, "cannot write %s", name);
    }
}

vtgx_status vtgx_interpreter_run(vtgx_interpreter *interpreter, const void *program, size_t size)
{
    machine *volatile m = interpreter;

    m->status = VTGX_OK;
    m->out_of_steps = false;
    m->message[0] = m->note[0] = '\0';
    m->run.random = m->seed;
    if (setjmp(m->exit) == 0) {
        vtgi_basic_check_device(m);
        if (program == NULL && size > 0)
            vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "the program is NULL");
        vtgx_basic_attach(&m->run.basic, m->g);
        m->run.driver_has_board = true;
        vtgi_basic_load(m, program, size);
        vtgi_basic_execute(m);
    }
    /* The board has a switch for this, so many programs never ask for their picture. */
    if (m->run.basic.hidden)
        vtgx_basic_display(&m->run.basic, 1);
    flush_stream(m, m->output, "the printed text");
    flush_stream(m, m->printer, "the hardcopy");
    release(m);
    return m->status;
}
