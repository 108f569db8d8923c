/*
 * Incremental plot on the 4014: one byte a unit, where the shortest address takes three. The way in
 * and out is dear, so short lines are held back until there are enough of them to pay for it.
 */
#include "terminal.h"

#include <string.h>

#define ADDRESS_BYTES 3
/* RS and P on the way in; US, GS and a whole address on the way out. */
#define SWITCH_BYTES 9
/* A held code is a step's letter, with this bit if there are two steps. */
#define TWICE 0x80

static uint8_t step_letter(const vtgx_point *ends)
{
    uint8_t letter = TEK_STEP;

    if (ends[0].x != ends[1].x)
        letter |= ends[0].x < ends[1].x ? TEK_STEP_EAST : TEK_STEP_WEST;
    if (ends[0].y != ends[1].y)
        letter |= ends[0].y < ends[1].y ? TEK_STEP_NORTH : TEK_STEP_SOUTH;
    return letter;
}

/* 0 unless steps light the very dots that the vector would. */
static unsigned count_steps(const vtgx_point *ends)
{
    int across = ends[0].x < ends[1].x ? ends[1].x - ends[0].x : ends[0].x - ends[1].x;
    int up = ends[0].y < ends[1].y ? ends[1].y - ends[0].y : ends[0].y - ends[1].y;

    if (!across || !up)
        return (unsigned)(across + up);
    return across == 1 && up == 1;
}

static int travel(uint8_t code, uint8_t forward, uint8_t backward)
{
    int length = code & TWICE ? 2 : 1;

    return code & forward ? length : code & backward ? -length : 0;
}

void vtgi_tek_release_steps(vtgx_tek *tek)
{
    const uint8_t *code = tek->held.steps.codes;
    vtgx_point to;

    for (; tek->step_count; --tek->step_count, ++code) {
        to.x = tek->beam.x + travel(*code, TEK_STEP_EAST, TEK_STEP_WEST);
        to.y = tek->beam.y + travel(*code, TEK_STEP_NORTH, TEK_STEP_SOUTH);
        vtgi_tek_draw(tek, &to);
    }
}

static void send_steps(vtgx_tek *tek, uint8_t letter, unsigned count)
{
    while (count--)
        vtgi_tek_send(tek, letter);
}

static void start_stepping(vtgx_tek *tek)
{
    const uint8_t *code = tek->held.steps.codes;

    vtgi_tek_enter(tek, TEK_RS);
    vtgi_tek_send(tek, TEK_PEN_DOWN);
    for (; tek->step_count; --tek->step_count, ++code)
        send_steps(tek, *code & (TWICE - 1), *code & TWICE ? 2 : 1);
    memcpy(&tek->beam, &tek->held.steps.end, sizeof tek->beam);
    tek->blank = 0;
    vtgi_tek_forget_address(tek);
}

static void hold(vtgx_tek *tek, const vtgx_point *ends, unsigned count)
{
    vtgx_point *end = &tek->held.steps.end;

    if (!tek->step_count || !vtgi_tek_same(end, ends)) {
        vtgi_tek_release_steps(tek);
        vtgi_tek_style(tek, TEK_STYLE_SOLID);
        vtgi_tek_move(tek, ends);
        tek->held.steps.saving = 0;
    }
    memcpy(end, ends + 1, sizeof *end);
    tek->held.steps.codes[tek->step_count++] = step_letter(ends) | (count == 2 ? TWICE : 0);
    tek->held.steps.saving += (uint8_t)(ADDRESS_BYTES - count);
    if (tek->held.steps.saving >= SWITCH_BYTES)
        start_stepping(tek);
}

void vtgi_tek_step_or_draw(vtgx_tek *tek, const vtgx_point *ends)
{
    /* The emulators that take Kermit's colours do not all agree on the length of a step. */
    unsigned count = tek->flags & VTGX_TEK_KERMIT ? 0 : count_steps(ends);

    if (count && count <= SWITCH_BYTES && tek->mode == TEK_RS && vtgi_tek_same(&tek->beam, ends)) {
        send_steps(tek, step_letter(ends), count);
        memcpy(&tek->beam, ends + 1, sizeof tek->beam);
    } else if (count && count < ADDRESS_BYTES) {
        hold(tek, ends, count);
    } else {
        vtgi_tek_release_steps(tek);
        vtgi_tek_vector(tek, ends);
    }
}
