#define _XOPEN_SOURCE 700

#include "host/os/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/os/staging.h"
#include "host/os/system.h"

enum {
    FIRST_MEMORY_SIZE = 4096,
    FILE_BUFFER_SIZE = 32768
};

static void fail(vtgi_output *output, int error)
{
    if (!output->error)
        output->error = error ? error : EIO;
}

vtgx_status vtgi_output_status(const vtgi_output *output)
{
    if (!output->error)
        return VTGX_OK;
    errno = output->error;
    return output->error == ENOMEM ? VTGX_ERROR_MEMORY : VTGX_ERROR_IO;
}

/* Such a name stands for a file that someone holds open, which must not be replaced. */
static bool names_descriptor(const char *path)
{
    return !strcmp(path, "/dev/stdout") || !strcmp(path, "/dev/stderr") ||
           !strncmp(path, "/dev/fd/", strlen("/dev/fd/")) ||
           !strncmp(path, "/proc/", strlen("/proc/"));
}

static void stage(vtgi_output *output, const char *path, const struct stat *old)
{
    output->target = vtgi_follow_links(path);
    if (output->target && !old && vtgi_is_among_devices(output->target))
        errno = ENODEV;
    else if (output->target)
        output->descriptor = vtgi_stage_open(output->target);
    if (output->descriptor < 0)
        fail(output, errno);
    else if (old)
        vtgi_copy_permissions(output->descriptor, old);
}

static void open_file(vtgi_output *output, const char *path)
{
    struct stat old;
    bool exists = stat(path, &old) == 0;
    bool regular = exists && S_ISREG(old.st_mode);
    if ((exists && !regular) || names_descriptor(path) || !strcmp(path, VTGI_NULL_DEVICE)) {
        int append = regular ? O_APPEND : 0;
        output->descriptor = open(path, VTGI_OPEN_FLAGS | O_WRONLY | append);
        if (output->descriptor < 0)
            fail(output, errno);
        return;
    }
    if (exists ? access(path, W_OK) != 0 : errno != ENOENT || !*path) {
        fail(output, errno);
        return;
    }
    stage(output, path, exists ? &old : NULL);
}

vtgx_status vtgi_output_open(vtgi_output *output, const char *path)
{
    *output = (vtgi_output){.descriptor = -1, .in_memory = !path};
    if (!path)
        return VTGX_OK;
    if (!strcmp(path, "-")) {
        output->descriptor = STDOUT_FILENO;
        output->borrowed = true;
        vtgi_set_binary(STDOUT_FILENO);
    } else {
        open_file(output, path);
    }
    return vtgi_output_status(output);
}

void vtgi_output_open_writer(vtgi_output *output, vtgx_writer *writer, void *user)
{
    *output = (vtgi_output){.descriptor = -1, .writer = writer, .user = user};
}

bool vtgi_output_is_stream(const vtgi_output *output)
{
    struct stat file, null;
    if (output->descriptor < 0 || fstat(output->descriptor, &file) != 0)
        return output->writer != NULL;
    if (S_ISCHR(file.st_mode) && stat(VTGI_NULL_DEVICE, &null) == 0)
        return file.st_rdev != null.st_rdev;
    return !S_ISREG(file.st_mode);
}

static void write_through(vtgi_output *output, const uint8_t *data, size_t size)
{
    if (output->error || !size)
        return;
    if (output->borrowed)
        fflush(stdout); /* what the program printed comes first */
    int error = output->writer   ? output->writer(output->user, data, size)
                : output->target ? vtgi_write_all(output->descriptor, data, size)
                                 : vtgi_write_to_pipe(output->descriptor, data, size);
    if (error)
        fail(output, error < 0 ? EIO : error);
}

vtgx_status vtgi_output_flush(vtgi_output *output)
{
    if (!output->in_memory) {
        write_through(output, output->buffer, output->used);
        output->used = 0;
    }
    return vtgi_output_status(output);
}

static void grow(vtgi_output *output, size_t extra)
{
    size_t capacity = output->in_memory ? FIRST_MEMORY_SIZE : FILE_BUFFER_SIZE;
    while (capacity < output->capacity || capacity - output->used < extra) {
        if (capacity > SIZE_MAX / 2) {
            fail(output, ENOMEM);
            return;
        }
        capacity *= 2;
    }
    uint8_t *buffer = realloc(output->buffer, capacity);
    if (!buffer) {
        fail(output, ENOMEM);
        return;
    }
    output->buffer = buffer;
    output->capacity = capacity;
}

void vtgi_output_write(vtgi_output *output, const void *data, size_t size)
{
    if (size > output->capacity - output->used && vtgi_output_flush(output) == VTGX_OK) {
        if (!output->in_memory && size >= FILE_BUFFER_SIZE) {
            write_through(output, data, size);
            return;
        }
        if (size > output->capacity - output->used)
            grow(output, size);
    }
    if (output->error || !size)
        return;
    memcpy(output->buffer + output->used, data, size);
    output->used += size;
}

static void close_file(vtgi_output *output)
{
    if (output->descriptor >= 0 && !output->borrowed && close(output->descriptor) != 0)
        fail(output, errno);
    output->descriptor = -1;
}

vtgx_status vtgi_output_commit(vtgi_output *output)
{
    vtgi_output_flush(output);
    if (output->target && output->descriptor >= 0 && !output->error) {
        output->error = vtgi_stage_commit(output->descriptor, output->target);
        output->descriptor = -1;
    }
    close_file(output);
    return vtgi_output_status(output);
}

void vtgi_output_release(vtgi_output *output)
{
    int error = errno;
    close_file(output);
    free(output->target);
    free(output->buffer);
    *output = (vtgi_output){.descriptor = -1, .error = output->error};
    errno = error;
}
