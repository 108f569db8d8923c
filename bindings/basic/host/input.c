/* INPUT and GET. Whoever is to answer first sees the picture and the question. */
#include "machine.h"

#define END_MARK 0x1A
#define MAX_EMPTY_GETS 10000
#define KEY_MILLISECONDS 10
#define LINE_BYTES 1024

/* Every kind of line end comes as one CR. */
static int next_byte(machine *m)
{
    int byte = m->input != NULL ? getc(m->input) : EOF;

    if (byte == '\n' && m->run.after_return)
        byte = getc(m->input);
    m->run.after_return = byte == CARRIAGE_RETURN;
    if (byte == EOF && m->input != NULL && ferror(m->input))
        vtgi_basic_fail(m, VTGX_ERROR_IO, "cannot read the input");
    return byte == '\n' ? CARRIAGE_RETURN : byte == END_MARK ? EOF : byte;
}

_Noreturn static void end_of_input(machine *m)
{
    if (m->run.column > 0)
        vtgi_basic_say(m, "\n");
    vtgi_basic_note(m, "the input ended, and so did the program");
    vtgi_basic_end(m);
}

static int next_key(machine *m)
{
    vtgi_basic_touch_world(m);
    vtgi_basic_show_everything(m);
    int byte = next_byte(m);
    if (byte == EOF)
        end_of_input(m);
    return byte;
}

void vtgi_basic_await_key(machine *m)
{
    int byte = next_key(m);

    ungetc(byte == CARRIAGE_RETURN && !m->run.after_return ? '\n' : byte, m->input);
    m->run.after_return = false;
}

static text_span read_line(machine *m, letter *letters)
{
    uint8_t bytes[LINE_BYTES];
    size_t count = 0;

    for (int byte = next_key(m); byte != CARRIAGE_RETURN && byte != EOF; byte = next_byte(m)) {
        if (count == LINE_BYTES)
            vtgi_basic_fail(m, VTGX_ERROR_LIMIT, "a line of input is longer than %d bytes",
                            LINE_BYTES);
        bytes[count++] = (uint8_t)byte;
    }
    m->run.column = 0;
    return (text_span){letters, letters + vtgi_basic_decode(bytes, count, letters)};
}

static void prompt(machine *m)
{
    const token *question = current(m);
    letter letters[LITERAL_SIZE];

    if (accept(m, T_STRING)) {
        vtgi_basic_say_text(m, string_text(m, question, letters));
        if (accept(m, ','))
            return;
        expect(m, ';', "';'");
    }
    vtgi_basic_say(m, "? ");
}

static bool ask(machine *m)
{
    letter letters[LINE_BYTES];

    prompt(m);
    text_span answers = read_line(m, letters);
    do {
        target variable = vtgi_basic_target(m);
        if (answers.at == NULL) {
            vtgi_basic_say(m, "?? ");
            answers = read_line(m, letters);
        }
        if (!vtgi_basic_store_item(m, variable, vtgi_basic_take_item(&answers)))
            return false;
    } while (accept(m, ','));
    if (answers.at != NULL)
        vtgi_basic_say(m, "?extra ignored\n");
    return true;
}

void vtgi_basic_input(machine *m)
{
    position start = m->run.at;

    while (!ask(m)) {
        vtgi_basic_say(m, "?redo from start\n");
        m->run.at = start;
    }
}

/* One character of UTF-8, or a byte of Latin-1. */
static letter read_key(machine *m)
{
    uint8_t bytes[UTF8_SIZE + 1] = {(uint8_t)next_key(m)};
    letter letters[UTF8_SIZE + 1] = {bytes[0]};
    size_t count = 1, wanted = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;

    if (bytes[0] < 0xC2)
        return bytes[0];
    while (count < wanted) {
        int byte = getc(m->input);
        if ((byte & 0xC0) != 0x80) {
            ungetc(byte, m->input);
            break;
        }
        bytes[count++] = (uint8_t)byte;
    }
    vtgi_basic_decode(bytes, count, letters);
    return letters[0];
}

/* A FOR loop that only looks for a key ends by itself, so it may go on without input. */
static bool polls_in_vain(machine *m)
{
    const run_state *run = &m->run;
    bool in_loop = false;

    for (int depth = 0; depth < run->stack_depth; depth++)
        in_loop |= run->stack[depth].is_loop;
    if (!in_loop || run->empty_gets == MAX_EMPTY_GETS)
        return false;
    vtgi_basic_touch_world(m);
    vtgi_basic_show_everything(m);
    int byte = m->input != NULL ? getc(m->input) : EOF;
    if (byte != EOF)
        ungetc(byte, m->input);
    m->run.empty_gets += byte == EOF;
    return byte == EOF;
}

/* The short wait keeps a loop that looks for a key from taking a whole processor. */
static bool poll_device(machine *m, letter *key)
{
    vtgi_basic_touch_world(m);
    vtgi_basic_show_everything(m);
    int typed = vtgx_key(m->g, KEY_MILLISECONDS);
    vtgi_basic_check_device(m);
    *key = (letter)typed;
    return typed >= 0;
}

static bool poll_input(machine *m, letter *key)
{
    if (polls_in_vain(m))
        return false;
    *key = read_key(m);
    return true;
}

void vtgi_basic_get(machine *m)
{
    do {
        target variable = vtgi_basic_target(m);
        letter key = 0;
        bool typed = m->device_keys ? poll_device(m, &key) : poll_input(m, &key);
        if (!vtgi_basic_store_item(m, variable, (text_span){&key, &key + typed}))
            vtgi_basic_store_number(m, variable, 0);
    } while (accept(m, ','));
}
