#include "host/open/devices.h"

#include "registry.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

#define DECLARE_BACKEND(name) extern const vtgi_device vtgi_##name##_devices[];
#define DECLARE_FILTER(name) extern const vtgi_filter vtgi_##name##_filter;
#define LIST_BACKEND(name) vtgi_##name##_devices,
#define LIST_FILTER(name) &vtgi_##name##_filter,

VTGI_BACKENDS(DECLARE_BACKEND)
VTGI_FILTERS(DECLARE_FILTER)

static const vtgi_device *const backends[] = {VTGI_BACKENDS(LIST_BACKEND) NULL};
static const vtgi_filter *const filters[VTGI_MAX_FILTERS + 1] = {VTGI_FILTERS(LIST_FILTER) NULL};

static const struct {
    vtgi_output_kind output;
    vtgi_option option;
} output_options[] = {
    {VTGI_OUTPUT_BYTES, {"baud", "N", "the line's speed, for a serial port, padding and timing"}},
    {VTGI_OUTPUT_BYTES, {"flow", "xonxoff|rtscts|none", "a serial port's flow control"}},
    {VTGI_OUTPUT_BYTES, {"timeout", "SECONDS", "how long a serial port may stall (default 10)"}},
    {VTGI_OUTPUT_BYTES,
     {"signals", "on|off", "whether Ctrl-C restores a serial port (default on)"}},
    {VTGI_OUTPUT_PORTS, {"binary", NULL, "write the compact trace that the 8-bit players read"}},
};

/* For the devices that have a picture of their screen. */
static const vtgi_option window_options[] = {
    {"window", "smooth|fast|real", "show the screen live; the speed may be left out (smooth)"},
    {"hold", "SECONDS", "how long the window waits for a key at the end (no limit)"},
};

static const vtgi_option exact_option = {"exact", NULL, "match the png device bit for bit"};

/* Sorted by their kind of output, which is how users look for them. Registered ones follow. */
const vtgi_device *vtgi_device_at(int index)
{
    for (int output = VTGI_OUTPUT_PNG; output <= VTGI_OUTPUT_PORTS; output++)
        for (const vtgi_device *const *backend = backends; *backend; backend++)
            for (const vtgi_device *device = *backend; device->name; device++)
                if ((int)device->output == output && index-- == 0)
                    return device;
    return vtgi_registered_device(index);
}

const vtgi_filter *vtgi_filter_at(int index)
{
    return index >= 0 && index < VTGI_MAX_FILTERS ? filters[index] : NULL;
}

int vtgi_own_option_count(const vtgi_device *device)
{
    int count = 0;
    while (device->options && device->options[count].name)
        count++;
    return count;
}

bool vtgi_option_at(const vtgi_device *device, int index, vtgi_option *option)
{
    int own = vtgi_own_option_count(device);
    if (index < 0)
        return false;
    if (index < own) {
        *option = device->options[index];
        return true;
    }
    index -= own;
    for (int i = 0; i < COUNT(output_options); i++) {
        if (output_options[i].output == device->output && index-- == 0) {
            *option = output_options[i].option;
            return true;
        }
    }
    for (int i = 0; i < COUNT(window_options) && (device->model || device->screen); i++) {
        if (index-- == 0) {
            *option = window_options[i];
            return true;
        }
    }
    if (index-- == 0) {
        *option = exact_option;
        return true;
    }
    const vtgi_filter *filter = vtgi_filter_at(index);
    if (filter)
        *option = (vtgi_option){filter->name, NULL, filter->help};
    return filter != NULL;
}

const char *vtgx_device_name(int device)
{
    const vtgi_device *found = vtgi_device_at(device);
    return found ? found->name : NULL;
}

const char *vtgx_device_summary(int device)
{
    const vtgi_device *found = vtgi_device_at(device);
    return found ? found->summary : NULL;
}

int vtgx_device_option(int device, int index, vtgx_option *option)
{
    const vtgi_device *found = vtgi_device_at(device);
    return found && vtgi_option_at(found, index, option);
}
