/* What programs may ask of a parsed device name. */
#include <stdlib.h>

#include "host/open/devices.h"
#include "host/open/spec.h"

vtgx_options *vtgx_options_parse(const char *device)
{
    vtgx_options *options = calloc(1, sizeof *options);
    if (options)
        vtgi_spec_parse(options, device);
    return options;
}

void vtgx_options_free(vtgx_options *options)
{
    free(options);
}

const char *vtgx_options_error(const vtgx_options *options)
{
    return options->refusal;
}

int vtgx_options_device(const vtgx_options *options)
{
    for (int i = 0; vtgi_device_at(i); i++)
        if (vtgi_device_at(i) == options->device)
            return i;
    return -1;
}

const char *vtgx_options_text(const vtgx_options *options, const char *name)
{
    return vtgi_spec_text(options, name);
}

long vtgx_options_number(vtgx_options *options, const char *name, long low, long high,
                         long fallback)
{
    return vtgi_spec_number(options, name, low, high, fallback);
}

int vtgx_options_choice(vtgx_options *options, const char *name, const char *const *choices)
{
    return vtgi_spec_choice(options, name, choices);
}

void vtgx_options_refuse(vtgx_options *options, const char *reason)
{
    vtgi_spec_refuse(options, "%s", reason && *reason ? reason : "the options are refused");
}
