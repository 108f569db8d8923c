/* READ and RESTORE. The DATA statements are listed once, so that neither has to search. */
#include "machine.h"

void vtgi_basic_index_data(machine *m)
{
    run_state *run = &m->run;

    for (uint32_t i = 0; i < run->lines.count; i++) {
        program_line *line = &run->lines.items[i];
        line->next_data = run->data_statements.count;
        for (uint32_t at = line->first; at < line->last; at++) {
            if (run->tokens.items[at].kind == T_DATA)
                APPEND(m, run->data_statements, ((position){i, at}));
        }
    }
}

static void find_data(machine *m)
{
    run_state *run = &m->run;

    if (run->data.at != NULL)
        return;
    if (run->next_data == run->data_statements.count)
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "out of data: READ finds no more DATA");
    position statement = run->data_statements.items[run->next_data++];
    run->data = token_text(m, &run->tokens.items[statement.token]);
}

void vtgi_basic_read(machine *m)
{
    do {
        letter letters[LITERAL_SIZE];
        target variable = vtgi_basic_target(m);
        find_data(m);
        text_span item =
            vtgi_basic_expand(vtgi_basic_take_item(&m->run.data), letters, LITERAL_SIZE);
        if (!vtgi_basic_store_item(m, variable, item)) {
            m->run.at = m->run.data_statements.items[m->run.next_data - 1];
            vtgi_basic_fail(m, VTGX_ERROR_FORMAT,
                            "syntax error: READ wants a number, but this DATA holds text");
        }
    } while (accept(m, ','));
}

void vtgi_basic_restore(machine *m)
{
    const token *number = current(m);
    uint32_t line = accept(m, T_NUMBER) ? vtgi_basic_find_line(m, number->number).line : 0;

    m->run.data.at = NULL;
    m->run.next_data = m->run.lines.items[line].next_data;
}
