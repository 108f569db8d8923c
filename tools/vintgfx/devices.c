/* The job `devices`. Everything that it prints is asked of the drivers. */
#include "host/open/devices.h"

#include <stdio.h>

#include "command.h"

enum {
    MAX_DEVICES = 32
};

static const char *const output_names[] = {[VTGI_OUTPUT_PNG] = "PNG",
                                           [VTGI_OUTPUT_DOCUMENT] = "a document",
                                           [VTGI_OUTPUT_BYTES] = "bytes",
                                           [VTGI_OUTPUT_PORTS] = "port trace"};

static void print_option(const vtgi_option *option)
{
    char form[VTGI_SPEC_SIZE];
    snprintf(form, sizeof form, "%s%s%s", option->name, option->value ? "=" : "",
             option->value ? option->value : "");
    printf("    %-26s%s\n", form, option->help);
}

static void print_device(const vtgi_device *device, const vtgx_info *info)
{
    printf("%-9s%s\n", device->name, device->summary);
    printf("    %dx%d, %d colours, %s", info->width, info->height, info->colors,
           output_names[device->output]);
    if (device->output == VTGI_OUTPUT_BYTES)
        printf(" at %ld baud", device->baud);
    putchar('\n');
    for (int i = 0; i < vtgi_own_option_count(device); i++)
        print_option(&device->options[i]);
}

/* The common options are those that a device without any of its own would have. */
static int count_common_options(vtgi_output_kind output)
{
    vtgi_option option;
    int count = 0;
    while (vtgi_option_at(&(vtgi_device){.output = output}, count, &option))
        count++;
    return count;
}

static void print_common_options(const char *heading, vtgi_output_kind output, int count)
{
    vtgi_option option;
    printf("\n%s\n", heading);
    for (int i = 0; i < count && vtgi_option_at(&(vtgi_device){.output = output}, i, &option); i++)
        print_option(&option);
}

static void print_list(vtgx *const *contexts, int count)
{
    for (int i = 0; i < count; i++)
        print_device(vtgi_device_at(i), vtgx_get_info(contexts[i]));
    int everywhere = count_common_options(VTGI_OUTPUT_PNG);
    print_common_options("On devices that take bytes:", VTGI_OUTPUT_BYTES,
                         count_common_options(VTGI_OUTPUT_BYTES) - everywhere);
    print_common_options("On devices with a port trace:", VTGI_OUTPUT_PORTS,
                         count_common_options(VTGI_OUTPUT_PORTS) - everywhere);
    print_common_options("On every device:", VTGI_OUTPUT_PNG, everywhere);
    puts("\nName a device as NAME[:option[=value],...], such as grip5:interlace,reorder.");
}

static void print_features(vtgx *const *contexts, int count)
{
    static const char *const levels[] = {
        [VTGX_ABSENT] = "-", [VTGX_EMULATED] = "emulated", [VTGX_NATIVE] = "native"};
    fputs("| Feature |", stdout);
    for (int i = 0; i < count; i++)
        printf(" `%s` |", vtgx_device_name(i));
    fputs("\n|---|", stdout);
    for (int i = 0; i < count; i++)
        fputs("---|", stdout);
    for (int feature = 0; vtgx_feature_name((vtgx_feature)feature); feature++) {
        printf("\n| %s |", vtgx_feature_name((vtgx_feature)feature));
        for (int i = 0; i < count; i++)
            printf(" %s |", levels[vtgx_support(contexts[i], (vtgx_feature)feature)]);
    }
    putchar('\n');
}

int run_devices(const request *wanted)
{
    vtgx *contexts[MAX_DEVICES];
    int count = 0, status = EXIT_DONE;
    for (; !status && count < MAX_DEVICES && vtgx_device_name(count); count++) {
        char message[VTGI_MESSAGE_SIZE];
        contexts[count] = vtgx_open(vtgx_device_name(count), NULL);
        if (vtgx_error(contexts[count]))
            status = failure("%s", vtgx_error_message(contexts[count], message, sizeof message));
    }
    if (!status)
        (wanted->features ? print_features : print_list)(contexts, count);
    while (count)
        vtgx_discard(contexts[--count]);
    return status;
}
