/* The start of a context with a built-in driver. */
#include <string.h>

#include "core/context/current.h"
#include "core/context/state.h"
#include "core/text/text.h"

#if VTGI_SMALL_MACHINE
#define set_defaults(g) set_defaults()
#endif

static void set_defaults(VTGI_CONTEXT)
{
    g->core.clip.x1 = g->info.memory_width - 1;
    g->core.clip.y1 = g->info.memory_height - 1;
    g->clip.x1 = g->core.clip.x1;
    g->clip.y1 = g->core.clip.y1;
    g->text.height = VTGI_CELL_HEIGHT * g->info.dot;
    g->text.width = g->text.height - (VTGI_CELL_HEIGHT - VTGI_CELL_WIDTH) * g->info.dot;
    g->color = 1;
    g->core.color = 1;
}

#if VTGI_SMALL_MACHINE
void vtgi_init(vtgx *context, const vtgx_driver *driver, const vtgx_info *info, void *board,
               vtgx_link *link, const vtgi_residence *residence)
{
    vtgi_leave();
    memset(board, 0, residence->size);
    memset(g, 0, sizeof g);
    g->core.residence = residence;
#else
void vtgi_init(vtgx *g, const vtgx_driver *driver, const vtgx_info *info, void *board,
               vtgx_link *link, size_t board_size)
{
    if (board_size)
        memset(board, 0, board_size);
    memset(g, 0, sizeof *g);
#endif
    g->driver = driver;
    g->board = board;
    g->link = link;
    memcpy(&g->info, info, sizeof g->info);
    set_defaults(g);
#if VTGI_SMALL_MACHINE
    memcpy(context, g, sizeof g);
    vtgi_switch(context);
#endif
}
