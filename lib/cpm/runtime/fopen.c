#include "cpm/bdos.h"
#include "cpm/runtime/runtime.h"

#include <string.h>

#define MOST_FILES (FOPEN_MAX - 3)

static vtgi_file files[MOST_FILES];

int fclose(FILE *stream)
{
    vtgi_file *file = (vtgi_file *)stream;
    bool written;

    if (!stream->flush)
        return 0;
    written = !vtgi_file_flush(stream);
    file->is_open = false;
    if (stream->put && (vtgi_call_on_file(BDOS_CLOSE_FILE, &file->fcb) == NO_FILE || !written))
        return EOF;
    return 0;
}

static void close_all(void)
{
    for (vtgi_file *file = files; file < files + MOST_FILES; file++)
        if (file->is_open)
            fclose(&file->stream);
}

static bool reach(vtgi_fcb *fcb, char access)
{
    if (access == 'w')
        vtgi_call_on_file(BDOS_DELETE_FILE, fcb);
    else if (vtgi_call_on_file(BDOS_OPEN_FILE, fcb) != NO_FILE)
        return true;
    return access != 'r' && vtgi_call_on_file(BDOS_MAKE_FILE, fcb) != NO_FILE;
}

FILE *fopen(const char *name, const char *mode)
{
    vtgi_file *file = files;
    bool updates = strchr(mode, '+') != NULL;
    char access = *mode;

    while (file->is_open)
        if (++file == files + MOST_FILES)
            return NULL;
    memset(file, 0, sizeof *file);
    if ((access != 'r' && access != 'w' && access != 'a') || !vtgi_name_file(&file->fcb, name) ||
        !reach(&file->fcb, access))
        return NULL;
    if (updates || access == 'r')
        file->stream.get = vtgi_file_get;
    if (updates || access != 'r')
        file->stream.put = vtgi_file_put;
    file->stream.flush = vtgi_file_flush;
    file->is_open = true;
    file->is_text = !strchr(mode, 'b');
    if (access == 'a')
        vtgi_file_seek_end(file);
    vtgi_at_exit = close_all;
    return &file->stream;
}
