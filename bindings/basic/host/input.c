/* INPUT, GET and READ. */
#include "machine.h"

#define END_MARK 0x1A
#define MAX_EMPTY_GETS 10000
#define LINE_BYTES 1024

/* Whoever is to answer must first see the picture and the question. */
static void show_everything(machine *m)
{
    vtgx_flush(m->g);
    vtgi_basic_check_device(m);
    if (m->output != NULL)
        fflush(m->output);
}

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
    show_everything(m);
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

/* False if the variable wants a number and the item is none. */
static bool store_item(machine *m, target variable, text_span item)
{
    value content;

    if (variable.symbol->suffix == '$') {
        vtgi_basic_set_string(m, &content, item);
    } else {
        vtgi_basic_set_number(m, &content, vtgi_basic_scan_value(&item));
        if (item.at != item.end)
            return false;
    }
    vtgi_basic_store(m, variable, &content);
    return true;
}

/* Takes an item and its comma. After the last one, list->at is NULL. */
static text_span take_item(text_span *list)
{
    text_span item = vtgi_basic_scan_item(list);

    list->at = list->at < list->end ? list->at + 1 : NULL;
    return item;
}

static void prompt(machine *m)
{
    const token *question = current(m);

    if (accept(m, T_STRING)) {
        vtgi_basic_say_text(m, token_text(m, question));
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
        if (!store_item(m, variable, take_item(&answers)))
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
    show_everything(m);
    int byte = m->input != NULL ? getc(m->input) : EOF;
    if (byte != EOF)
        ungetc(byte, m->input);
    m->run.empty_gets += byte == EOF;
    return byte == EOF;
}

void vtgi_basic_get(machine *m)
{
    do {
        target variable = vtgi_basic_target(m);
        bool none = polls_in_vain(m);
        letter key = none ? 0 : read_key(m);
        if (!store_item(m, variable, (text_span){&key, &key + !none}))
            vtgi_basic_store_number(m, variable, 0);
    } while (accept(m, ','));
}

static void find_data(machine *m)
{
    run_state *run = &m->run;
    position *at = &run->data_at;

    for (uint32_t seen = 1; run->data.at == NULL; seen++) {
        const token *next = &run->tokens.items[at->token];
        if (next->kind != T_LINE_END)
            at->token++;
        else if (at->line + 1 < run->lines.count)
            at->token = run->lines.items[++at->line].first;
        else
            vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "out of data: READ finds no more DATA");
        if (next->kind == T_DATA)
            run->data = token_text(m, next);
        run->steps += seen % TOKENS_PER_STEP == 0;
    }
}

void vtgi_basic_read(machine *m)
{
    do {
        target variable = vtgi_basic_target(m);
        find_data(m);
        if (!store_item(m, variable, take_item(&m->run.data))) {
            m->run.at = m->run.data_at;
            vtgi_basic_fail(m, VTGX_ERROR_FORMAT,
                            "syntax error: READ wants a number, but this DATA holds text");
        }
    } while (accept(m, ','));
}

void vtgi_basic_restore(machine *m)
{
    const token *number = current(m);

    m->run.data.at = NULL;
    if (accept(m, T_NUMBER))
        m->run.data_at = vtgi_basic_find_line(m, number->number);
    else
        m->run.data_at = (position){0, m->run.lines.items[0].first};
}
