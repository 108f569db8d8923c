/* Commands, and the modes that they choose. */
#include "grip/grip.h"

VTGI_HOT;

void vtgi_grip_escape(VTGI_CONTEXT, uint8_t code)
{
    vtgi_send(g, GRIP_ESC);
    vtgi_send(g, code);
}

void vtgi_grip_command(VTGI_CONTEXT, uint8_t code)
{
    vtgi_send(g, GRIP_ESC);
    vtgi_grip_escape(g, code);
}

void vtgi_grip_command_with(VTGI_CONTEXT, uint8_t code, uint8_t argument)
{
    vtgi_grip_command(g, code);
    vtgi_send(g, argument);
}

void vtgi_grip_emulate(VTGI_CONTEXT, uint8_t emulation)
{
    if (GRIP->emulation != emulation) {
        GRIP->emulation = emulation;
        GRIP->state = GRIP_UNKNOWN;
        vtgi_grip_command(g, emulation);
    }
}

void vtgi_grip_disturb(VTGI_CONTEXT)
{
    if (GRIP->state == GRIP_INKED)
        GRIP->state = GRIP_GS;
}

void vtgi_grip_write_mode(VTGI_CONTEXT)
{
    static const uint8_t codes[] = {GRIP_DRAW, GRIP_ERASE, GRIP_INVERT, GRIP_REPLACE};
    uint8_t code = codes[g->mode];

    if (GRIP->mode == code)
        return;
    if (code == GRIP_REPLACE && !(GRIP->flags & GRIP_IS_5))
        code = GRIP_DRAW;
    if (GRIP->mode != code) {
        GRIP->mode = code;
        vtgi_grip_disturb(g);
        vtgi_send(g, code);
    }
}

void vtgi_grip_forget_pen(VTGI_CONTEXT)
{
    GRIP->state = GRIP_UNKNOWN;
    GRIP->pen.x = -1;
    GRIP->pen.y = -1;
}
