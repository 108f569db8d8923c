/* All that stands behind a context from vtgx_open(). */
#ifndef VTGI_RIG_H
#define VTGI_RIG_H

#include "core/context/host_state.h"
#include "host/model/pages.h"
#include "host/open/devices.h"
#include "host/open/recorder.h"

typedef struct vtgi_layer {
    vtgx g;
    const vtgi_filter *filter; /* NULL for the device */
    void *state;
    struct vtgi_host host;
} vtgi_layer;

typedef struct vtgi_rig {
    vtgi_layer layers[VTGI_MAX_FILTERS + 1]; /* the program's context first, the device's last */
    int filters;
    vtgi_spec spec;
    vtgx_model *model;
    vtgi_recorder recorder;
    void *scratch;
    bool opened;
    bool whole; /* finished, with nothing missing */
    bool held;  /* by vtgx_hold_output() */

    /* Used after vtgi_keep_pages(). */
    vtgi_pages pages;
    vtgx_driver paging_driver;
    const vtgx_driver *plain_driver;
} vtgi_rig;

/* Never NULL. A spec that is refused gives a context which keeps that error. */
vtgx *vtgi_rig_open(const vtgi_spec *spec, const vtgi_target *target);

/* NULL unless `g` comes from a vtgx_open() that succeeded. */
vtgi_rig *vtgi_rig_of(vtgx *g);

/* What the device shows, without a flush. NULL if out of memory. */
const vtgx_image *vtgi_rig_screen(vtgi_rig *rig);

/* Makes each vtgx_clear() end a page, and picks one: from 1, or 0 for the last not blank. */
void vtgi_keep_pages(vtgx *g, int page);

/* Once all is drawn and flushed: that page, or NULL if there are not so many. */
const vtgx_image *vtgi_final_page(vtgi_rig *rig);
int vtgi_page_count(vtgi_rig *rig);

#endif
