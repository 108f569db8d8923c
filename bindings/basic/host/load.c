/* From the text of a program to its lines, in the order in which they run. */
#include <stdlib.h>

#include "machine.h"

#define MAX_LINE_NUMBER 999999999L

static long scan_line_number(machine *m, text_span *line)
{
    long number = 0;

    if (!is_digit(peek_letter(line, 0)))
        return NO_LINE_NUMBER;
    for (; is_digit(peek_letter(line, 0)); skip_blanks(line)) {
        if (number > MAX_LINE_NUMBER / 10)
            vtgi_basic_fail(m, VTGX_ERROR_FORMAT, "the line number has more than nine digits");
        number = number * 10 + (*line->at++ - '0');
    }
    return number;
}

static bool is_only(text_span line, const char *word)
{
    for (; *word; word++, line.at++) {
        if (line.at == line.end || (*line.at | 0x20) != (letter)*word)
            return false;
    }
    skip_blanks(&line);
    return line.at == line.end;
}

static void add_line(machine *m, text_span text)
{
    run_state *run = &m->run;

    if (text.end - text.at > VTGX_BASIC_MAX_LINE)
        vtgi_basic_fail(m, VTGX_ERROR_LIMIT, "the line is longer than %d characters",
                        VTGX_BASIC_MAX_LINE);
    skip_blanks(&text);
    /* A captured listing has the prompts and the command that made it; petcat's has a heading. */
    if (text.at == text.end || *text.at == ';' || is_only(text, "ready.") || is_only(text, "ok") ||
        is_only(text, "list"))
        return;
    program_line line = {.number = scan_line_number(m, &text),
                         .file_line = run->file_line,
                         .first = run->tokens.count};
    vtgi_basic_tokenise(m, text);
    line.last = run->tokens.count - 1;

    /* What follows a listing is the RUN that was typed to start it. */
    token *first = &run->tokens.items[line.first];
    if (line.number == NO_LINE_NUMBER && first->kind == T_RUN && line.last == line.first + 1)
        first->kind = T_END;
    if (line.number != NO_LINE_NUMBER || line.first != line.last)
        APPEND(m, run->lines, line);
}

static void add_lines(machine *m, text_span text)
{
    m->run.tokens.count = m->run.lines.count = 0;
    for (m->run.file_line = 1; text.at < text.end; m->run.file_line++) {
        text_span line = {text.at, text.at};
        while (line.end < text.end && *line.end != '\n')
            line.end++;
        add_line(m, line);
        text.at = line.end + (line.end < text.end);
    }
}

static int compare(long a, long b)
{
    return (a > b) - (a < b);
}

static int compare_lines(const void *left, const void *right)
{
    const program_line *a = left, *b = right;

    return a->number != b->number ? compare(a->number, b->number)
                                  : compare((long)a->file_line, (long)b->file_line);
}

static int compare_labels(const void *left, const void *right)
{
    return compare(((const line_label *)left)->number, ((const line_label *)right)->number);
}

/* As if typed in: lines sort by number, and the later of two replaces the earlier. */
static void sort_lines(machine *m)
{
    program_line *lines = m->run.lines.items;
    uint32_t kept = 0;

    qsort(lines, m->run.lines.count, sizeof *lines, compare_lines);
    for (uint32_t i = 0; i < m->run.lines.count; i++) {
        if (kept > 0 && lines[kept - 1].number == lines[i].number) {
            m->run.file_line = lines[i].file_line;
            vtgi_basic_note(m, "this line replaces an earlier one of the same number");
            kept--;
        }
        lines[kept++] = lines[i];
    }
    m->run.lines.count = kept;
}

static bool is_numbered_throughout(const run_state *run)
{
    for (uint32_t i = 0; i < run->lines.count; i++) {
        if (run->lines.items[i].number == NO_LINE_NUMBER)
            return false;
    }
    return true;
}

static void index_labels(machine *m)
{
    run_state *run = &m->run;

    for (uint32_t i = 0; i < run->lines.count; i++) {
        line_label label = {run->lines.items[i].number, i};
        if (label.number != NO_LINE_NUMBER)
            APPEND(m, run->labels, label);
    }
    if (run->labels.count == 0)
        return;
    qsort(run->labels.items, run->labels.count, sizeof(line_label), compare_labels);
    for (uint32_t i = 1; i < run->labels.count; i++) {
        const line_label *a = &run->labels.items[i - 1], *b = a + 1;
        if (a->number == b->number) {
            run->file_line = run->lines.items[a->line > b->line ? a->line : b->line].file_line;
            vtgi_basic_fail(m, VTGX_ERROR_FORMAT, "line number %ld is used twice", a->number);
        }
    }
}

void vtgi_basic_load(machine *m, const uint8_t *bytes, size_t size)
{
    run_state *run = &m->run;

    if (vtgx_interpreter_identify(bytes, size) == VTGX_PROGRAM_TOKENIZED)
        vtgi_basic_fail(m, VTGX_ERROR_FORMAT,
                        "this is a tokenised Commodore program (.prg), and the tokens of the "
                        "graphics commands are unknown: LIST it to a text file");
    if (size > VTGX_BASIC_MAX_PROGRAM)
        vtgi_basic_fail(m, VTGX_ERROR_LIMIT, "the program is longer than %d bytes",
                        VTGX_BASIC_MAX_PROGRAM);
    run->text = vtgi_basic_allocate(m, size + 1, sizeof(letter));
    text_span text = {run->text, run->text + vtgi_basic_decode(bytes, size, run->text)};

    /* The first pass learns the variables, so that the second sees no OR in SCORE. */
    add_lines(m, text);
    add_lines(m, text);
    if (run->lines.count == 0)
        vtgi_basic_end(m);
    if (is_numbered_throughout(run))
        sort_lines(m);
    index_labels(m);
    vtgi_basic_index_data(m);
}

position vtgi_basic_find_line(machine *m, double number)
{
    const run_state *run = &m->run;
    line_label key = {vtgi_basic_whole(m, number, 0, MAX_LINE_NUMBER), 0};
    const line_label *found = NULL;

    if (run->labels.count > 0)
        found = bsearch(&key, run->labels.items, run->labels.count, sizeof key, compare_labels);
    if (found == NULL)
        vtgi_basic_fail(m, VTGX_ERROR_FORMAT, "undefined statement: there is no line %ld",
                        key.number);
    return (position){found->line, run->lines.items[found->line].first};
}
