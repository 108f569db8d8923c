/* Lowers a dashed line to solid ones. */
#include "core/line/line.h"

VTGI_HOT;

#define FIRST_DOT 0x8000U

/* The far end of `dash` walks along the line, and the near end follows where ink begins. */
void vtgi_put_dashes(VTGI_CONTEXT, const vtgx_segment *segment)
{
    VTGI_LOCAL vtgx_segment dash;
    VTGI_LOCAL unsigned left, error, gap, phase;
    VTGI_LOCAL uint16_t dots;
    VTGI_LOCAL uint8_t inking, turns;

    dash = *segment;
    dots = dash.dash;
    for (turns = (uint8_t)dash.phase & 15; turns; --turns)
        dots = (uint16_t)(dots << 1 | dots >> 15);
    dash.dash = VTGX_DASH_SOLID;
    dash.x1 = dash.x0;
    dash.y1 = dash.y0;
    error = dash.error;
    gap = dash.major - dash.minor;
    left = dash.steps;
    phase = dash.phase + left;
    for (inking = 0;; --left) {
        if (dots & FIRST_DOT) {
            dots = (uint16_t)(dots << 1);
            ++dots;
            if (!inking) {
                inking = 1;
                dash.x0 = dash.x1;
                dash.y0 = dash.y1;
                dash.error = error;
                dash.phase = phase - left;
                dash.steps = left;
            }
            if (!(dots & FIRST_DOT) || !left) {
                inking = 0;
                dash.steps -= left;
                vtgi_put_solid_segment(g, &dash);
            }
        } else {
            dots = (uint16_t)(dots << 1);
        }
        if (!left)
            return;
        if (error >= gap) {
            error -= gap;
            dash.x1 += dash.step_x;
            dash.y1 += dash.step_y;
        } else {
            error += dash.minor;
            if (dash.steep)
                dash.y1 += dash.step_y;
            else
                dash.x1 += dash.step_x;
        }
    }
}
