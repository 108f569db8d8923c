#include "cpm/runtime/runtime.h"

size_t fwrite(const void *data, size_t size, size_t count, FILE *stream)
{
    const uint8_t *byte = data;

    for (size_t done = 0; done < count; done++)
        for (size_t left = size; left; left--)
            if (fputc(*byte++, stream) == EOF)
                return done;
    return size ? count : 0;
}

int fputs(const char *text, FILE *stream)
{
    while (*text)
        if (fputc(*text++, stream) == EOF)
            return EOF;
    return 0;
}

int fflush(FILE *stream)
{
    return stream && stream->flush ? stream->flush(stream) : 0;
}
