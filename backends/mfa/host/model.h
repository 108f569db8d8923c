/* A model of the MFA video interface. */
#ifndef VTGI_MFA_MODEL_H
#define VTGI_MFA_MODEL_H

#include "host/open/backend.h"
#include "mfa/codes.h"

typedef struct vtgi_mfa_terminal {
    vtgx_model *model;
    vtgx_image *screen;
    uint8_t cells[VTGX_MFA_ROWS][VTGX_MFA_COLUMNS];
    uint8_t painted[VTGX_MFA_ROWS][VTGX_MFA_COLUMNS]; /* as `screen` has them */
    int column, row;
    bool written;   /* since the last clear */
    unsigned rolls; /* scrolls since then that brought the top row in */
    uint64_t scrolls, bells;

    long baud;
    double busy; /* the bytes that the last code still takes */

    /* Like bytes in a row share a line of the listing. */
    struct {
        uint64_t offset, count;
        uint8_t code; /* MFA_BLANK stands for all text */
        char text[VTGX_MFA_COLUMNS + 1];
    } run;
} vtgi_mfa_terminal;

extern const vtgi_model_type vtgi_mfa_model;

/* Adds a code of seven bits to the listing. */
void vtgi_mfa_list(vtgi_mfa_terminal *terminal, uint8_t code, uint64_t offset);
void vtgi_mfa_end_run(vtgi_mfa_terminal *terminal);

#endif
