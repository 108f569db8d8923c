#include "core/math/arithmetic.h"
#include "core/text/text.h"

void vtgx_text_angle(VTGI_CONTEXT, int angle)
{
    VTGI_ENTER();
    g->text.angle = vtgi_angle(angle);
    g->core.turn = vtgi_turn_step;
    VTGI_PUBLISH();
}
