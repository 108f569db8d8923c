/* The locator and string input. A request waits, and a sample takes what is there. */
#include "workstation.h"

#define REQUEST 1
#define SAMPLE 2
#define DEFAULT_LOCATOR 1

#define TAB 0x09
#define DELETE 0x7F

/* About twenty minutes, where a request gives up. */
#define MOST_LOOKS 60000U
#define LONG_STEP 8

void vtgi_gsx_input_mode(vtgx_gsx *gsx)
{
    unsigned device = (unsigned)gsx->intin[0] - 1;
    uint8_t mode = REQUEST;

    if (device < sizeof gsx->state.sampled) {
        if (gsx->intin[1] == SAMPLE)
            mode = SAMPLE;
        gsx->state.sampled[device] = mode - REQUEST;
    }
    vtgi_gsx_put_word(gsx, mode);
}

int vtgi_gsx_next_key(vtgx_gsx *gsx, uint8_t opcode)
{
    return vtgi_gsx_read_key(gsx, GSX_IS_SAMPLED(gsx, opcode) ? 0 : GSX_PATIENCE);
}

/* Returns 0 at the end of the string. */
static uint8_t take_key(vtgx_gsx *gsx, int key)
{
    if (key < 0)
        return 0;
    if (GSX_IS_SAMPLED(gsx, VTGX_GSX_STRING) ||
        (key != GSX_RETURN && key != GSX_BACKSPACE && key != DELETE)) {
        vtgi_gsx_put_word(gsx, key);
    } else if (key == GSX_RETURN) {
        return 0;
    } else if (gsx->contrl[GSX_WORDS_OUT]) {
        gsx->contrl[GSX_WORDS_OUT]--;
        gsx->intout--;
        key = GSX_BACKSPACE;
    } else {
        return 1;
    }
    if (gsx->intin[2])
        vtgi_gsx_echo(gsx, (int16_t)key);
    return 1;
}

void vtgi_gsx_string(vtgx_gsx *gsx)
{
    int most = vtgi_gsx_fitting(gsx, gsx->intin[1]);

    while (gsx->contrl[GSX_WORDS_OUT] != most &&
           take_key(gsx, vtgi_gsx_next_key(gsx, VTGX_GSX_STRING)))
        continue;
}

static void move_locator(vtgx_gsx *gsx, int across, int up)
{
    gsx->state.locator.x = vtgi_gsx_limit(gsx->state.locator.x + across, GSX_WIDTH(gsx) - 1);
    gsx->state.locator.y = vtgi_gsx_limit(gsx->state.locator.y + up, GSX_HEIGHT(gsx) - 1);
}

/* Moves the locator if `key` is an arrow of WordStar or of the ADM-3A. Returns 0 if not. */
static uint8_t steer(vtgx_gsx *gsx, uint8_t key, int step)
{
    if (key == GSX_KEY_LEFT || key == 0x08)
        move_locator(gsx, -step, 0);
    else if (key == GSX_KEY_RIGHT || key == 0x0C)
        move_locator(gsx, step, 0);
    else if (key == GSX_KEY_DOWN || key == 0x0A)
        move_locator(gsx, 0, -step);
    else if (key == GSX_KEY_UP || key == 0x0B)
        move_locator(gsx, 0, step);
    else
        return 0;
    return 1;
}

/* A key that is waiting comes first, so that the cross never waits for the pen. */
static int look(vtgx_gsx *gsx, uint8_t with_pen, unsigned milliseconds)
{
    if (GSX_CAN(gsx, LOCATOR) && with_pen) {
        int key = vtgi_gsx_read_key(gsx, 0);

        if (key < 0)
            key = vtgi_gsx_read_pen(gsx);
        if (key >= 0)
            return key;
    }
    return vtgi_gsx_read_key(gsx, milliseconds);
}

/* Where the pen whitens the screen, the default locator asks it only once. */
static uint8_t keeps_pen(const vtgx_gsx *gsx)
{
    return !GSX_PEN_FLASHES(gsx) || gsx->intin[0] != DEFAULT_LOCATOR;
}

static int await_key(vtgx_gsx *gsx)
{
    unsigned looks = MOST_LOOKS;
    int key;

    do
        key = look(gsx, keeps_pen(gsx), GSX_LOOK_MILLISECONDS);
    while (key < 0 && !GSX_GIVES_UP(gsx, --looks));
    return key;
}

static int request_position(vtgx_gsx *gsx)
{
    uint8_t step = LONG_STEP;
    int key;

    gsx->state.locator.x = gsx->points[0].x;
    gsx->state.locator.y = gsx->points[0].y;
    move_locator(gsx, 0, 0);
    key = GSX_CAN(gsx, LOCATOR) ? look(gsx, 1, 0) : -1;
    for (;; key = -1) {
        if (key < 0) {
            vtgi_gsx_draw_cross(gsx, &gsx->state.locator);
            key = await_key(gsx);
        }
        if (key == TAB)
            step ^= LONG_STEP ^ 1;
        else if (!steer(gsx, (uint8_t)key, step))
            break;
    }
    vtgi_gsx_draw_cross(gsx, NULL);
    return key;
}

void vtgi_gsx_locator(vtgx_gsx *gsx)
{
    int key;

    if (!GSX_HAS_KEYS(gsx) && !GSX_CAN(gsx, LOCATOR))
        return;
    key = GSX_IS_SAMPLED(gsx, VTGX_GSX_LOCATOR) ? look(gsx, 1, 0) : request_position(gsx);
    if (key < 0)
        return;
    if (!steer(gsx, (uint8_t)key, LONG_STEP))
        vtgi_gsx_put_word(gsx, key);
    vtgi_gsx_put_point(gsx, gsx->state.locator.x, gsx->state.locator.y);
}
