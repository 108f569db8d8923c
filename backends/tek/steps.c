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

#if VTGI_SMALL_MACHINE
#define send_steps(g, ...) send_steps(__VA_ARGS__)
#define start_stepping(g) start_stepping()
#define hold(g, ...) hold(__VA_ARGS__)
#endif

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

void vtgi_tek_release_steps(VTGI_CONTEXT)
{
    const uint8_t *code = TEK->held.steps.codes;
    vtgx_point to;

    for (; TEK->step_count; --TEK->step_count, ++code) {
        to.x = TEK->beam.x + travel(*code, TEK_STEP_EAST, TEK_STEP_WEST);
        to.y = TEK->beam.y + travel(*code, TEK_STEP_NORTH, TEK_STEP_SOUTH);
        vtgi_tek_draw(g, to.x, to.y);
    }
}

static void send_steps(VTGI_CONTEXT, uint8_t letter, unsigned count)
{
    while (count--)
        vtgi_send(g, letter);
}

static void start_stepping(VTGI_CONTEXT)
{
    const uint8_t *code = TEK->held.steps.codes;

    vtgi_tek_enter(g, TEK_RS);
    vtgi_send(g, TEK_PEN_DOWN);
    for (; TEK->step_count; --TEK->step_count, ++code)
        send_steps(g, *code & (TWICE - 1), *code & TWICE ? 2 : 1);
    memcpy(&TEK->beam, &TEK->held.steps.end, sizeof TEK->beam);
    TEK->blank = 0;
    vtgi_tek_forget_address(g);
}

static void hold(VTGI_CONTEXT, const vtgx_point *ends, unsigned count)
{
    vtgx_point *end = &TEK->held.steps.end;

    if (!TEK->step_count || !vtgi_tek_same(end, ends)) {
        vtgi_tek_release_steps(g);
        vtgi_tek_style(g, TEK_STYLE_SOLID);
        vtgi_tek_move(g, ends->x, ends->y);
        TEK->held.steps.saving = 0;
    }
    memcpy(end, ends + 1, sizeof *end);
    TEK->held.steps.codes[TEK->step_count++] = step_letter(ends) | (count == 2 ? TWICE : 0);
    TEK->held.steps.saving += (uint8_t)(ADDRESS_BYTES - count);
    if (TEK->held.steps.saving >= SWITCH_BYTES)
        start_stepping(g);
}

void vtgi_tek_step_or_draw(VTGI_CONTEXT, const vtgx_point *ends)
{
    /* The emulators that take Kermit's colours do not all agree on the length of a step. */
    unsigned count = TEK->flags & VTGX_TEK_KERMIT ? 0 : count_steps(ends);

    if (count && count <= SWITCH_BYTES && TEK->mode == TEK_RS &&
        vtgi_tek_is_at(g, ends->x, ends->y)) {
        send_steps(g, step_letter(ends), count);
        memcpy(&TEK->beam, ends + 1, sizeof TEK->beam);
    } else if (count && count < ADDRESS_BYTES) {
        hold(g, ends, count);
    } else {
        vtgi_tek_release_steps(g);
        vtgi_tek_vector(g, ends);
    }
}
