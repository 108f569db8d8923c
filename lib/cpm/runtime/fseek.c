#include "cpm/runtime/runtime.h"

long ftell(FILE *stream)
{
    const vtgi_file *file = (vtgi_file *)stream;

    if (!stream->flush)
        return -1;
    return (long)file->fcb.record * RECORD_SIZE + file->index - stream->has_pushed;
}

int fseek(FILE *stream, long offset, int origin)
{
    vtgi_file *file = (vtgi_file *)stream;

    if (!stream->flush)
        return EOF;
    if (origin == SEEK_END) {
        stream->has_pushed = false;
        if (vtgi_file_seek_end(file))
            return EOF;
    }
    if (origin != SEEK_SET)
        offset += ftell(stream);
    if (offset < 0 || offset >= 0x10000L * RECORD_SIZE)
        return EOF;
    stream->has_pushed = stream->ended = false;
    return vtgi_file_seek(file, (unsigned)(offset >> 7), (uint8_t)offset % RECORD_SIZE);
}

void rewind(FILE *stream)
{
    fseek(stream, 0, SEEK_SET);
    stream->failed = false;
}
