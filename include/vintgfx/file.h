/* Files that are written whole or not at all, as vtgx_open() writes its output. Host only. */
#ifndef VINTGFX_FILE_H
#define VINTGFX_FILE_H

#include <vintgfx/types.h>

VTGX_BEGIN_API

typedef struct vtgx_file vtgx_file;

/*
 * Begins a file, which replaces any old one when it is closed. A device, a FIFO and "-", which is
 * standard output, are written as the data comes. NULL sets errno.
 */
vtgx_file *vtgx_file_open(const char *path);

/* After a failure, every call returns it again with errno set. */
vtgx_status vtgx_file_write(vtgx_file *file, const void *data, size_t size);
vtgx_status vtgx_file_flush(vtgx_file *file);

/* Both free `file`, which may be NULL. The first puts it in its place, unless it has failed. */
vtgx_status vtgx_file_close(vtgx_file *file);
void vtgx_file_discard(vtgx_file *file);

VTGX_END_API

#endif
