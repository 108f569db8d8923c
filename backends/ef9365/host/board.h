/* What the models of the CRT3, the CBM board and the GDP64 share: a chip, its memory and a screen.
 */
#ifndef VTGI_EF9365_BOARD_H
#define VTGI_EF9365_BOARD_H

#include "ef9365/host/gdp.h"

#define EF_MOST_PAGES GDP64_PAGE_COUNT

typedef struct vtgi_ef_board {
    vtgi_gdp gdp;
    vtgx_image *pages[EF_MOST_PAGES];
    vtgx_image *dark, *scrolled;
    unsigned scroll; /* the row at the bottom of the screen */
    unsigned shown;
    bool hidden;
    bool unrecorded[EF_MOST_PAGES]; /* changed since it was last counted as a picture */
    unsigned drawn;
    uint8_t latch; /* the dots of the last EF_FETCH, as the board's port gives them */

    unsigned base;  /* of the chip */
    unsigned flags; /* as the board's driver takes them */
    uint8_t mode;   /* CBM_MODE, in the wired layout */
    /* Reads any address without taking time. Leaves `name` alone if nothing answers. */
    uint8_t (*decode)(struct vtgi_ef_board *board, unsigned address, const char **name);
} vtgi_ef_board;

bool vtgi_ef_board_init(vtgi_ef_board *board, vtgx_model *model, unsigned height, unsigned pages);
/* Advances the clock by one access. */
void vtgi_ef_board_access(vtgi_ef_board *board);
void vtgi_ef_board_write_chip(vtgi_ef_board *board, unsigned offset, uint8_t value);
void vtgi_ef_board_select(vtgi_ef_board *board, unsigned drawn, unsigned shown, bool hidden);
/* The eight dots at X and Y of a page: lit ones are 1, and bit 0 is the leftmost. */
uint8_t vtgi_ef_board_dots(const vtgi_ef_board *board, unsigned page);
uint8_t vtgi_ef_board_latch(vtgi_ef_board *board);
void vtgi_ef_board_stray(vtgi_ef_board *board, unsigned address);

/* Hooks of vtgi_model_type. */
void vtgi_ef_board_release(void *state);
uint8_t vtgi_ef_board_read(void *state, unsigned address);
bool vtgi_ef_board_poll(void *state, unsigned address, uint8_t mask, uint8_t wanted);
void vtgi_ef_board_idle(void *state, unsigned milliseconds);
double vtgi_ef_board_seconds(void *state);
const vtgx_image *vtgi_ef_board_screen(void *state);
bool vtgi_ef_board_shows_new_page(void *state);
void vtgi_ef_board_point_at(void *state, int x, int y, int key);

#define VTGI_EF_MODEL(init_hook, write_hook)                                                       \
    {                                                                                              \
        .state_size = sizeof(vtgi_ef_board), .init = (init_hook),                                  \
        .release = vtgi_ef_board_release, .write = (write_hook), .read = vtgi_ef_board_read,       \
        .poll = vtgi_ef_board_poll, .idle = vtgi_ef_board_idle, .seconds = vtgi_ef_board_seconds,  \
        .screen = vtgi_ef_board_screen, .shows_new_page = vtgi_ef_board_shows_new_page,            \
        .point_at = vtgi_ef_board_point_at,                                                        \
    }

extern const vtgi_model_type vtgi_crt3_model, vtgi_cbm_a_model, vtgi_cbm_b_model, vtgi_gdp64_model;

/* The options, read in the same way for driver and model. */
unsigned vtgi_crt3_base(vtgi_spec *spec);
unsigned vtgi_crt3_flags(vtgi_spec *spec);
unsigned vtgi_cbm_flags(vtgi_spec *spec);
unsigned vtgi_gdp64_flags(vtgi_spec *spec);

#endif
