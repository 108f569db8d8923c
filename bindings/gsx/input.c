/* The locator and string input. A request waits, and a sample takes what is there. */
#include "core/context/state.h"
#include "workstation.h"

#define REQUEST 1
#define SAMPLE 2
#define DEFAULT_LOCATOR 1

#define BACKSPACE 0x08
#define TAB 0x09
#define RETURN 0x0D
#define DELETE 0x7F

#define LOOK_MILLISECONDS 20
/* A request gives up after about twenty minutes without a key. */
#define MOST_LOOKS 60000U
#define LONG_STEP 8

void vtgi_gsx_input_mode(vtgx_gsx *gsx)
{
    unsigned device = (unsigned)gsx->intin[0] - 1;
    uint8_t sampled = device < sizeof gsx->state.sampled && gsx->intin[1] == SAMPLE;

    if (device < sizeof gsx->state.sampled)
        gsx->state.sampled[device] = sampled;
    vtgi_gsx_put_word(gsx, sampled ? SAMPLE : REQUEST);
}

int vtgi_gsx_next_key(vtgx_gsx *gsx)
{
    if (!gsx->key)
        return -1;
    return gsx->key(gsx->g, GSX_IS_SAMPLED(gsx, gsx->contrl[GSX_OPCODE]) ? 0 : GSX_PATIENCE);
}

void vtgi_gsx_string(vtgx_gsx *gsx)
{
    int16_t *length = gsx->contrl + GSX_WORDS_OUT;
    int most = vtgi_gsx_fitting(gsx, gsx->intin[1]);
    uint8_t echo = gsx->intin[2] != 0;
    uint8_t editing = !GSX_IS_SAMPLED(gsx, VTGX_GSX_STRING);
    int key;

    while (*length < most && (key = vtgi_gsx_next_key(gsx)) >= 0) {
        if (editing && key == RETURN)
            return;
        if (!editing || (key != BACKSPACE && key != DELETE)) {
            vtgi_gsx_put_word(gsx, key);
        } else if (*length) {
            --*length;
            key = BACKSPACE;
        } else {
            continue;
        }
        if (echo)
            vtgi_gsx_type(gsx, key);
    }
}

/* Moves the locator if `key` is an arrow of WordStar or of the ADM-3A. Returns 0 if not. */
static uint8_t steer(vtgx_gsx *gsx, int key, int step)
{
    /* Left, down, right and up: ^S ^X ^D ^E and ^H ^J ^L ^K. */
    static const uint8_t arrows[] = {0x13, 0x18, 0x04, 0x05, 0x08, 0x0A, 0x0C, 0x0B};
    vtgx_point *at = &gsx->state.locator;
    uint8_t arrow;

    for (arrow = 0; arrow < sizeof arrows && arrows[arrow] != key; arrow++)
        continue;
    if (arrow < sizeof arrows)
        *(arrow & 1 ? &at->y : &at->x) += arrow & 2 ? step : -step;
    at->x = vtgi_gsx_within(at->x, 0, gsx->g->info.width - 1);
    at->y = vtgi_gsx_within(at->y, 0, gsx->g->info.height - 1);
    return arrow < sizeof arrows;
}

/* The next key, or that of the pen, which also moves the locator; -1 if there is neither. */
static int look(vtgx_gsx *gsx, uint8_t with_pen, unsigned milliseconds)
{
    vtgx *g = gsx->g;
    vtgx_event event;

    vtgx_flush(g);

    if (with_pen && vtgi_has(g, VTGX_FEATURE_LOCATOR) && g->driver->locate(g, &event, 0)) {
        gsx->state.locator.x = event.x;
        gsx->state.locator.y = event.y;
        return event.key;
    }
    return gsx->key ? gsx->key(g, milliseconds) : -1;
}

void vtgi_gsx_cross(vtgx_gsx *gsx, const vtgx_point *at)
{
    if (vtgi_has(gsx->g, VTGX_FEATURE_INVERT))
        gsx->kit->cross(gsx, at);
}

static int request_position(vtgx_gsx *gsx)
{
    /* Where the pen whitens the screen, the default locator asks it only once. */
    uint8_t keeps_pen = !gsx->pen_flashes || gsx->intin[0] != DEFAULT_LOCATOR;
    uint8_t step = LONG_STEP;
    unsigned looks;
    int key = -1;

    gsx->state.locator = gsx->points[0];
    steer(gsx, 0, 0);
    vtgi_gsx_cross(gsx, &gsx->state.locator);
    for (looks = 0; looks < MOST_LOOKS && !vtgx_error(gsx->g); looks++) {
        key = look(gsx, keeps_pen || !looks, LOOK_MILLISECONDS);
        if (key == TAB)
            step ^= LONG_STEP ^ 1;
        else if (steer(gsx, key, step))
            vtgi_gsx_cross(gsx, &gsx->state.locator);
        else if (key >= 0)
            break;
        if (key >= 0)
            looks = 0;
        key = -1;
    }
    vtgi_gsx_cross(gsx, NULL);
    return key;
}

void vtgi_gsx_locator(vtgx_gsx *gsx)
{
    uint8_t moved = 0;
    int key;

    if (gsx->g->core.finished || (!gsx->key && !vtgi_has(gsx->g, VTGX_FEATURE_LOCATOR)))
        return;
    if (GSX_IS_SAMPLED(gsx, VTGX_GSX_LOCATOR)) {
        key = look(gsx, 1, 0);
        moved = steer(gsx, key, LONG_STEP);
    } else {
        key = request_position(gsx);
    }
    if (key < 0)
        return;
    vtgi_gsx_put_point(gsx, gsx->state.locator.x, gsx->state.locator.y);
    if (!moved)
        vtgi_gsx_put_word(gsx, key);
}
