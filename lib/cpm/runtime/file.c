/* The bytes of a disk file, through a buffer of one record. */
#include "cpm/bdos.h"
#include "cpm/runtime/runtime.h"

#include <string.h>
#include <vintgfx/cpm.h>

#define DEFAULT_BUFFER 0x80

/* Any later call that reads the directory would write over the buffer, so it is not left set. */
static bool transfer(uint8_t function, vtgi_file *file)
{
    uint8_t failure;

    vtgx_cpm_bdos(BDOS_SET_BUFFER, (unsigned)file->buffer);
    failure = vtgi_call_on_file(function, &file->fcb);
    vtgx_cpm_bdos(BDOS_SET_BUFFER, DEFAULT_BUFFER);
    return !failure;
}

int vtgi_file_flush(FILE *stream)
{
    vtgi_file *file = (vtgi_file *)stream;

    if (file->changed && !transfer(BDOS_WRITE_RANDOM, file)) {
        stream->failed = true;
        return EOF;
    }
    file->changed = false;
    return 0;
}

int vtgi_file_seek(vtgi_file *file, unsigned record, uint8_t index)
{
    if (vtgi_file_flush(&file->stream))
        return EOF;
    file->fcb.record = record;
    file->index = index;
    file->loaded = false;
    return 0;
}

/* Makes buffer[index] the next byte. */
static bool load(vtgi_file *file)
{
    if (file->index == RECORD_SIZE &&
        (file->fcb.record == 0xFFFF || vtgi_file_seek(file, file->fcb.record + 1, 0)))
        return false;
    if (!file->loaded) {
        file->loaded = true;
        file->exists = transfer(BDOS_READ_RANDOM, file);
        if (!file->exists)
            memset(file->buffer, END_OF_TEXT, RECORD_SIZE);
    }
    return true;
}

int vtgi_file_seek_end(vtgi_file *file)
{
    if (vtgi_file_seek(file, 0, 0))
        return EOF;
    /* The directory knows the size only of what has been closed. */
    vtgi_call_on_file(BDOS_CLOSE_FILE, &file->fcb);
    vtgi_call_on_file(BDOS_FILE_SIZE, &file->fcb);
    if (file->is_text && file->fcb.record) {
        file->fcb.record--;
        load(file);
        while (file->index < RECORD_SIZE && file->buffer[file->index] != END_OF_TEXT)
            file->index++;
    }
    return 0;
}

int vtgi_file_get(FILE *stream)
{
    vtgi_file *file = (vtgi_file *)stream;
    uint8_t byte;

    do {
        if (!load(file) || !file->exists)
            return EOF;
        byte = file->buffer[file->index];
        if (file->is_text && byte == END_OF_TEXT)
            return EOF;
        file->index++;
    } while (file->is_text && byte == '\r');
    return byte;
}

int vtgi_file_put(uint8_t byte, FILE *stream)
{
    vtgi_file *file = (vtgi_file *)stream;

    if (file->is_text && byte == '\n' && vtgi_file_put('\r', stream) == EOF)
        return EOF;
    if (!load(file))
        return EOF;
    file->buffer[file->index++] = byte;
    file->changed = file->exists = true;
    return byte;
}
