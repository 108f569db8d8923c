#include <string.h>

#include "core/context/job.h"
#include "core/fill/bit_runs.h"
#include "core/fill/fill.h"

VTGI_HOT;

struct job {
    vtgi_bit_row row;
    vtgx_point at;  /* of the present byte's bit 7 */
    uint8_t inside; /* FFh while a run is open, else 0 */
    vtgx_box run;
};
VTGI_JOB_STORAGE;

/* Opens or closes a run at a pixel of the present byte. */
static void cross_edge(VTGI_JOB_AND(uint8_t pixel))
{
    my->run.x1 = my->at.x + pixel;
    my->inside = (uint8_t)~my->inside;
    if (my->inside) {
        my->run.x0 = my->run.x1;
        return;
    }
    --my->run.x1;
#if !VTGI_SMALL_MACHINE
    if (my->row.pattern) {
        g->core.patterned(g, &my->run, my->row.pattern);
        return;
    }
#endif
    vtgi_put_solid_box(g, &my->run);
}

#if VTGI_FOR_SIZE
static void put_row(VTGI_JOB)
{
    VTGI_LOCAL uint8_t byte;

    byte = (uint8_t)(*my->row.bits << my->row.skip);
    for (my->at.x = my->row.x0; my->row.x1 >= my->at.x; ++my->at.x, ++my->row.skip, byte <<= 1) {
        if (my->row.skip == 8) {
            my->row.skip = 0;
            my->row.bits += my->row.advance;
            byte = *my->row.bits;
        }
        if ((byte ^ my->inside) & 0x80)
            cross_edge(VTGI_MINE_AND(0));
    }
    if (my->inside)
        cross_edge(VTGI_MINE_AND(0));
}
#else
static void put_byte(VTGI_JOB_AND(uint8_t byte))
{
    VTGI_LOCAL uint8_t edges, pixel;

    /* Scattered dots suit the hook. Four in a row are better off as a run. */
    edges = (uint8_t)(byte & byte >> 1);
    if (!my->inside && !(uint8_t)(edges & edges >> 2) && !my->row.pattern &&
        VTGI_NEW_HOOK(g, dots) && g->driver->dots(g, &my->at, byte))
        return;
    edges = (uint8_t)(byte ^ byte >> 1 ^ (my->inside & 0x80));
    for (pixel = 0; edges; edges <<= 1, ++pixel)
        if (edges & 0x80)
            cross_edge(VTGI_MINE_AND(pixel));
}

static void put_row(VTGI_JOB)
{
    VTGI_LOCAL uint8_t byte;
    VTGI_LOCAL unsigned more;

    my->at.x = my->row.x0 - my->row.skip;
    my->at.y = my->row.y;
    byte = *my->row.bits & vtgi_bits_from[my->row.skip];
    for (more = (unsigned)(my->row.x1 - my->at.x); more >= 8; more -= 8) {
        if (byte != my->inside)
            put_byte(VTGI_MINE_AND(byte));
        my->at.x += 8;
        my->row.bits += my->row.advance;
        byte = *my->row.bits;
    }
    byte &= (uint8_t)~vtgi_bits_from[(uint8_t)(more + 1)];
    if (byte != my->inside)
        put_byte(VTGI_MINE_AND(byte));
    if (my->inside)
        cross_edge(VTGI_MINE_AND(8));
}
#endif

void vtgi_put_bit_runs(VTGI_CONTEXT, const vtgi_bit_row *row)
{
    VTGI_NEW_JOB;

    memcpy(&my->row, row, sizeof my->row);
    my->run.y0 = my->run.y1 = my->row.y;
    my->inside = 0;
    put_row(VTGI_MINE);
}
