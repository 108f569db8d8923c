#define _XOPEN_SOURCE 700

#include "host/os/staging.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/os/system.h"

enum {
    SPARE_NAME_SIZE = 64,
    NAME_ATTEMPTS = 100,
    COPY_SIZE = 16384
};

/* Returns a descriptor or 0 for done, or -1 with errno set; EEXIST asks for another name. */
typedef int name_user(const char *name, int staged, const char *target);

/* The name lies beside the target, because only there is renaming atomic. */
static int with_spare_name(name_user *use, int staged, const char *target)
{
    size_t folder = vtgi_folder_length(target);
    char *name = malloc(folder + SPARE_NAME_SIZE);
    if (!name) {
        errno = ENOMEM;
        return -1;
    }
    memcpy(name, target, folder);
    vtgi_held_signals held = vtgi_hold_signals();
    int result, attempt = 0;
    do {
        snprintf(name + folder, SPARE_NAME_SIZE, ".vintgfx-%lx-%x.tmp", (unsigned long)getpid(),
                 (unsigned)(uintptr_t)name + (unsigned)attempt);
        result = use(name, staged, target);
    } while (result < 0 && errno == EEXIST && ++attempt < NAME_ATTEMPTS);
    int error = errno;
    vtgi_release_signals(held);
    free(name);
    errno = error;
    return result;
}

static int open_nameless(const char *name, int staged, const char *target)
{
    (void)staged, (void)target;
    return vtgi_open_nameless(name);
}

int vtgi_stage_open(const char *target)
{
    return with_spare_name(open_nameless, -1, target);
}

/* Returns 0 or an errno. */
static int copy_contents(int from, int to)
{
    struct stat original;
    if (fstat(from, &original) != 0 || lseek(from, 0, SEEK_SET) != 0)
        return errno;
    vtgi_copy_permissions(to, &original);
    for (;;) {
        uint8_t chunk[COPY_SIZE];
        ssize_t count = read(from, chunk, sizeof chunk);
        if (count <= 0)
            return count ? errno : 0;
        int error = vtgi_write_all(to, chunk, (size_t)count);
        if (error)
            return error;
    }
}

static int give_up(const char *name, int error)
{
    remove(name);
    errno = error;
    return -1;
}

/* Where a file without a name cannot be given one, it is copied. */
static int name_and_replace(const char *name, int staged, const char *target)
{
    if (!vtgi_give_name(staged, name)) {
        int copy = open(name, VTGI_OPEN_FLAGS | O_WRONLY | O_CREAT | O_EXCL, 0600);
        if (copy < 0)
            return -1;
        int error = copy_contents(staged, copy);
        if (close(copy) != 0 || error)
            return give_up(name, error ? error : errno);
    }
    return vtgi_replace_file(name, target) ? 0 : give_up(name, errno);
}

int vtgi_stage_commit(int staged, const char *target)
{
    int error = with_spare_name(name_and_replace, staged, target) == 0 ? 0 : errno;
    close(staged);
    return error;
}
