#include "host/open/spec.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "host/open/devices.h"

enum {
    LOWEST_BAUD = 50,
    HIGHEST_BAUD = 4000000,
    DEFAULT_TIMEOUT = 10,
    LONGEST_TIMEOUT = 86400
};

void vtgi_spec_refuse(vtgi_spec *spec, const char *format, ...)
{
    if (vtgi_spec_refused(spec))
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(spec->refusal, sizeof spec->refusal, format, arguments);
    va_end(arguments);
}

bool vtgi_spec_refused(const vtgi_spec *spec)
{
    return spec->refusal[0] != '\0';
}

/* Ends `text` at the first `separator` and returns what follows, or NULL if there is none. */
static char *split(char *text, char separator)
{
    char *rest = strchr(text, separator);
    if (rest)
        *rest++ = '\0';
    return rest;
}

static char *trim(char *text)
{
    size_t length = strlen(text);
    while (length && text[length - 1] == ' ')
        text[--length] = '\0';
    return text + strspn(text, " ");
}

static void find_device(vtgi_spec *spec, const char *name)
{
    for (int i = 0; (spec->device = vtgi_device_at(i)) != NULL; i++)
        if (vtgi_same_word(spec->device->name, name))
            return;
    char names[VTGI_MESSAGE_SIZE] = "";
    for (int i = 0; vtgx_device_name(i); i++)
        vtgi_append(names, sizeof names, "%s%s", i ? ", " : "", vtgx_device_name(i));
    vtgi_spec_refuse(spec, "unknown device '%s'; the devices are %s", name, names);
}

static bool find_option(vtgi_spec *spec, const char *name, vtgi_option *option)
{
    for (int i = 0; vtgi_option_at(spec->device, i, option); i++)
        if (vtgi_same_word(option->name, name))
            return true;
    char names[VTGI_MESSAGE_SIZE] = "";
    for (int i = 0; vtgi_option_at(spec->device, i, option); i++)
        vtgi_append(names, sizeof names, "%s%s", i ? ", " : "", option->name);
    vtgi_spec_refuse(spec, "unknown option '%s'; the options are %s", name, names);
    return false;
}

/* `spec->count` if the option is absent. */
static int index_of(const vtgi_spec *spec, const char *name)
{
    int index = 0;
    while (index < spec->count && strcmp(spec->options[index].name, name) != 0)
        index++;
    return index;
}

static void add_option(vtgi_spec *spec, char *text)
{
    char *value = split(text, '=');
    const char *name = trim(text);
    vtgi_option option;
    if ((!*name && !value) || !find_option(spec, name, &option))
        return;
    if (value && !option.value) {
        vtgi_spec_refuse(spec, "the option %s takes no value", option.name);
        return;
    }
    for (char *at = value; at && *at; at++)
        *at = vtgi_lower_case(*at);
    int index = index_of(spec, option.name);
    if (index == VTGI_MAX_OPTIONS) {
        vtgi_spec_refuse(spec, "more than %d options", VTGI_MAX_OPTIONS);
        return;
    }
    spec->count += index == spec->count;
    spec->options[index].name = option.name;
    spec->options[index].value = (size_t)((value ? trim(value) : name + strlen(name)) - spec->text);
}

/* What passes is safe to quote in a message and in a trace's header. */
static bool copy_text(vtgi_spec *spec, const char *text)
{
    size_t length = strlen(text);
    if (length >= VTGI_SPEC_SIZE) {
        vtgi_spec_refuse(spec, "the device name is longer than %d characters", VTGI_SPEC_SIZE - 1);
        return false;
    }
    for (size_t i = 0; i < length; i++) {
        if (text[i] < ' ' || text[i] > '~') {
            vtgi_spec_refuse(spec, "the device name holds byte %02Xh, which is not printable ASCII",
                             (uint8_t)text[i]);
            return false;
        }
    }
    memcpy(spec->text, text, length + 1);
    spec->used = length + 1;
    return true;
}

bool vtgi_spec_parse(vtgi_spec *spec, const char *text)
{
    spec->device = NULL;
    spec->count = 0;
    spec->refusal[0] = '\0';
    if (!copy_text(spec, text ? text : ""))
        return false;
    char *options = split(spec->text, ':');
    find_device(spec, trim(spec->text));
    while (options && !vtgi_spec_refused(spec)) {
        char *rest = split(options, ',');
        add_option(spec, options);
        options = rest;
    }
    if (!vtgi_spec_refused(spec)) {
        /* A mistake in these is one even where the output is no serial port. */
        vtgi_spec_baud(spec);
        vtgi_spec_flow(spec);
        vtgi_spec_timeout(spec);
        vtgi_spec_signals(spec);
    }
    return !vtgi_spec_refused(spec);
}

void vtgi_spec_assume(vtgi_spec *spec, const char *name, const char *value)
{
    char *text = spec->text + spec->used;
    size_t room = sizeof spec->text - spec->used;
    if (vtgi_spec_has(spec, name) || (size_t)snprintf(text, room, "%s=%s", name, value) >= room)
        return;
    spec->used += strlen(text) + 1;
    add_option(spec, text);
}

void vtgi_spec_describe(const vtgi_spec *spec, char text[VTGI_SPEC_SIZE])
{
    const char *separator = ":";
    snprintf(text, VTGI_SPEC_SIZE, "%s", spec->device->name);
    for (int i = 0; i < vtgi_own_option_count(spec->device); i++) {
        const char *name = spec->device->options[i].name;
        const char *value = vtgi_spec_text(spec, name);
        if (value) {
            vtgi_append(text, VTGI_SPEC_SIZE, "%s%s%s%s", separator, name, *value ? "=" : "",
                        value);
            separator = ",";
        }
    }
}

bool vtgi_spec_has(const vtgi_spec *spec, const char *name)
{
    return index_of(spec, name) < spec->count;
}

const char *vtgi_spec_text(const vtgi_spec *spec, const char *name)
{
    int index = index_of(spec, name);
    return index < spec->count ? spec->text + spec->options[index].value : NULL;
}

long vtgi_spec_number(vtgi_spec *spec, const char *name, long low, long high, long fallback)
{
    const char *text = vtgi_spec_text(spec, name);
    long value;
    if (!text)
        return fallback;
    if (vtgi_parse_digits(text, strlen(text), 10, high, &value) && value >= low)
        return value;
    vtgi_spec_refuse(spec, "%s must be a number from %ld to %ld, not '%s'", name, low, high, text);
    return fallback;
}

long vtgi_spec_baud(vtgi_spec *spec)
{
    return vtgi_spec_number(spec, "baud", LOWEST_BAUD, HIGHEST_BAUD, spec->device->baud);
}

vtgi_flow vtgi_spec_flow(vtgi_spec *spec)
{
    static const char *const choices[] = {"xonxoff", "rtscts", "none", NULL};
    return (vtgi_flow)vtgi_spec_choice(spec, "flow", choices);
}

bool vtgi_spec_signals(vtgi_spec *spec)
{
    static const char *const choices[] = {"on", "off", NULL};
    return vtgi_spec_choice(spec, "signals", choices) == 0;
}

long vtgi_spec_timeout(vtgi_spec *spec)
{
    return vtgi_spec_number(spec, "timeout", 1, LONGEST_TIMEOUT, DEFAULT_TIMEOUT);
}

long vtgi_spec_address(vtgi_spec *spec, const char *name, long high, long fallback)
{
    const char *text = vtgi_spec_text(spec, name);
    if (!text)
        return fallback;
    size_t first = 0, end = strlen(text);
    if (text[0] == '$')
        first = 1;
    else if (text[0] == '0' && (text[1] == 'x' || text[1] == 'X'))
        first = 2;
    else if (end && vtgi_same_word(text + end - 1, "h"))
        end--;
    long value;
    if (vtgi_parse_digits(text + first, end - first, 16, high, &value))
        return value;
    vtgi_spec_refuse(spec, "%s must be a hexadecimal address up to %lX, not '%s'", name, high,
                     text);
    return fallback;
}

int vtgi_spec_choice(vtgi_spec *spec, const char *name, const char *const *choices)
{
    const char *text = vtgi_spec_text(spec, name);
    if (!text)
        return 0;
    char list[VTGI_MESSAGE_SIZE] = "";
    for (int i = 0; choices[i]; i++) {
        if (vtgi_same_word(choices[i], text))
            return i;
        const char *separator = choices[i + 1] ? ", " : " or ";
        vtgi_append(list, sizeof list, "%s%s", i ? separator : "", choices[i]);
    }
    vtgi_spec_refuse(spec, "%s must be %s, not '%s'", name, list, text);
    return 0;
}
