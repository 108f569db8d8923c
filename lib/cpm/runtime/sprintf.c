#include "cpm/runtime/runtime.h"

#define NO_LIMIT 0xFFFFU

static char *next;
static size_t room;

static int put(uint8_t byte, FILE *stream)
{
    (void)stream;
    if (room > 1) {
        room--;
        *next++ = (char)byte;
    }
    return byte;
}

int vsnprintf(char *text, size_t size, const char *format, va_list arguments)
{
    static FILE stream;
    int count;

    stream.put = put;
    next = text;
    room = size;
    count = vfprintf(&stream, format, arguments);
    if (room)
        *next = '\0';
    return count;
}

int vsprintf(char *text, const char *format, va_list arguments)
{
    return vsnprintf(text, NO_LIMIT, format, arguments);
}

int snprintf(char *text, size_t size, const char *format, ...)
{
    va_list arguments;
    int count;

    va_start(arguments, format);
    count = vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return count;
}

int sprintf(char *text, const char *format, ...)
{
    va_list arguments;
    int count;

    va_start(arguments, format);
    count = vsnprintf(text, NO_LIMIT, format, arguments);
    va_end(arguments);
    return count;
}
