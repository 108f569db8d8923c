/* The light pen. The chip notes where the beam was when the pen saw it, to eight dots across. */
#include "ef9365/chip.h"

#define SPACE 0x20

/* A search lasts one frame, so searches are also the clock. */
int vtgi_ef_locate(vtgx *g, vtgx_event *event, unsigned milliseconds,
                   uint8_t (*pressed)(vtgx_ef9365 *chip))
{
    vtgx_ef9365 *chip = g->board;
    vtgx_link *link = chip->link;

    for (;;) {
        uint8_t wanted = pressed == NULL || pressed(chip);
        uint8_t column;

        /* The pen needs light, so the screen goes white, but only when a position is wanted. */
        vtgi_ef_command(chip, wanted ? EF_SEEK_PEN_WHITE : EF_SEEK_PEN);
        vtgi_ef_wait(chip);
        link->poll(link, chip->base, EF_PEN_DONE, EF_PEN_DONE);
        column = link->read(link, chip->base + EF_PEN_X);
        if (link->status)
            return 0;
        if (wanted && (column & EF_PEN_X_FLAGS) == EF_PEN_SEEN) {
            /* The chip is one byte ahead of the beam. Report that byte's middle. */
            event->x = (uint8_t)(column - EF_PEN_SEEN - 4) * 2 + 4;
            event->y = link->read(link, chip->base + EF_PEN_Y);
            if (g->info.height == EF9365_HEIGHT)
                event->y *= 2;
            event->key = SPACE;
            return 1;
        }
        if (milliseconds <= EF_FRAME_MILLISECONDS)
            return 0;
        milliseconds -= EF_FRAME_MILLISECONDS;
    }
}
