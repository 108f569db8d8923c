/* What a model says: errors, warnings and the listing. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "host/model/model.h"

void vtgx_model_on_warning(vtgx_model *model, vtgx_line_handler *handler, void *user)
{
    model->warnings = (vtgi_listener){handler, user};
}

void vtgx_model_on_listing(vtgx_model *model, vtgx_line_handler *handler, void *user)
{
    model->listing = (vtgi_listener){handler, user};
}

bool vtgi_model_is_listing(const vtgx_model *model)
{
    return model->listing.handler != NULL;
}

void vtgi_model_at(vtgx_model *model, uint64_t offset)
{
    model->position = offset;
}

void vtgi_model_fail(vtgx_model *model, vtgx_status status, const char *format, ...)
{
    if (model->status)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(model->message, sizeof model->message, format, arguments);
    va_end(arguments);
    model->status = status;
    model->link.status = (uint8_t)status;
    model->link.cause = model->message;
}

/* Completes `line` and hands it over. Nothing from the input may act on the user's terminal. */
static VTGI_PRINTF(3, 0) void tell(const vtgi_listener *listener, char line[VTGI_MESSAGE_SIZE],
                                   const char *format, va_list arguments)
{
    size_t length = strlen(line);
    vsnprintf(line + length, VTGI_MESSAGE_SIZE - length, format, arguments);
    for (; line[length]; length++)
        if ((uint8_t)line[length] < ' ' || line[length] == '\x7F')
            line[length] = '?';
    while (length && line[length - 1] == ' ')
        line[--length] = '\0';
    listener->handler(listener->user, line);
}

void vtgi_model_warn(vtgx_model *model, const char *format, ...)
{
    model->stats.warnings++;
    if (!model->warnings.handler)
        return;
    bool has_lines = model->spec.device->output == VTGI_OUTPUT_PORTS;
    char line[VTGI_MESSAGE_SIZE];
    snprintf(line, sizeof line, "%s %llu: ", has_lines ? vtgi_trace_unit(&model->trace) : "offset",
             (unsigned long long)model->position);
    va_list arguments;
    va_start(arguments, format);
    tell(&model->warnings, line, format, arguments);
    va_end(arguments);
}

void vtgi_model_list(vtgx_model *model, const char *format, ...)
{
    if (!model->listing.handler)
        return;
    char line[VTGI_MESSAGE_SIZE];
    snprintf(line, sizeof line, "%7llu  ", (unsigned long long)model->position);
    if (model->access) {
        char access[VTGI_ACCESS_TEXT_SIZE] = "";
        if (!model->access_listed)
            vtgi_access_text(model->access, access);
        vtgi_append(line, sizeof line, "%-14s", access);
        model->access_listed = true;
    }
    va_list arguments;
    va_start(arguments, format);
    tell(&model->listing, line, format, arguments);
    va_end(arguments);
}
