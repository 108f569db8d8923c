/* A model of the EF9365/66 alone: registers, generators and clock, without a board round it. */
#ifndef VTGI_EF9365_GDP_H
#define VTGI_EF9365_GDP_H

#include "ef9365/registers.h"
#include "host/open/backend.h"

/* Time counts cycles of CK. */
#define GDP_CLOCK_HZ 1750000
#define GDP_COORDINATE_MASK 0xFFFU

typedef struct vtgi_gdp {
    /* Set by the board. */
    vtgx_model *model;
    unsigned height;
    uint8_t *memory; /* a byte a dot, top row first */
    bool inverting;  /* the pen inverts */

    bool drawn; /* a dot has been written since the board last reset this */
    unsigned x, y;
    uint8_t registers[EF_REGISTERS]; /* all but the command, the status, X and Y */
    uint8_t interrupts;              /* as STATUS shows them */
    uint8_t running;                 /* the last command */
    uint64_t now, ready_at;

    struct {
        bool held; /* on the screen at (x, y), until a search finds it */
        bool searching, white;
        unsigned x, y;
        uint64_t done_at;
    } pen;
} vtgi_gdp;

void vtgi_gdp_init(vtgi_gdp *gdp, vtgx_model *model, unsigned height, uint8_t *memory);
void vtgi_gdp_write(vtgi_gdp *gdp, unsigned offset, uint8_t value);
uint8_t vtgi_gdp_read(vtgi_gdp *gdp, unsigned offset);

/* Warns, naming `what` was done, if a command is still running. */
void vtgi_gdp_require_ready(vtgi_gdp *gdp, const char *what);
void vtgi_gdp_run_until(vtgi_gdp *gdp, uint64_t time);
/* When STATUS may next change of its own accord. */
uint64_t vtgi_gdp_next_event(const vtgi_gdp *gdp);

/* What a command does to the memory. */
bool vtgi_gdp_wipes(uint8_t command);
bool vtgi_gdp_draws(uint8_t command);

/* The generators. Each returns the number of dots that it stepped over. */
unsigned vtgi_gdp_vector(vtgi_gdp *gdp, uint8_t command);
unsigned vtgi_gdp_character(vtgi_gdp *gdp, uint8_t command);

/* Names, for listings and warnings. */
const char *vtgi_gdp_register_name(unsigned offset, bool written);
void vtgi_gdp_list_write(const vtgi_gdp *gdp, unsigned offset, uint8_t value);

/* The signed projections of a vector command. */
vtgx_point vtgi_gdp_deltas(const vtgi_gdp *gdp, uint8_t command);
/* P and Q of a CSIZE value. */
vtgx_point vtgi_gdp_scale(uint8_t size);

static inline bool vtgi_gdp_is_vector(uint8_t command)
{
    return command >= EF_SMALL_VECTOR || (command >= EF_VECTOR && command < EF_FIRST_CHARACTER);
}

#endif
