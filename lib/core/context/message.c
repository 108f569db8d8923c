/* Errors in words. */
#include "core/driver/context.h"

const char *vtgx_status_text(vtgx_status status)
{
    static const char *const texts[] = {"no error",
                                        "bad argument",
                                        "not supported",
                                        "no answer from the device",
                                        "input or output failed",
                                        "out of memory",
                                        "unreadable input",
                                        "limit exceeded"};

    if ((unsigned)status > VTGX_ERROR_LIMIT)
        return "unknown error";
    return texts[status];
}

static char *append(char *end, const char *last, const char *text)
{
    while (*text && end < last)
        *end++ = *text++;
    *end = '\0';
    return end;
}

const char *vtgx_error_message(VTGI_CONTEXT, char *buffer, size_t size)
{
    vtgx_status status;
    const char *cause, *last;
    char *end = buffer;

    VTGI_ENTER();
    status = vtgx_error(g);
    cause = g->core.cause;
    if (!size || !buffer)
        return "";
    last = buffer + size - 1;
    *end = '\0';
    if (status == VTGX_OK)
        return buffer;
    if (g->info.name && *g->info.name)
        end = append(append(end, last, g->info.name), last, ": ");
    end = append(end, last, cause ? cause : vtgx_status_text(status));
    if (cause && status == VTGX_ERROR_UNSUPPORTED)
        append(end, last, " is not supported");
    return buffer;
}

/* A link that has failed has lost output, so its error comes back. */
void vtgx_clear_error(VTGI_CONTEXT)
{
    VTGI_ENTER();
    g->core.status = VTGX_OK;
    g->core.cause = NULL;
}
