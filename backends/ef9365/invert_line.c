/* Inverting a line on a board that cannot. Its runs are too short to pay an 8-bit processor. */
#include "ef9365/chip.h"

VTGI_HOT;

int vtgi_ef_invert_line(VTGI_CONTEXT, const vtgx_segment *segment)
{
    static const uint8_t bits[] = {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01};
    VTGI_LOCAL vtgx_segment line;
    VTGI_LOCAL vtgx_point at;

    line = *segment;
    if (line.dash != VTGX_DASH_SOLID || (!line.steep && line.minor < line.major >> 3))
        return 0;
    vtgi_ef_set_style(g, EF_SOLID);
    at.x = line.x0;
    at.y = line.y0;
    line.major -= line.minor;
    for (;; --line.steps) {
        vtgi_ef_move(g, &at);
        vtgi_ef_set_mode(g, CHIP->fetch(g) & bits[(uint8_t)at.x & 7] ? VTGX_MODE_ERASE
                                                                     : VTGX_MODE_SET);
        vtgi_ef_command(g, EF_SMALL_VECTOR);
        if (!line.steps)
            return 1;
        if (line.error >= line.major) {
            line.error -= line.major;
            at.x += line.step_x;
            at.y += line.step_y;
        } else {
            line.error += line.minor;
            if (line.steep)
                at.y += line.step_y;
            else
                at.x += line.step_x;
        }
    }
}
