/* All that stands behind a context from vtgx_open(). */
#ifndef VTGI_RIG_H
#define VTGI_RIG_H

#include "core/context/host_state.h"
#include "host/model/watch.h"
#include "host/open/devices.h"
#include "host/open/recorder.h"

/* Stands between a layer and its driver once the screen is watched. */
typedef struct vtgi_tap {
    struct vtgi_rig *rig; /* NULL until then */
    const vtgx_driver *plain;
    vtgx_driver hooks;
    uint8_t shown; /* the page */
    bool drawing_behind, cleared_behind;
} vtgi_tap;

typedef struct vtgi_layer {
    vtgx g;
    const vtgi_filter *filter; /* NULL for the device */
    void *state;
    struct vtgi_host host;
    vtgi_tap tap;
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

    vtgi_watch own_watch; /* unless the model has one */
} vtgi_rig;

/* Never NULL. A spec that is refused gives a context which keeps that error. */
vtgx *vtgi_rig_open(const vtgi_spec *spec, const vtgi_target *target);

/* NULL unless `g` comes from a vtgx_open() that succeeded. */
vtgi_rig *vtgi_rig_of(vtgx *g);

/* What the device shows, without a flush. NULL if out of memory. */
const vtgx_image *vtgi_rig_screen(vtgi_rig *rig);

/* ---- tap.c ---- */

vtgi_watch *vtgi_rig_watch(vtgi_rig *rig);

/* Opens the window, once the device is open and before the filters are. */
vtgx_status vtgi_tap_window(vtgi_rig *rig, char message[VTGI_MESSAGE_SIZE]);

/* Completes that, once the filters are open too. */
void vtgi_tap_program(vtgi_rig *rig);

#endif
