/* The job `devices`. Everything that it prints is asked of the drivers. */
#include <stdio.h>
#include <string.h>

#include "command.h"

enum {
    MAX_DEVICES = 32,
    FORM_SIZE = 256
};

static const char *const output_names[] = {[VTGX_OUTPUT_PNG] = "PNG",
                                           [VTGX_OUTPUT_DOCUMENT] = "a document",
                                           [VTGX_OUTPUT_BYTES] = "bytes",
                                           [VTGX_OUTPUT_PORTS] = "port trace"};

static void print_option(const vtgx_option *option)
{
    char form[FORM_SIZE];
    snprintf(form, sizeof form, "%s%s%s", option->name, option->value ? "=" : "",
             option->value ? option->value : "");
    printf("    %-26s%s\n", form, option->help);
}

static int count_own_options(const vtgx_device *device)
{
    int count = 0;
    while (device->options && device->options[count].name)
        count++;
    return count;
}

static void print_device(int index, const vtgx_info *info)
{
    vtgx_device device;
    vtgx_describe_device(index, &device);
    printf("%-9s%s\n", device.name, device.summary);
    printf("    %dx%d, %d colours, %s", info->width, info->height, info->colors,
           output_names[device.output]);
    if (device.output == VTGX_OUTPUT_BYTES)
        printf(" at %ld baud", device.baud);
    putchar('\n');
    for (int i = 0; i < count_own_options(&device); i++)
        print_option(&device.options[i]);
}

static bool has_option(int device, const char *name)
{
    vtgx_option option;
    for (int i = 0; vtgx_device_option(device, i, &option); i++)
        if (!strcmp(option.name, name))
            return true;
    return false;
}

static bool is_everywhere(const char *name)
{
    for (int device = 0; vtgx_device_name(device); device++)
        if (!has_option(device, name))
            return false;
    return true;
}

/* The common options follow a device's own, so the first device of a kind shows them. */
static void print_common_options(const char *heading, vtgx_output_kind output, bool everywhere)
{
    vtgx_device device;
    vtgx_option option;
    int index = 0;
    while (vtgx_describe_device(index, &device) && device.output != output)
        index++;
    printf("\n%s\n", heading);
    for (int i = count_own_options(&device); vtgx_device_option(index, i, &option); i++)
        if (is_everywhere(option.name) == everywhere)
            print_option(&option);
}

static void print_list(vtgx *const *contexts, int count)
{
    for (int i = 0; i < count; i++)
        print_device(i, vtgx_get_info(contexts[i]));
    print_common_options("On devices that take bytes:", VTGX_OUTPUT_BYTES, false);
    print_common_options("On devices with a port trace:", VTGX_OUTPUT_PORTS, false);
    print_common_options("On every device:", VTGX_OUTPUT_PNG, true);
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
        char message[MESSAGE_SIZE];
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
