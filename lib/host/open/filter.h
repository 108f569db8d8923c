/* A filter is a driver that draws on another context. */
#ifndef VTGI_FILTER_H
#define VTGI_FILTER_H

#include "host/open/backend.h"

/*
 * lib/host/filters/NAME/ defines `const vtgi_filter vtgi_NAME_filter`, and NAME is its option.
 * Filters stack in the order of their names, the first nearest to the program.
 */
typedef struct vtgi_filter {
    const char *name;
    const char *help;
    size_t state_size;
    /*
     * Calls vtgx_init() on `g` with zeroed `state` and inner->link. Returns false if out of memory.
     * The driver's `flush` and `close` hooks flush and finish `inner` and take over its error.
     */
    bool (*open)(vtgx *g, void *state, vtgx *inner, const vtgi_device *device, vtgi_spec *spec);
    void (*release)(void *state);
} vtgi_filter;

#endif
