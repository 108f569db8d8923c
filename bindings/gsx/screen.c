/* A text screen on the graphics screen, ruled into cells of the smallest font. */
#include "workstation.h"

#define CELL_WIDTH (VTGI_CELL_WIDTH * GSX_DOT(gsx))
#define CELL_HEIGHT (VTGI_CELL_HEIGHT * GSX_DOT(gsx))

/* There is no cursor to be seen, and reverse video is a matter of drawing. */

void vtgi_gsx_screen_move(vtgx_gsx *gsx)
{
    (void)gsx;
}

void vtgi_gsx_screen_reverse(vtgx_gsx *gsx)
{
    (void)gsx;
}

static void find_cursor(vtgx_gsx *gsx)
{
    gsx->points[0].x = gsx->state.cell.x * CELL_WIDTH;
    gsx->points[0].y = GSX_HEIGHT(gsx) - (gsx->state.cell.y + 1) * CELL_HEIGHT;
}

/* Fills from the cursor's cell up to the pixel `right`. */
static void paint_cells(vtgx_gsx *gsx, uint8_t mode, int right)
{
    find_cursor(gsx);
    gsx->points[1].x = right;
    gsx->points[1].y = gsx->points[0].y + CELL_HEIGHT - 1;
    vtgi_gsx_set_ink(gsx, GSX_MENU_COLOR(gsx), mode);
    vtgi_gsx_draw_box(gsx, 1);
}

/* What does not fit into the row is left out. */
void vtgi_gsx_screen_write(vtgx_gsx *gsx, const int16_t *codes, int count)
{
    uint8_t mode = GSX_CAN(gsx, ERASE) ? GSX_REPLACE : GSX_OVERSTRIKE;

    count = vtgi_gsx_limit(count, GSX_COLUMNS(gsx) - gsx->state.cell.x);
    if (count && gsx->state.reverse && GSX_CAN(gsx, ERASE)) {
        paint_cells(gsx, GSX_OVERSTRIKE, (gsx->state.cell.x + count) * CELL_WIDTH - 1);
        mode = GSX_ERASE;
    }
    vtgi_gsx_set_ink(gsx, GSX_MENU_COLOR(gsx), mode);
    find_cursor(gsx);
    gsx->points[0].y += GSX_DOT(gsx);
    gsx->text.size = GSX_DOT(gsx);
    gsx->text.turns = 0;
    vtgi_gsx_draw_text(gsx, codes, count);
}

/* A storage tube can only erase everything. */
void vtgi_gsx_screen_erase(vtgx_gsx *gsx, uint8_t below)
{
    if (!GSX_CAN(gsx, ERASE))
        return;
    paint_cells(gsx, GSX_ERASE, GSX_WIDTH(gsx) - 1);
    if (below) {
        gsx->points[1].y = gsx->points[0].y - 1;
        gsx->points[0].x = 0;
        gsx->points[0].y = -1;
        vtgi_gsx_draw_box(gsx, 1);
    }
}

void vtgi_gsx_screen_clear(vtgx_gsx *gsx)
{
    vtgi_gsx_clear(gsx);
}
