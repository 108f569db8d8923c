/* Device names, NAME[:option[=value],...]. Backends read them through backend.h. */
#ifndef VTGI_SPEC_H
#define VTGI_SPEC_H

#include "host/os/words.h"

#define VTGI_SPEC_SIZE 256
#define VTGI_MAX_OPTIONS 24

struct vtgx_options {
    const vtgi_device *device; /* NULL if the name is unknown */
    int count;
    struct {
        const char *name; /* the table's own string */
        size_t value;     /* an index into `text`, so that a spec can be copied */
    } options[VTGI_MAX_OPTIONS];
    char text[VTGI_SPEC_SIZE + 64]; /* with room for vtgi_spec_assume() */
    size_t used;
    char refusal[VTGI_MESSAGE_SIZE];
    const void *argument; /* for a device that is opened by a function of its own */
};

/* False if refused. Values are kept in lower case; of two for one option, the last counts. */
bool vtgi_spec_parse(vtgi_spec *spec, const char *text);

/* Gives an option a value unless it has one. */
void vtgi_spec_assume(vtgi_spec *spec, const char *name, const char *value);

/* The name and the device's own options, which are what its model needs to know. */
void vtgi_spec_describe(const vtgi_spec *spec, char text[VTGI_SPEC_SIZE]);

/* The option `baud`, or the device's usual rate. */
long vtgi_spec_baud(vtgi_spec *spec);

/* In the order of the option's choices; the first is the default. */
typedef enum vtgi_flow {
    VTGI_FLOW_XONXOFF,
    VTGI_FLOW_RTSCTS,
    VTGI_FLOW_NONE
} vtgi_flow;

vtgi_flow vtgi_spec_flow(vtgi_spec *spec);

/* Whether Ctrl-C and its like are taken over while a serial port is open. */
bool vtgi_spec_signals(vtgi_spec *spec);

/* In seconds. */
long vtgi_spec_timeout(vtgi_spec *spec);

#endif
