#define _XOPEN_SOURCE 700

#include "input.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

enum {
    CHUNK_SIZE = 65536,
    TELLING_SIZE = 4096, /* enough to tell what a file is */
    PAUSE_MILLISECONDS = 20,
    MEGABYTE = 1 << 20
};

static int read_more(input *in)
{
    ssize_t count;
    do
        count = read(in->descriptor, in->bytes + in->size, in->capacity - in->size);
    while (count < 0 && errno == EINTR);
    if (count < 0)
        return failure("cannot read %s: %s", in->name, strerror(errno));
    in->size += (size_t)count;
    in->ended = count == 0;
    return EXIT_DONE;
}

static int resize(input *in, size_t capacity)
{
    uint8_t *bytes = realloc(in->bytes, capacity);
    if (!bytes)
        return failure("%s: out of memory", in->name);
    in->bytes = bytes;
    in->capacity = capacity;
    return EXIT_DONE;
}

bool input_pauses(const input *in)
{
    return !in->ended && !is_readable_within(in->descriptor, PAUSE_MILLISECONDS);
}

static bool tells_enough(const input *in, bool (*is_enough)(const input *in))
{
    return in->ended || in->size >= TELLING_SIZE ||
           (in->size && is_enough && input_pauses(in) && is_enough(in));
}

int open_input(input *in, const char *path, bool (*is_enough)(const input *in))
{
    *in = (input){.name = strcmp(path, "-") != 0 ? path : "standard input",
                  .descriptor = open_for_reading(path)};
    if (in->descriptor < 0)
        return failure("cannot read %s: %s", path, strerror(errno));
    int status = resize(in, CHUNK_SIZE);
    while (!status && !tells_enough(in, is_enough))
        status = read_more(in);
    if (!status && !in->size)
        return failure("%s is empty", in->name);
    return status;
}

void close_input(input *in)
{
    if (in->descriptor > STDIN_FILENO)
        close(in->descriptor);
    free(in->bytes);
}

int next_chunk(input *in)
{
    in->size = 0;
    return in->ended ? EXIT_DONE : read_more(in);
}

static int too_large(const input *in, size_t limit)
{
    return failure("%s is beyond the limit of %lu MB for such a file", in->name,
                   (unsigned long)(limit / MEGABYTE));
}

/* 0 for a pipe, whose size is known only at its end. */
static uint64_t known_size(const input *in)
{
    struct stat file;
    return fstat(in->descriptor, &file) == 0 && S_ISREG(file.st_mode) ? (uint64_t)file.st_size : 0;
}

static int read_on(input *in, size_t limit, bool to_pause)
{
    if (known_size(in) > limit)
        return too_large(in, limit);
    int status = EXIT_DONE;
    while (!status && !in->ended) {
        if (in->size == in->capacity)
            status = resize(in, in->capacity < limit / 2 ? 2 * in->capacity + 1 : limit + 1);
        if (!status)
            status = read_more(in);
        if (in->size > limit)
            return too_large(in, limit);
        if (to_pause && input_pauses(in))
            break;
    }
    return status;
}

int read_whole(input *in, size_t limit)
{
    return read_on(in, limit, false);
}

int read_to_pause(input *in, size_t limit)
{
    return read_on(in, limit, true);
}

bool can_read_again(const input *in)
{
    struct stat file;
    return in->descriptor != STDIN_FILENO && fstat(in->descriptor, &file) == 0 &&
           S_ISREG(file.st_mode);
}
