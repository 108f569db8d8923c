/* The console's keyboard. */
#include "gsx/workstation.h"

/* A BDOS call that finds no key takes roughly 500 T-states. */
#define LOOKS_A_MILLISECOND 8

static uint8_t await_byte(uint8_t looks)
{
    uint8_t key = 0;

    if (!BARE_LEAST) {
        key = early_key;
        early_key = 0;
    }
    while (!key && looks--)
        key = console(CONSOLE_READ);
    return key;
}

#if !BARE_LEAST

#define ESCAPE 0x1B
/* The bytes of one key follow each other within this time, down to 2400 baud. */
#define SEQUENCE_MILLISECONDS 5

/* The arrows of an ANSI terminal become WordStar's. */
static uint8_t read_sequence(void)
{
    static const uint8_t arrows[] = {GSX_KEY_UP, GSX_KEY_DOWN, GSX_KEY_RIGHT, GSX_KEY_LEFT};
    uint8_t key = await_byte(SEQUENCE_MILLISECONDS * LOOKS_A_MILLISECOND);

    if (key != '[' && key != 'O') {
        early_key = key;
        return ESCAPE;
    }
    key = await_byte(SEQUENCE_MILLISECONDS * LOOKS_A_MILLISECOND) - 'A';
    return key < sizeof arrows ? arrows[key] : ESCAPE;
}

#endif

/* The opcodes ask for no wait, for one look, or with GSX_PATIENCE for one without limit. */
int vtgi_gsx_read_key(vtgx_gsx *gsx, unsigned milliseconds)
{
    uint8_t key;

    board_end_call();
    do
        key = await_byte(milliseconds ? GSX_LOOK_MILLISECONDS * LOOKS_A_MILLISECOND : 1);
    while (!key && milliseconds == GSX_PATIENCE);
    if (!key)
        return -1;
#if !BARE_LEAST
    if (key == ESCAPE)
        key = read_sequence();
#endif
    return key;
}
