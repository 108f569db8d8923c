/* The main loop, and the statements that steer it. */
#include <math.h>

#include "machine.h"

#define SYS_GRAPHICS_ON 40960
#define SYS_GRAPHICS_OFF 40991

static void skip_line(machine *m)
{
    m->run.at.token = m->run.lines.items[m->run.at.line].last;
}

static void skip_statement(machine *m)
{
    while (!ends_statement(current(m)))
        m->run.at.token++;
}

static void expect_end(machine *m)
{
    if (!ends_statement(current(m)))
        vtgi_basic_syntax_error(m, "the end of the statement");
}

/* The ROM reads a missing number as 0. Where there is no line 0, it is a mistake. */
static double parse_line_number(machine *m)
{
    if (current(m)->kind != T_NUMBER && m->run.labels.count > 0 &&
        m->run.labels.items[0].number == 0)
        return 0;
    return expect(m, T_NUMBER, "a line number")->number;
}

static void push(machine *m, frame entry)
{
    if (m->run.stack_depth == VTGX_BASIC_MAX_NESTING)
        vtgi_basic_fail(m, VTGX_ERROR_LIMIT, "FOR and GOSUB are nested more than %d deep",
                        VTGX_BASIC_MAX_NESTING);
    expect_end(m);
    entry.resume = m->run.at;
    m->run.stack[m->run.stack_depth++] = entry;
}

static void run_goto(machine *m)
{
    m->run.at = vtgi_basic_find_line(m, parse_line_number(m));
}

/* As in the ROM, what follows the number is never read: GOSUB 100 DRAW THE AXES. */
static void call_line(machine *m, double number)
{
    skip_statement(m);
    push(m, (frame){.is_loop = false});
    m->run.at = vtgi_basic_find_line(m, number);
}

static void run_gosub(machine *m)
{
    call_line(m, parse_line_number(m));
}

static void run_go(machine *m)
{
    expect(m, T_TO, "TO");
    run_goto(m);
}

static void run_on(machine *m)
{
    long choice = vtgi_basic_integer(m, 0, UINT8_MAX), count = 0;
    bool is_call = accept(m, T_GOSUB);
    double chosen = -1;

    if (!is_call && !accept(m, T_GOTO) && !(accept(m, T_GO) && accept(m, T_TO)))
        vtgi_basic_syntax_error(m, "GOTO or GOSUB");
    do {
        bool is_gap = ++count != choice && current(m)->kind == ',';
        double number = is_gap ? 0 : parse_line_number(m);
        if (count == choice)
            chosen = number;
    } while (accept(m, ','));
    if (chosen < 0)
        expect_end(m);
    else if (is_call)
        call_line(m, chosen);
    else
        m->run.at = vtgi_basic_find_line(m, chosen);
}

static void run_return(machine *m)
{
    run_state *run = &m->run;

    while (run->stack_depth > 0 && run->stack[run->stack_depth - 1].is_loop)
        run->stack_depth--;
    if (run->stack_depth == 0)
        vtgi_basic_fail(m, VTGX_ERROR_FORMAT, "RETURN without GOSUB");
    run->at = run->stack[--run->stack_depth].resume;
}

/* Moves past this IF's own ELSE, or to the end of the line. */
static void find_else(machine *m)
{
    for (int open_ifs = 1; open_ifs > 0 && current(m)->kind != T_LINE_END; m->run.at.token++)
        open_ifs += (current(m)->kind == T_IF) - (current(m)->kind == T_ELSE);
}

static void run_if(machine *m)
{
    value condition;

    vtgi_basic_evaluate(m, &condition);
    if (!accept(m, T_THEN) && current(m)->kind != T_GOTO && current(m)->kind != T_GO)
        vtgi_basic_syntax_error(m, "THEN");
    if (condition.is_string ? condition.length == 0 : condition.number == 0)
        find_else(m);
    if (current(m)->kind == T_NUMBER)
        run_goto(m);
}

/* The open loop over `variable`, or the innermost for -1, in this subroutine; else -1. */
static int find_loop(const run_state *run, long variable)
{
    for (int i = run->stack_depth - 1; i >= 0 && run->stack[i].is_loop; i--) {
        if (variable < 0 || run->stack[i].variable == (uint32_t)variable)
            return i;
    }
    return -1;
}

static target scalar(machine *m, uint32_t index)
{
    symbol *name = &m->run.symbols.items[index];

    return (target){name, &name->scalar};
}

static void run_for(machine *m)
{
    frame loop = {.is_loop = true, .variable = expect(m, T_NAME, "a variable")->symbol, .step = 1};

    expect(m, '=', "'='");
    vtgi_basic_store_number(m, scalar(m, loop.variable), vtgi_basic_number(m));
    expect(m, T_TO, "TO");
    loop.limit = vtgi_basic_number(m);
    if (accept(m, T_STEP))
        loop.step = vtgi_basic_number(m);
    int abandoned = find_loop(&m->run, (long)loop.variable);
    if (abandoned >= 0)
        m->run.stack_depth = abandoned;
    push(m, loop);
}

/* Twenty steps of .1 overshoot 2 in binary; a billionth of a step too far still counts. */
static bool loop_goes_on(const frame *loop, double counter)
{
    const double slack = 1e-9;

    if (loop->step == 0)
        return counter != loop->limit;
    return (counter - loop->limit) / loop->step <= slack;
}

static void run_next(machine *m)
{
    run_state *run = &m->run;

    do {
        const token *name = current(m);
        int index = find_loop(run, accept(m, T_NAME) ? (long)name->symbol : -1);
        if (index < 0)
            vtgi_basic_fail(m, VTGX_ERROR_FORMAT, "NEXT without FOR");
        const frame *loop = &run->stack[index];
        target counter = scalar(m, loop->variable);
        vtgi_basic_store_number(m, counter, counter.cell->number + loop->step);
        if (loop_goes_on(loop, counter.cell->number)) {
            run->stack_depth = index + 1;
            run->at = loop->resume;
            return;
        }
        run->stack_depth = index;
    } while (accept(m, ','));
    expect_end(m);
}

static void run_let(machine *m)
{
    target variable = vtgi_basic_target(m);
    value content;

    expect(m, '=', "'='");
    vtgi_basic_evaluate(m, &content);
    vtgi_basic_store(m, variable, &content);
}

static void run_def(machine *m)
{
    expect(m, T_FN, "FN");
    symbol *function = &m->run.symbols.items[expect(m, T_NAME, "a name")->symbol];
    expect(m, '(', "'('");
    uint32_t parameter = expect(m, T_NAME, "a variable")->symbol;
    expect(m, ')', "')'");
    expect(m, '=', "'='");
    if (function->suffix == '$' || m->run.symbols.items[parameter].suffix == '$')
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "type mismatch: DEF FN is for numbers");
    m->run.hold.disturbed |= !function->is_function || function->body.token != m->run.at.token;
    function->is_function = true;
    function->parameter = parameter;
    function->body = m->run.at;
    skip_statement(m);
}

static int parse_initial(machine *m)
{
    return upper_case(m->run.text[expect(m, T_NAME, "a letter")->source]) - 'A';
}

static void run_defint(machine *m)
{
    do {
        int first = parse_initial(m);
        int last = accept(m, '-') ? parse_initial(m) : first;
        for (int initial = first; initial <= last; initial++)
            m->run.integer_initials |= 1U << initial;
    } while (accept(m, ','));
}

static void run_clr(machine *m)
{
    vtgi_basic_charge(m, m->run.symbols.count);
    vtgi_basic_clear_variables(m);
    m->run.stack_depth = 0;
    m->run.next_data = 0;
    m->run.data.at = NULL;
}

static void run_run(machine *m)
{
    run_clr(m);
    if (current(m)->kind == T_NUMBER)
        run_goto(m);
    else
        m->run.at = (position){0, m->run.lines.items[0].first};
}

static void run_sys(machine *m)
{
    long address = vtgi_basic_integer(m, 0, UINT16_MAX);

    if (address != SYS_GRAPHICS_ON && address != SYS_GRAPHICS_OFF)
        vtgi_basic_fail(m, VTGX_ERROR_UNSUPPORTED,
                        "SYS %ld calls machine code, which cannot run here", address);
}

static void run_randomize(machine *m)
{
    if (!ends_statement(current(m)))
        m->run.random = (uint32_t)vtgi_basic_integer(m, INT32_MIN, INT32_MAX);
}

static void run_close(machine *m)
{
    vtgi_basic_integer(m, 0, UINT8_MAX);
}

static void run_end(machine *m)
{
    expect_end(m);
    vtgi_basic_end(m);
}

typedef struct statement {
    void (*run)(machine *m);
    bool jumps; /* it may leave the position anywhere, and checks its own end */
} statement;

static const statement statements[T_COUNT] = {
    [T_GOTO] = {run_goto, true},
    [T_GO] = {run_go, true},
    [T_GOSUB] = {run_gosub, true},
    [T_RETURN] = {run_return, true},
    [T_ON] = {run_on, true},
    [T_IF] = {run_if, true},
    [T_NEXT] = {run_next, true},
    [T_RUN] = {run_run, true},
    [T_ELSE] = {skip_line, true},
    [T_END] = {run_end, true},
    [T_STOP] = {run_end, true},
    [T_NEW] = {run_end, true},
    [T_FOR] = {run_for, false},
    [T_LET] = {run_let, false},
    [T_DEF] = {run_def, false},
    [T_DEFINT] = {run_defint, false},
    [T_DIM] = {vtgi_basic_dim, false},
    [T_CLR] = {run_clr, false},
    [T_SYS] = {run_sys, false},
    [T_RANDOMIZE] = {run_randomize, false},
    [T_DATA] = {skip_statement, false},
    [T_READ] = {vtgi_basic_read, false},
    [T_RESTORE] = {vtgi_basic_restore, false},
    [T_INPUT] = {vtgi_basic_input, false},
    [T_GET] = {vtgi_basic_get, false},
    [T_PRINT] = {vtgi_basic_print, false},
    [T_PRINT_FILE] = {vtgi_basic_print_file, false},
    [T_LPRINT] = {vtgi_basic_lprint, false},
    [T_OPEN] = {vtgi_basic_open, false},
    [T_CLOSE] = {run_close, false},
    [T_OUT] = {vtgi_basic_out, false},
    [T_POKE] = {vtgi_basic_poke, false},
    [T_WAIT] = {vtgi_basic_wait, false},
};

/* A misspelt command would otherwise be reported as a bad subscript or a missing sign. */
static bool is_assignment(const machine *m)
{
    const token *next = current(m) + 1;

    for (int depth = 0; next->kind == '(' || (depth > 0 && next->kind != T_LINE_END); next++)
        depth += (next->kind == '(') - (next->kind == ')');
    return next->kind == '=';
}

static void run_statement(machine *m)
{
    token_kind word = (token_kind)current(m)->kind;

    vtgi_basic_charge(m, 1);
    vtgi_basic_check_hold(m);
    vtgi_basic_keep_up(m);
    if (word == T_NAME && is_assignment(m)) {
        run_let(m);
    } else if (word >= T_FIRST_BOARD && word <= T_LAST_DRAWING) {
        m->run.at.token++;
        vtgi_basic_draw(m, word);
    } else if (statements[word].run != NULL) {
        m->run.at.token++;
        statements[word].run(m);
    } else if (word >= T_FIRST_WORD && word <= T_LAST_STATEMENT) {
        vtgi_basic_fail(m, VTGX_ERROR_UNSUPPORTED, "%s is not supported",
                        vtgi_basic_spelling(word));
    } else {
        vtgi_basic_syntax_error(m, "a statement");
    }
    if (!statements[word].jumps)
        expect_end(m);
}

void vtgi_basic_execute(machine *m)
{
    run_state *run = &m->run;

    run->at = (position){0, run->lines.items[0].first};
    run->running = true;
    for (unsigned empty = 0;;) {
        if (current(m)->kind == T_LINE_END) {
            if (run->at.line + 1 == run->lines.count)
                vtgi_basic_end(m);
            run->at.token = run->lines.items[++run->at.line].first;
        } else if (!accept(m, ':')) {
            run_statement(m);
            continue;
        }
        /* A loop round a long run of remarks must reach the limit too. */
        run->steps += ++empty % TOKENS_PER_STEP == 0;
    }
}
