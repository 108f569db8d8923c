#include "cpm/runtime/runtime.h"

int feof(FILE *stream)
{
    return stream->ended;
}

int ferror(FILE *stream)
{
    return stream->failed;
}

void clearerr(FILE *stream)
{
    stream->ended = stream->failed = false;
}
