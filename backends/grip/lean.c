/* The smallest drivers: solid vectors in the ground plane. */
#include <string.h>

#include "grip/grip.h"

static int draw_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    VTGI_LOCAL vtgx_point ends[2];

    if (segment->dash != VTGX_DASH_SOLID)
        return 0;
    memcpy(ends, segment, sizeof ends);
    ends[0].y = GRIP_ADDRESS_Y(g, ends[0].y);
    vtgi_grip_enter_tek(g);
    vtgi_grip_write_mode(g);
    if (GRIP->state != GRIP_GS || memcmp(&GRIP->pen, ends, sizeof *ends) != 0) {
        GRIP->state = GRIP_GS;
        vtgi_send(g, GRIP_GS);
        vtgi_grip_address(g, ends[0].x, ends[0].y);
    }
    vtgi_grip_pixel_address(g, ends[1].x, ends[1].y);
    return 1;
}

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       vtgi_grip_clear,
    /* point */       NULL,
    /* box */         NULL,
    /* line */        draw_line,
    /* flush */       NULL,
    /* close */       vtgi_grip_leave
};
/* clang-format on */

#define LEAN_FLAGS (~(unsigned)(VTGX_GRIP_COLOR | VTGX_GRIP_TWO_CARDS | GRIP_IS_5))

void vtgx_grip4_init_lean(VTGI_CONTEXT, vtgx_grip *board, vtgx_link *link, unsigned flags)
{
    vtgi_grip_start(VTGI_CALLER, &driver, board, link, (uint8_t)(flags & LEAN_FLAGS));
}

void vtgx_grip5_init_lean(VTGI_CONTEXT, vtgx_grip *board, vtgx_link *link, unsigned flags)
{
    vtgi_grip_start(VTGI_CALLER, &driver, board, link, (uint8_t)((flags & LEAN_FLAGS) | GRIP_IS_5));
}
