/* Brings the terminal up to date, in reading order and by the shortest way from cell to cell. */
#include "mfa/driver.h"

#include <string.h>

#if VTGI_SMALL_MACHINE
vtgx_mfa vtgi_mfa_board[1];
#if VTGI_SMALL_MACHINE
#define pad(g, ...) pad(__VA_ARGS__)
#define wanted_row(g, ...) wanted_row(__VA_ARGS__)
#define shown_at_cursor(g) shown_at_cursor()
#define row_length(g, ...) row_length(__VA_ARGS__)
#define step_to_column(g, ...) step_to_column(__VA_ARGS__)
#define step_to_row(g, ...) step_to_row(__VA_ARGS__)
#define erase_to_end(g) erase_to_end()
#define write_cell(g) write_cell()
#define take_short_cut(g, ...) take_short_cut(__VA_ARGS__)
#define write_corner(g) write_corner()
#define erasing_pays(g, ...) erasing_pays(__VA_ARGS__)
#define write_on(g, ...) write_on(__VA_ARGS__)
#define update_band(g, ...) update_band(__VA_ARGS__)
#define update_cell(g, ...) update_cell(__VA_ARGS__)
#endif

const vtgi_residence vtgi_mfa_residence = {vtgi_mfa_board, sizeof vtgi_mfa_board, vtgi_check_link};
#endif

#ifdef __SDCC
VTGI_CHECK_OFFSET(vtgx_mfa, cells, 2);
VTGI_CHECK_OFFSET(vtgx_mfa, changed, 6);
#endif

static void pad(VTGI_CONTEXT, unsigned count)
{
    for (; count; --count)
        vtgi_send(g, MFA_PAD);
}

void vtgi_mfa_send(VTGI_CONTEXT, uint8_t code)
{
    MFA->cleared = 0;
    vtgi_send(g, code);
    if (MFA->padding)
        pad(g, MFA->padding);
}

static uint8_t *wanted_row(const VTGI_CONTEXT, uint8_t row)
{
    return MFA->cells->wanted + row * VTGX_MFA_COLUMNS;
}

static uint8_t *shown_at_cursor(const VTGI_CONTEXT)
{
    return MFA->cells->shown + MFA->row * VTGX_MFA_COLUMNS + MFA->column;
}

static uint8_t row_length(const VTGI_CONTEXT, uint8_t row)
{
    return vtgi_mfa_row_length(wanted_row(g, row));
}

static void step_to_column(VTGI_CONTEXT, uint8_t column)
{
    for (; MFA->column < column; ++MFA->column)
        vtgi_mfa_send(g, MFA_RIGHT);
    for (; MFA->column > column; --MFA->column)
        vtgi_mfa_send(g, MFA_LEFT);
}

static void step_to_row(VTGI_CONTEXT, uint8_t row)
{
    for (; MFA->row < row; ++MFA->row)
        vtgi_mfa_send(g, MFA_DOWN);
    for (; MFA->row > row; --MFA->row)
        vtgi_mfa_send(g, MFA_UP);
}

/* Never in column 0, where terminals with this chip differ. */
static void erase_to_end(VTGI_CONTEXT)
{
    memset(shown_at_cursor(g), MFA_BLANK, VTGX_MFA_COLUMNS - MFA->column);
    vtgi_mfa_send(g, MFA_RETURN);
    MFA->column = 0;
}

static void write_cell(VTGI_CONTEXT)
{
    uint8_t *shown = shown_at_cursor(g);

    *shown = wanted_row(g, MFA->row)[MFA->column];
    vtgi_mfa_send(g, *shown);
    if (++MFA->column == VTGX_MFA_COLUMNS) {
        MFA->column = 0;
        ++MFA->row;
    }
}

/*
 * There are two short cuts to column 0, in any row on the way: a return where the rest of the row
 * is blank, and writing its last cell, which also goes down a row.
 */
static void take_short_cut(VTGI_CONTEXT, uint8_t row, uint8_t column)
{
    /* A cut is worth it if it starts left of this column. */
    int limit = 2 * (MFA->column - column) - 1;
    uint8_t best_row = VTGX_MFA_ROWS, via = MFA->row;

    for (;; via < row ? ++via : --via) {
        uint8_t start = row_length(g, via);

        if (start < MFA->column)
            start = MFA->column;
        if (start < VTGX_MFA_COLUMNS && start < limit) {
            limit = start;
            best_row = via;
        }
        if (via == row)
            break;
    }
    /* The row gained is a step saved on the way down, and else one more to take. */
    if ((MFA->row < row ? MFA_LAST_COLUMN - 1 : MFA_LAST_COLUMN + 1) < limit) {
        if (MFA->row == MFA_LAST_ROW)
            step_to_row(g, MFA_LAST_ROW - 1);
        step_to_column(g, MFA_LAST_COLUMN);
        write_cell(g);
    } else if (best_row != VTGX_MFA_ROWS) {
        step_to_row(g, best_row);
        step_to_column(g, (uint8_t)limit);
        erase_to_end(g);
    }
}

/* Rolled up by one row, the corner is an ordinary cell. Fifteen more rolls bring it back. */
static void write_corner(VTGI_CONTEXT)
{
    uint8_t rolls;

    vtgi_mfa_send(g, MFA_ROLL);
    vtgi_mfa_send(g, MFA_UP);
    write_cell(g);
    for (rolls = MFA_LAST_ROW; rolls; --rolls)
        vtgi_mfa_send(g, MFA_ROLL);
    MFA->row = MFA_LAST_ROW;
}

/* Whether erasing from `cell` to the end of its row is wanted, and saves a byte. */
static uint8_t erasing_pays(const VTGI_CONTEXT, unsigned cell)
{
    const uint8_t *wanted = MFA->cells->wanted + cell;
    uint8_t lit = 0;

    do {
        if (*wanted++ != MFA_BLANK)
            return 0;
        lit += MFA->cells->shown[cell] != MFA_BLANK;
    } while (++cell % VTGX_MFA_COLUMNS);
    return lit > 1;
}

/* Goes on writing while the next character differs and is no blank, short of the row's last. */
static void write_on(VTGI_CONTEXT, uint8_t *shown)
{
    uint8_t code;

    while (MFA->column && MFA->column != MFA_LAST_COLUMN) {
        code = (++shown)[-MFA_CELLS];
        if (code == *shown || code == MFA_BLANK)
            return;
        *shown = code;
        ++MFA->column;
        vtgi_mfa_send(g, code);
    }
}

static void update_cell(VTGI_CONTEXT, unsigned cell)
{
    uint8_t row = (uint8_t)(cell / VTGX_MFA_COLUMNS), column = (uint8_t)cell % VTGX_MFA_COLUMNS;

    if (MFA->cells->wanted[cell] == MFA_BLANK && !row_length(g, row)) {
        step_to_row(g, row);
        memset(MFA->cells->shown + cell, MFA_BLANK, VTGX_MFA_COLUMNS - column);
        vtgi_mfa_send(g, MFA_ERASE_ROW);
        return;
    }
    if (column < MFA->column)
        take_short_cut(g, row, column);
    /* A short cut may have done the work. */
    if (MFA->cells->shown[cell] == MFA->cells->wanted[cell])
        return;
    step_to_row(g, row);
    step_to_column(g, column);
    if (erasing_pays(g, cell)) {
        erase_to_end(g);
    } else if (cell == MFA_CELLS - 1) {
        write_corner(g);
    } else {
        write_cell(g);
        write_on(g, (uint8_t *)MFA->cells + MFA_CELLS + cell);
    }
}

static void update_band(VTGI_CONTEXT, unsigned first)
{
    VTGI_LOCAL unsigned cell;
    VTGI_LOCAL uint8_t rest, same;

    cell = first;
    for (rest = MFA_BAND_CELLS; rest; --rest, ++cell) {
        same = vtgi_mfa_count_shown(rest, (const uint8_t *)MFA->cells + cell);
        rest -= same;
        if (!rest)
            return;
        cell += same;
        update_cell(g, cell);
    }
}

void vtgi_mfa_flush(VTGI_CONTEXT)
{
    unsigned first;

    if (MFA->changed && !(MFA->flags & VTGX_MFA_CORNER))
        MFA->cells->shown[MFA_CELLS - 1] = MFA->cells->wanted[MFA_CELLS - 1];
    for (first = 0; MFA->changed; first += MFA_BAND_CELLS) {
        if (MFA->changed & 0x80)
            update_band(g, first);
        MFA->changed = (uint8_t)(MFA->changed << 1);
    }
}

/* What was drawn is shown before it goes, as on every other device. */
void vtgi_mfa_clear(VTGI_CONTEXT)
{
    vtgi_mfa_flush(g);
    memset(MFA->cells, MFA_BLANK, sizeof *MFA->cells);
    if (MFA->cleared)
        return;
    MFA->cleared = 1;
    MFA->column = 0;
    MFA->row = 0;
    vtgi_send(g, MFA_CLEAR);
    pad(g, MFA->clear_padding);
}

void vtgi_mfa_start(VTGI_CONTEXT, unsigned baud)
{
    MFA->padding = baud ? (baud - 1) / MFA_CODE_BAUD : 0;
    MFA->clear_padding = baud ? (baud - 1) / MFA_CLEAR_BAUD + 1 : 0;
    vtgi_mfa_clear(g);
}
