/* The serial line, keyboard, monitor, clock and light pen. */
#include "grip/command.h"

#define BAUD_RATES 12
#define KEYBOARD_BAUD_RATES 10
#define KEYBOARD_FLAGS (VTGX_GRIP_KEYS_INVERTED | VTGX_GRIP_KEYS_7_BITS | VTGX_GRIP_HOST_8_BITS)
#define PSEUDO_INTERLACE 0x40

static uint8_t host_is_serial(const VTGI_CONTEXT)
{
    return GRIP_IS_LIVE(g->link) || (GRIP->flags & VTGX_GRIP_XON_XOFF);
}

/* `which` is the rate's bit in `line`. */
static void note_rate(VTGI_CONTEXT, uint8_t which, int baud)
{
    GRIP->line &= (uint8_t)~which;
    if (baud && !GRIP_IS_JUMPER_RATE(baud) && host_is_serial(g))
        GRIP->line |= which;
}

void vtgx_grip_baud(VTGI_CONTEXT, vtgx_grip_line line, int baud)
{
    static const int rates[BAUD_RATES] = {0,   50,   75,   110,  150,  300,
                                          600, 1200, 2400, 4800, 9600, 30000};
    static const uint8_t codes[] = {GRIP_RECEIVE_BAUD, GRIP_SEND_BAUD, GRIP_KEYBOARD_BAUD};
    static const uint8_t settings[] = {GRIP_OWN_RECEIVING_RATE, GRIP_OWN_SENDING_RATE, 0};
    uint8_t count = line == VTGX_GRIP_KEYBOARD_LINE ? KEYBOARD_BAUD_RATES : BAUD_RATES, choice = 0;

    VTGI_ENTER();
    while (choice < count && rates[choice] != baud)
        ++choice;
    if (!GRIP_CHECK(g, GRIP_WITHIN(line, 0, VTGX_GRIP_KEYBOARD_LINE), "no such line") ||
        !GRIP_CHECK(g, choice < count, "the line has no such baud rate"))
        return;
    vtgi_grip_command_with(g, codes[line], GRIP_DIGIT(choice));
    note_rate(g, settings[line], baud);
}

void vtgx_grip_serial(VTGI_CONTEXT, int data_bits, int half_stop_bits, vtgx_grip_parity parity,
                      int xon_xoff)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(data_bits, 5, 8), "a word has 5 to 8 bits") ||
        !GRIP_CHECK(g, GRIP_WITHIN(half_stop_bits, 2, 4), "a stop has 2 to 4 half bits") ||
        !GRIP_CHECK(g, GRIP_WITHIN(parity, 0, VTGX_GRIP_EVEN_PARITY), "no such parity"))
        return;
    vtgi_grip_command_with(g, GRIP_SERIAL,
                           (uint8_t)((8 - data_bits) << 5 | (half_stop_bits - 1) << 3 |
                                     ((int)parity + 1) << 1 | (xon_xoff != 0)));
    if (data_bits < 8 && host_is_serial(g))
        GRIP->flags |= VTGX_GRIP_7_BITS;
}

void vtgx_grip_keyboard(VTGI_CONTEXT, vtgx_grip_keyboard_kind kind, int click, unsigned flags)
{
    VTGI_ENTER();
    if (GRIP_CHECK(g, GRIP_WITHIN(kind, 0, VTGX_GRIP_NO_KEYBOARD), "no such keyboard") &&
        GRIP_CHECK(g, GRIP_WITHIN(click, 0, 3), "the click's volume is 0 to 3") &&
        GRIP_CHECK(g, (flags | KEYBOARD_FLAGS) == KEYBOARD_FLAGS, "no such keyboard flag"))
        vtgi_grip_command_with(
            g, GRIP_KEYBOARD,
            (uint8_t)((flags ^ VTGX_GRIP_HOST_8_BITS) | (unsigned)kind << 3 | (unsigned)click));
}

void vtgx_grip_monitor(VTGI_CONTEXT, int sync_width, int rightwards, int downwards,
                       int pseudo_interlace)
{
    VTGI_ENTER();
    if (GRIP_CHECK(g, GRIP_WITHIN(sync_width | rightwards | downwards, 0, 3),
                   "each adjustment of the monitor is 0 to 3"))
        vtgi_grip_command_with(g, GRIP_MONITOR,
                               (uint8_t)((pseudo_interlace ? PSEUDO_INTERLACE : 0) |
                                         sync_width << 4 | rightwards << 2 | downwards));
}

static void send_bcd(VTGI_CONTEXT, int number)
{
    vtgi_send(g, (uint8_t)(GRIP_BIAS + number / 10 * 16 + number % 10));
}

static int receive_bcd(VTGI_CONTEXT)
{
    unsigned digits = (unsigned)(vtgi_grip_reply(g) - GRIP_BIAS) & 0x7F;

    return (int)((digits >> 4) * 10 + (digits & 15));
}

void vtgx_grip_set_clock(VTGI_CONTEXT, int hours, int minutes, int seconds)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g,
                    GRIP_WITHIN(hours, 0, 23) && GRIP_WITHIN(minutes, 0, 59) &&
                        GRIP_WITHIN(seconds, 0, 59),
                    "no such time of day"))
        return;
    vtgi_grip_command(g, GRIP_SET_CLOCK);
    send_bcd(g, hours);
    send_bcd(g, minutes);
    send_bcd(g, seconds);
}

int vtgx_grip_get_clock(VTGI_CONTEXT, int *hours, int *minutes, int *seconds)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_REPLIES) ||
        !GRIP_CHECK(g, hours && minutes && seconds, "no place for the time"))
        return -1;
    vtgi_grip_command(g, GRIP_GET_CLOCK);
    *hours = receive_bcd(g);
    *minutes = receive_bcd(g);
    *seconds = receive_bcd(g);
    return g->link->status ? -1 : 0;
}

int vtgx_grip_light_pen(VTGI_CONTEXT, vtgx_point *position)
{
    int flags;

    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_REPLIES) ||
        !GRIP_CHECK(g, position != NULL, "no place for the position"))
        return -1;
    flags = vtgi_grip_light_pen(g, position);
    if (flags < 0)
        return -1;
    return (flags & GRIP_PEN_DARK ? 0 : VTGX_GRIP_PEN_SEEN) |
           (flags & GRIP_PEN_SENSE ? VTGX_GRIP_PEN_SENSE : 0) |
           (flags & GRIP_PEN_PRINTER_OK ? 0 : VTGX_GRIP_PRINTER_ERROR);
}
