#include "cpm/runtime/runtime.h"

int fputc(int character, FILE *stream)
{
    if (stream->put && stream->put((uint8_t)character, stream) != EOF)
        return (uint8_t)character;
    stream->failed = true;
    return EOF;
}
