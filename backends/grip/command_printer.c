/* The card's own hardcopy. */
#include <string.h>

#include "grip/command.h"

#define PREFIX_LENGTH 0x0F

void vtgx_grip_printer(VTGI_CONTEXT, vtgx_grip_printer_choice choice)
{
    VTGI_ENTER();
    if (GRIP_CHECK(g, GRIP_WITHIN(choice, 0, VTGX_GRIP_NEXT_COLUMN), "no such printer") &&
        vtgi_grip_has(g, choice == VTGX_GRIP_NEC_P7 ? GRIP_NEEDS_5 : 0))
        vtgi_grip_command_with(g, GRIP_PRINTER,
                               choice < VTGX_GRIP_FIRST_COLUMN
                                   ? GRIP_DIGIT(choice)
                                   : (uint8_t)(GRIP_BIAS + choice - VTGX_GRIP_FIRST_COLUMN));
}

void vtgx_grip_printer_patch(VTGI_CONTEXT, unsigned flags, const uint8_t *prefix, size_t size)
{
    uint8_t field[GRIP_PRINTER_PATCH_SIZE];

    VTGI_ENTER();
    if (!GRIP_CHECK(g, flags <= 0xFF && !(flags & PREFIX_LENGTH), "no such printer flag") ||
        !vtgi_grip_check_data(g, prefix, size, PREFIX_LENGTH, "the prefix has 15 bytes at most"))
        return;
    field[0] = (uint8_t)(flags | size);
    if (size)
        memcpy(field + 1, prefix, size);
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_PRINTER_PATCH);
    vtgx_grip_send(g, VTGX_GRIP_BINARY, field, size + 1);
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_PRINTER);
}

void vtgx_grip_hardcopy(VTGI_CONTEXT)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, 0) ||
        !GRIP_CHECK(g, GRIP->chosen_target <= VTGX_GRIP_CHANNEL_SERIAL,
                    "a hardcopy needs the printer, bus or serial line as the target"))
        return;
    vtgi_grip_choose(g, GRIP_TARGET, &GRIP->target, GRIP->chosen_target);
    vtgi_grip_choose(g, GRIP_PLANE, &GRIP->plane, GRIP->chosen_plane);
    vtgi_grip_command(g, GRIP_HARDCOPY);
}

void vtgx_grip_clear_spooler(VTGI_CONTEXT)
{
    VTGI_ENTER();
    if (vtgi_grip_has(g, 0))
        vtgi_grip_command(g, GRIP_CLEAR_SPOOLER);
}
