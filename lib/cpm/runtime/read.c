#include "cpm/runtime/runtime.h"

int fgetc(FILE *stream)
{
    int character;

    if (stream->has_pushed) {
        stream->has_pushed = false;
        return stream->pushed;
    }
    if (!stream->get) {
        stream->failed = true;
        return EOF;
    }
    character = stream->get(stream);
    if (character == EOF && !stream->failed)
        stream->ended = true;
    return character;
}

int ungetc(int character, FILE *stream)
{
    if (character == EOF || stream->has_pushed)
        return EOF;
    stream->ended = false;
    stream->has_pushed = true;
    return stream->pushed = (uint8_t)character;
}

size_t fread(void *data, size_t size, size_t count, FILE *stream)
{
    uint8_t *byte = data;

    for (size_t done = 0; done < count; done++) {
        for (size_t left = size; left; left--) {
            int character = fgetc(stream);

            if (character == EOF)
                return done;
            *byte++ = (uint8_t)character;
        }
    }
    return size ? count : 0;
}
