/* Brings the terminal up to date, in reading order and by the shortest way from cell to cell. */
#include "mfa/driver.h"

#include <string.h>

static void pad(vtgx_link *link, unsigned count)
{
    for (; count; --count)
        link->send(link, MFA_PAD);
}

void vtgi_mfa_send(vtgx_mfa *board, unsigned code)
{
    board->cleared = 0;
    board->link->send(board->link, (uint8_t)code);
    pad(board->link, board->padding);
}

static uint8_t *wanted_row(const vtgx_mfa *board, unsigned row)
{
    return board->cells->wanted + row * VTGX_MFA_COLUMNS;
}

static uint8_t *shown_at_cursor(const vtgx_mfa *board)
{
    return board->cells->shown + board->row * VTGX_MFA_COLUMNS + board->column;
}

/* The column from which a row is to be blank. */
static uint8_t row_length(const vtgx_mfa *board, unsigned row)
{
    const uint8_t *cell = wanted_row(board, row + 1);
    uint8_t length = VTGX_MFA_COLUMNS;

    while (length && *--cell == MFA_BLANK)
        --length;
    return length;
}

static void step_to_column(vtgx_mfa *board, unsigned column)
{
    for (; board->column < (uint8_t)column; ++board->column)
        vtgi_mfa_send(board, MFA_RIGHT);
    for (; board->column > (uint8_t)column; --board->column)
        vtgi_mfa_send(board, MFA_LEFT);
}

static void step_to_row(vtgx_mfa *board, unsigned row)
{
    for (; board->row < (uint8_t)row; ++board->row)
        vtgi_mfa_send(board, MFA_DOWN);
    for (; board->row > (uint8_t)row; --board->row)
        vtgi_mfa_send(board, MFA_UP);
}

/* Never in column 0, where terminals with this chip differ. */
static void erase_to_end(vtgx_mfa *board)
{
    memset(shown_at_cursor(board), MFA_BLANK, VTGX_MFA_COLUMNS - board->column);
    vtgi_mfa_send(board, MFA_RETURN);
    board->column = 0;
}

static void write_cell(vtgx_mfa *board)
{
    uint8_t *shown = shown_at_cursor(board);

    *shown = wanted_row(board, board->row)[board->column];
    vtgi_mfa_send(board, *shown);
    if (++board->column == VTGX_MFA_COLUMNS) {
        board->column = 0;
        ++board->row;
    }
}

/*
 * There are two short cuts to column 0, in any row on the way: a return where the rest of the row
 * is blank, and writing its last cell, which also goes down a row.
 */
static void take_short_cut(vtgx_mfa *board, uint8_t row, uint8_t column)
{
    /* A cut is worth it if it starts left of this column. */
    int limit = 2 * (board->column - column) - 1;
    uint8_t best_row = VTGX_MFA_ROWS, via = board->row;

    for (;; via < row ? ++via : --via) {
        uint8_t start = row_length(board, via);

        if (start < board->column)
            start = board->column;
        if (start < VTGX_MFA_COLUMNS && start < limit) {
            limit = start;
            best_row = via;
        }
        if (via == row)
            break;
    }
    /* The row gained is a step saved on the way down, and else one more to take. */
    if ((board->row < row ? MFA_LAST_COLUMN - 1 : MFA_LAST_COLUMN + 1) < limit) {
        if (board->row == MFA_LAST_ROW)
            step_to_row(board, MFA_LAST_ROW - 1);
        step_to_column(board, MFA_LAST_COLUMN);
        write_cell(board);
    } else if (best_row != VTGX_MFA_ROWS) {
        step_to_row(board, best_row);
        step_to_column(board, limit);
        erase_to_end(board);
    }
}

/* Rolled up by one row, the corner is an ordinary cell. Fifteen more rolls bring it back. */
static void write_corner(vtgx_mfa *board)
{
    uint8_t rolls;

    vtgi_mfa_send(board, MFA_ROLL);
    vtgi_mfa_send(board, MFA_UP);
    write_cell(board);
    for (rolls = MFA_LAST_ROW; rolls; --rolls)
        vtgi_mfa_send(board, MFA_ROLL);
    board->row = MFA_LAST_ROW;
}

/* Whether erasing from `cell` to the end of its row is wanted, and saves a byte. */
static uint8_t erasing_pays(const vtgx_mfa *board, unsigned cell)
{
    const uint8_t *wanted = board->cells->wanted + cell;
    uint8_t lit = 0;

    do {
        if (*wanted++ != MFA_BLANK)
            return 0;
        lit += board->cells->shown[cell] != MFA_BLANK;
    } while (++cell % VTGX_MFA_COLUMNS);
    return lit > 1;
}

static void update_cell(vtgx_mfa *board, unsigned cell)
{
    uint8_t row = (uint8_t)(cell / VTGX_MFA_COLUMNS), column = (uint8_t)cell % VTGX_MFA_COLUMNS;

    if (!row_length(board, row)) {
        step_to_row(board, row);
        memset(board->cells->shown + cell, MFA_BLANK, VTGX_MFA_COLUMNS - column);
        vtgi_mfa_send(board, MFA_ERASE_ROW);
        return;
    }
    if (column < board->column)
        take_short_cut(board, row, column);
    /* A short cut may have done the work. */
    if (board->cells->shown[cell] == board->cells->wanted[cell])
        return;
    step_to_row(board, row);
    step_to_column(board, column);
    if (erasing_pays(board, cell))
        erase_to_end(board);
    else if (cell == MFA_CELLS - 1)
        write_corner(board);
    else
        write_cell(board);
}

void vtgi_mfa_flush(vtgx *g)
{
    vtgx_mfa *board = g->board;
    vtgx_mfa_cells *cells = board->cells;
    unsigned cell;

    if (!board->changed)
        return;
    board->changed = 0;
    if (!(board->flags & VTGX_MFA_CORNER))
        cells->shown[MFA_CELLS - 1] = cells->wanted[MFA_CELLS - 1];
    for (cell = 0; cell != MFA_CELLS; ++cell)
        if (cells->shown[cell] != cells->wanted[cell])
            update_cell(board, cell);
}

/* What was drawn is shown before it goes, as on every other device. */
void vtgi_mfa_clear(vtgx *g)
{
    vtgx_mfa *board = g->board;

    vtgi_mfa_flush(g);
    memset(board->cells, MFA_BLANK, sizeof *board->cells);
    if (board->cleared)
        return;
    board->cleared = 1;
    board->column = 0;
    board->row = 0;
    board->link->send(board->link, MFA_CLEAR);
    pad(board->link, board->clear_padding);
}

void vtgi_mfa_start(vtgx *g, unsigned baud)
{
    vtgx_mfa *board = g->board;

    board->link = g->link;
    board->changed = 0;
    board->cleared = 0;
    board->padding = baud ? (baud - 1) / MFA_CODE_BAUD : 0;
    board->clear_padding = baud ? (baud - 1) / MFA_CLEAR_BAUD + 1 : 0;
    vtgi_mfa_clear(g);
}
