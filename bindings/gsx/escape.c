/* The CRT escapes: a text screen with a cursor, and the cross. */
#include "workstation.h"

enum {
    INQUIRE_SIZE = 1,
    ENTER_GRAPHICS,
    EXIT_GRAPHICS,
    UP,
    DOWN,
    RIGHT,
    LEFT,
    HOME,
    ERASE_BELOW,
    ERASE_RIGHT,
    MOVE,
    WRITE,
    REVERSE_ON,
    REVERSE_OFF,
    INQUIRE_CURSOR,
    INQUIRE_TABLET,
    HARD_COPY,
    SHOW_CROSS,
    HIDE_CROSS
};

/* Cells count from 0. */
static void keep_in_margins(vtgx_gsx *gsx, int row, int column)
{
    gsx->state.cell.y = vtgi_gsx_limit(row, GSX_ROWS(gsx) ? GSX_ROWS(gsx) - 1 : 0);
    gsx->state.cell.x = vtgi_gsx_limit(column, GSX_COLUMNS(gsx) ? GSX_COLUMNS(gsx) - 1 : 0);
}

static void move_to(vtgx_gsx *gsx, int row, int column)
{
    keep_in_margins(gsx, row, column);
    vtgi_gsx_screen_move(gsx);
}

static void move_by(vtgx_gsx *gsx, int rows, int columns)
{
    move_to(gsx, gsx->state.cell.y + rows, gsx->state.cell.x + columns);
}

static void write_codes(vtgx_gsx *gsx, const int16_t *codes, int count)
{
    vtgi_gsx_screen_write(gsx, codes, count);
    keep_in_margins(gsx, gsx->state.cell.y, GSX_ADD(gsx->state.cell.x, count));
    gsx->state.has_text = 1;
}

void vtgi_gsx_echo(vtgx_gsx *gsx, int16_t code)
{
    VTGI_LOCAL int16_t shown;

    shown = code;
    if (code != GSX_BACKSPACE) {
        write_codes(gsx, &shown, 1);
        return;
    }
    shown = GSX_SPACE;
    move_by(gsx, 0, -1);
    vtgi_gsx_screen_write(gsx, &shown, 1);
    vtgi_gsx_screen_move(gsx);
}

/* The guide gives entering and leaving graphics in both orders, so both take the text away. */
static void change_screens(vtgx_gsx *gsx)
{
    move_to(gsx, 0, 0);
    if (gsx->state.has_text)
        vtgi_gsx_screen_clear(gsx);
    gsx->state.has_text = 0;
}

static void erase_below(vtgx_gsx *gsx)
{
    if (gsx->state.cell.x | gsx->state.cell.y)
        vtgi_gsx_screen_erase(gsx, 1);
    else
        vtgi_gsx_screen_clear(gsx);
}

static void set_reverse(vtgx_gsx *gsx, uint8_t reverse)
{
    gsx->state.reverse = reverse;
    vtgi_gsx_screen_reverse(gsx);
}

void vtgi_gsx_escape(vtgx_gsx *gsx)
{
    if ((unsigned)gsx->contrl[GSX_FUNCTION] > HIDE_CROSS)
        return;
    switch ((uint8_t)gsx->contrl[GSX_FUNCTION]) {
    case INQUIRE_SIZE:
        vtgi_gsx_put_word(gsx, GSX_ROWS(gsx));
        vtgi_gsx_put_word(gsx, GSX_COLUMNS(gsx));
        break;
    case ENTER_GRAPHICS:
    case EXIT_GRAPHICS:
        change_screens(gsx);
        break;
    case UP:
        move_by(gsx, -1, 0);
        break;
    case DOWN:
        move_by(gsx, 1, 0);
        break;
    case RIGHT:
        move_by(gsx, 0, 1);
        break;
    case LEFT:
        move_by(gsx, 0, -1);
        break;
    case HOME:
        move_to(gsx, 0, 0);
        break;
    case ERASE_BELOW:
        erase_below(gsx);
        break;
    case ERASE_RIGHT:
        vtgi_gsx_screen_erase(gsx, 0);
        break;
    case MOVE:
        move_to(gsx, GSX_ADD(gsx->intin[0], -1), GSX_ADD(gsx->intin[1], -1));
        break;
    case WRITE:
        write_codes(gsx, gsx->intin, vtgi_gsx_fitting(gsx, gsx->contrl[GSX_WORDS_IN]));
        break;
    case REVERSE_ON:
        set_reverse(gsx, 1);
        break;
    case REVERSE_OFF:
        set_reverse(gsx, 0);
        break;
    case INQUIRE_CURSOR:
        vtgi_gsx_put_word(gsx, gsx->state.cell.y + 1);
        vtgi_gsx_put_word(gsx, gsx->state.cell.x + 1);
        break;
    case INQUIRE_TABLET:
        vtgi_gsx_put_word(gsx, 0);
        break;
    case SHOW_CROSS:
        vtgi_gsx_draw_cross(gsx, gsx->points);
        break;
    case HIDE_CROSS:
        vtgi_gsx_draw_cross(gsx, NULL);
        break;
    default:
        break;
    }
}
