/* The devices that a program adds. They are never removed, so readers need no lock. */
#include <stdatomic.h>
#include <string.h>

#include "host/open/devices.h"

enum {
    LONGEST_NAME = 31,
    STROKE_BYTES = 8,
    USUAL_BAUD = 9600
};

static vtgi_device registered[VTGX_MAX_REGISTERED_DEVICES];
static atomic_int registered_count;
static atomic_flag registering = ATOMIC_FLAG_INIT;

static const vtgi_output_kind inner_kinds[] = {[VTGX_OUTPUT_BYTES] = VTGI_OUTPUT_BYTES,
                                               [VTGX_OUTPUT_PORTS] = VTGI_OUTPUT_PORTS,
                                               [VTGX_OUTPUT_DOCUMENT] = VTGI_OUTPUT_DOCUMENT,
                                               [VTGX_OUTPUT_PNG] = VTGI_OUTPUT_PNG};

const vtgi_device *vtgi_registered_device(int index)
{
    return index >= 0 && index < registered_count ? &registered[index] : NULL;
}

static bool is_name(const char *name)
{
    size_t length = name ? strlen(name) : 0;
    return length && length <= LONGEST_NAME &&
           strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-") == length;
}

static bool is_well_formed(const vtgx_device *device)
{
    if (!device || !is_name(device->name) || !device->open || device->baud < 0 ||
        (unsigned)device->output > VTGX_OUTPUT_DOCUMENT)
        return false;
    for (const vtgx_option *option = device->options; option && option->name; option++)
        if (!is_name(option->name))
            return false;
    return true;
}

static bool is_taken(const char *name)
{
    for (int i = 0; vtgi_device_at(i); i++)
        if (!strcmp(vtgi_device_at(i)->name, name))
            return true;
    return false;
}

/* For a device that does not say: moving the pen costs about as much as drawing with it. */
static unsigned usual_stroke_cost(const vtgx_point *pen, const vtgx_point *from,
                                  const vtgx_point *to)
{
    (void)to;
    return pen->x == from->x && pen->y == from->y ? STROKE_BYTES : 2 * STROKE_BYTES;
}

static vtgx_status append(const vtgx_device *device)
{
    if (is_taken(device->name))
        return VTGX_ERROR_ARGUMENT;
    if (registered_count == VTGX_MAX_REGISTERED_DEVICES)
        return VTGX_ERROR_LIMIT;
    bool has_line = device->output == VTGX_OUTPUT_BYTES;
    registered[registered_count] = (vtgi_device){
        .name = device->name,
        .summary = device->summary ? device->summary : "",
        .output = inner_kinds[device->output],
        .baud = has_line && !device->baud ? USUAL_BAUD : device->baud,
        .options = device->options,
        .board_size = device->board_size ? device->board_size : 1, /* calloc(0) may be NULL */
        .open = device->open,
        .release = device->release,
        .stroke_cost = device->stroke_cost ? device->stroke_cost : usual_stroke_cost};
    registered_count++;
    return VTGX_OK;
}

vtgx_status vtgx_register_device(const vtgx_device *device)
{
    if (!is_well_formed(device))
        return VTGX_ERROR_ARGUMENT;
    while (atomic_flag_test_and_set(&registering))
        continue;
    vtgx_status status = append(device);
    atomic_flag_clear(&registering);
    return status;
}

int vtgx_describe_device(int device, vtgx_device *description)
{
    const vtgi_device *found = vtgi_device_at(device);
    if (!found || !description)
        return 0;
    int output = 0;
    while (inner_kinds[output] != found->output)
        output++;
    *description = (vtgx_device){.name = found->name,
                                 .summary = found->summary,
                                 .output = (vtgx_output_kind)output,
                                 .baud = found->baud,
                                 .options = found->options,
                                 .board_size = found->board_size,
                                 .open = found->open,
                                 .release = found->release,
                                 .stroke_cost = found->stroke_cost};
    return 1;
}
