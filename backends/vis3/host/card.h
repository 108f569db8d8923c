/* The model of the VIS3 card round its GDC. */
#ifndef VTGI_VIS3_CARD_H
#define VTGI_VIS3_CARD_H

#include "gdc.h"

typedef struct vtgi_vis3_card {
    vtgi_gdc gdc;
    unsigned base;
    double clocks_a_second;
    uint8_t control, zoom;
    uint8_t palette[VIS3_COLORS];
    vtgx_image *image;

    /* Bytes are named and checked as they are written, so that a warning has their line. */
    vtgi_gdc_sequence written;
    bool lacks_mask, warned_of_reset;
    unsigned flickers; /* uses of the palette that took it away from the beam */

    bool pen_waiting;
    vtgx_point pen;
} vtgi_vis3_card;

extern const vtgi_model_type vtgi_vis3_model;

/* The options of the device, as arguments for vtgx_vis3_init(). */
unsigned vtgi_vis3_base_option(vtgi_spec *spec);
unsigned vtgi_vis3_flag_options(vtgi_spec *spec);

/* Lists a byte on its way into the FIFO, and warns if it makes no sense there. */
void vtgi_vis3_check_command(vtgi_vis3_card *card, uint8_t code);
void vtgi_vis3_check_parameter(vtgi_vis3_card *card, uint8_t value);

const vtgx_image *vtgi_vis3_screen(vtgi_vis3_card *card);
/* Lets the GDC see a waiting light pen, if that is on a running display. */
void vtgi_vis3_sense_pen(vtgi_vis3_card *card);

#endif
