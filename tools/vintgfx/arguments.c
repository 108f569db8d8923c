#define _XOPEN_SOURCE 700

#include <errno.h>
#include <limits.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "recording.h"

enum {
    DRAW = 1 << JOB_DRAW,
    RENDER = 1 << JOB_RENDER,
    DUMP = 1 << JOB_DUMP,
    VIEW = 1 << JOB_VIEW,
    DEVICES = 1 << JOB_DEVICES,
    MAX_SCALE = 64
};

static const char *const job_names[] = {[JOB_DRAW] = "draw",
                                        [JOB_RENDER] = "render",
                                        [JOB_DUMP] = "dump",
                                        [JOB_VIEW] = "view",
                                        [JOB_DEVICES] = "devices"};

/* Exactly one of `text`, `number` and `flag` is set. */
typedef struct option {
    const char *name;
    unsigned jobs;
    char letter;
    const char **text;
    bool *flag;
    long long *number, low, high;
} option;

typedef struct parser {
    request *wanted;
    const option *options; /* ended by a NULL name */
    char **next;           /* ended by NULL */
} parser;

/* Takes --name, --name=value, -x and -xvalue. */
static const option *find_option(const option *options, const char *argument, const char **value)
{
    size_t length = strcspn(argument, "=");
    for (const option *known = options; known->name; known++) {
        if (strlen(known->name) == length && !strncmp(known->name, argument, length)) {
            *value = argument[length] ? argument + length + 1 : NULL;
            return known;
        }
        if (known->letter == argument[1]) {
            *value = argument[2] ? argument + 2 : NULL;
            return known;
        }
    }
    return NULL;
}

static int set_number(const option *known, const char *value)
{
    char *end;
    errno = 0;
    *known->number = strtoll(value, &end, 10);
    if (*end || errno || *known->number < known->low || *known->number > known->high)
        return usage_error("%s needs a number from %lld to %lld, not '%s'", known->name, known->low,
                           known->high, value);
    return EXIT_DONE;
}

static int parse_option(parser *p, const char *argument)
{
    const char *value;
    const option *known = find_option(p->options, argument, &value);
    if (!known)
        return usage_error("unknown option '%s'", argument);
    if (!(known->jobs & 1U << p->wanted->job))
        return usage_error("%s does not take %s", job_names[p->wanted->job], known->name);
    if (known->flag) {
        *known->flag = true;
        return value ? usage_error("%s takes no value", known->name) : EXIT_DONE;
    }
    if (!value && *p->next && strncmp(*p->next, "--", 2) != 0)
        value = *p->next++;
    if (!value || !*value)
        return usage_error("%s needs a value", known->name);
    if (known->number)
        return set_number(known, value);
    *known->text = value;
    return EXIT_DONE;
}

static int parse_rest(parser *p)
{
    bool only_files = false;
    int status = EXIT_DONE;
    while (!status && *p->next && !p->wanted->command) {
        const char *argument = *p->next++;
        if (p->wanted->job == JOB_VIEW && !strcmp(argument, "--"))
            p->wanted->command = p->next;
        else if (!only_files && !strcmp(argument, "--"))
            only_files = true;
        else if (!only_files && argument[0] == '-' && argument[1])
            status = parse_option(p, argument);
        else if (p->wanted->input || p->wanted->job == JOB_DEVICES)
            status = usage_error("'%s' is one argument too many", argument);
        else
            p->wanted->input = argument;
    }
    return status;
}

static int parse_job(request *wanted, const char *name)
{
    if (!name)
        return usage_error("usage: vintgfx draw|render|dump|view|devices [ARGUMENT...]");
    for (size_t i = 0; i < COUNT(job_names); i++) {
        if (!strcmp(name, job_names[i])) {
            wanted->job = (job)i;
            return EXIT_DONE;
        }
    }
    return usage_error(
        "unknown command '%s'; the commands are draw, render, dump, view and devices", name);
}

static int check_command(const request *wanted)
{
    if (!*wanted->command)
        return usage_error("view needs a command after --");
    if (wanted->input)
        return usage_error("view takes a stream or a command, not both");
    if (!wanted->device)
        return usage_error("view needs -d DEVICE to run a command; 'vintgfx devices' lists them");
    return EXIT_DONE;
}

static int check_complete(const request *wanted)
{
    if (wanted->command)
        return check_command(wanted);
    if (wanted->job != JOB_DEVICES && !wanted->input)
        return usage_error("%s needs a file to read, or -", job_names[wanted->job]);
    if (wanted->job == JOB_DRAW && !wanted->device)
        return usage_error("draw needs -d DEVICE; 'vintgfx devices' lists them");
    if (wanted->job == JOB_RENDER && !wanted->output && !wanted->hardcopy && !wanted->stats &&
        !records_pages(wanted))
        return usage_error("render needs -o OUT.png");
    return EXIT_DONE;
}

int parse_arguments(request *wanted, char **arguments)
{
    *wanted = (request){.steps = -1};
    const option options[] = {
        {"--device", DRAW | RENDER | DUMP | VIEW, 'd', .text = &wanted->device},
        {"--output", DRAW | RENDER | DUMP, 'o', .text = &wanted->output},
        {"--preview", DRAW, .text = &wanted->preview},
        {"--hardcopy", DRAW | RENDER, .text = &wanted->hardcopy},
        {"--animate", DRAW | RENDER, .text = &wanted->animate},
        {"--all-pages", DRAW | RENDER, .text = &wanted->all_pages},
        {"--delay", DRAW | RENDER, .number = &wanted->delay, .low = 1, .high = UINT16_MAX},
        {"--real-time", DRAW | RENDER | VIEW, .flag = &wanted->real_time},
        {"--baud", DRAW | RENDER | DUMP | VIEW, .text = &wanted->baud},
        {"--flow", DRAW, .text = &wanted->flow},
        {"--timeout", DRAW, .text = &wanted->timeout},
        {"--page", DRAW | RENDER, .number = &wanted->page, .low = 1, .high = INT_MAX},
        {"--scale", DRAW | RENDER, .number = &wanted->scale, .low = 1, .high = MAX_SCALE},
        {"--seed", DRAW, .number = &wanted->seed, .high = UINT32_MAX},
        {"--steps", DRAW, .number = &wanted->steps, .high = LLONG_MAX},
        {"--stats", DRAW | RENDER | DUMP, .flag = &wanted->stats},
        {"--partial", DRAW, .flag = &wanted->partial},
        {"--force", DRAW, .flag = &wanted->force},
        {"--invert", DRAW, .flag = &wanted->invert},
        {"--no-invert", DRAW, .flag = &wanted->no_invert},
        {"--background", DRAW, .text = &wanted->background},
        {"--dither", DRAW, .text = &wanted->dither},
        {"--threshold", DRAW, .number = &wanted->threshold, .low = 1, .high = UINT8_MAX},
        {"--linear", DRAW, .flag = &wanted->linear},
        {"--fit", DRAW, .flag = &wanted->fit},
        {"--fill", DRAW, .flag = &wanted->fill},
        {"--keep-palette", DRAW, .flag = &wanted->keep_palette},
        {"--features", DEVICES, .flag = &wanted->features},
        {NULL},
    };
    int status = parse_job(wanted, arguments[0]);
    if (!status)
        status = parse_rest(&(parser){wanted, options, arguments + 1});
    if (wanted->job == JOB_VIEW && !wanted->input && !wanted->command && !isatty(STDIN_FILENO))
        wanted->input = "-";
    if (!status)
        status = choose_picture_options(wanted);
    return status ? status : check_complete(wanted);
}

static void add_option(char name[MESSAGE_SIZE], const char *option_name, const char *value)
{
    size_t length = strlen(name);
    if (value)
        snprintf(name + length, MESSAGE_SIZE - length, "%c%s=%s", strchr(name, ':') ? ',' : ':',
                 option_name, value);
}

static int describe(vtgx_options *options, chosen_device *device)
{
    const char *error = vtgx_options_error(options);
    if (!vtgx_describe_device(vtgx_options_device(options), &device->type))
        return usage_error("%s", error);
    if (*error)
        return usage_error("%s: %s", device->type.name, error);
    device->baud = vtgx_options_number(options, "baud", 1, INT32_MAX, device->type.baud);
    device->has_window = vtgx_options_text(options, "window") != NULL;
    return EXIT_DONE;
}

static int look_up(chosen_device *device)
{
    vtgx_options *options = vtgx_options_parse(device->name);
    int status = options ? describe(options, device) : failure("out of memory");
    vtgx_options_free(options);
    return status;
}

int choose_device(const request *wanted, const char *name, chosen_device *device)
{
    snprintf(device->name, sizeof device->name, "%s", name);
    int status = look_up(device);
    if (status || !(wanted->baud || wanted->flow || wanted->timeout))
        return status;
    if (device->type.output != VTGX_OUTPUT_BYTES)
        return usage_error("%s has no serial line, so --baud, --flow and --timeout do not apply",
                           device->type.name);
    add_option(device->name, "baud", wanted->baud);
    add_option(device->name, "flow", wanted->flow);
    add_option(device->name, "timeout", wanted->timeout);
    return look_up(device);
}

int add_window(const request *wanted, chosen_device *device)
{
    if (wanted->real_time || !device->has_window)
        add_option(device->name, "window", wanted->real_time ? "real" : "smooth");
    return look_up(device);
}
