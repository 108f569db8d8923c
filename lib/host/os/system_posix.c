#define _GNU_SOURCE /* for O_TMPFILE */

#include "host/os/system.h"

#ifndef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40,
    MAX_PATH_SIZE = 4096
};

size_t vtgi_folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash - path) + 1 : 0;
}

static char *join(const char *head, size_t head_length, const char *tail, size_t tail_length)
{
    char *path = malloc(head_length + tail_length + 1);
    if (!path) {
        errno = ENOMEM;
        return NULL;
    }
    memcpy(path, head, head_length);
    memcpy(path + head_length, tail, tail_length);
    path[head_length + tail_length] = '\0';
    return path;
}

char *vtgi_follow_links(const char *path)
{
    char *current = join(path, strlen(path), "", 0);
    for (int links = 0; current && links < MAX_LINKS; links++) {
        char target[MAX_PATH_SIZE];
        ssize_t length = readlink(current, target, sizeof target);
        if (length <= 0)
            break;
        size_t folder = target[0] == '/' ? 0 : vtgi_folder_length(current);
        char *next = join(current, folder, target, (size_t)length);
        free(current);
        current = next;
    }
    return current;
}

void vtgi_copy_permissions(int descriptor, const struct stat *from)
{
    mode_t mode = from->st_mode & (S_IRWXU | S_IRWXG | S_IRWXO);
    /* Rights that were meant for one group must not pass to another. */
    if (fchown(descriptor, from->st_uid, from->st_gid) != 0 &&
        fchown(descriptor, (uid_t)-1, from->st_gid) != 0)
        mode &= ~(mode_t)S_IRWXG | (mode & S_IRWXO) << 3;
    fchmod(descriptor, mode);
}

/* The folder of `path`, with a last "/.". Allocated; NULL sets errno. */
static char *folder_of(const char *path)
{
    return join(path, vtgi_folder_length(path), ".", 1);
}

/* Linux keeps ordinary files in /dev/shm. */
static bool begins_with_dev(const char *path)
{
    return !strncmp(path, "/dev/", strlen("/dev/")) &&
           strncmp(path, "/dev/shm/", strlen("/dev/shm/")) != 0;
}

bool vtgi_is_among_devices(const char *path)
{
    char *folder = folder_of(path);
    char *real = folder ? realpath(folder, NULL) : NULL;
    char *inside = real ? join(real, strlen(real), "/", 1) : NULL;
    bool among = begins_with_dev(inside ? inside : path);
    free(folder);
    free(real);
    free(inside);
    return among;
}

int vtgi_open_nameless(const char *name)
{
    int descriptor = -1;
#ifdef O_TMPFILE
    char *folder = folder_of(name);
    if (!folder)
        return -1;
    descriptor = open(folder, VTGI_OPEN_FLAGS | O_RDWR | O_TMPFILE, 0666);
    free(folder);
#endif
    if (descriptor < 0) {
        descriptor = open(name, VTGI_OPEN_FLAGS | O_RDWR | O_CREAT | O_EXCL, 0666);
        if (descriptor >= 0)
            unlink(name);
    }
    return descriptor;
}

bool vtgi_give_name(int descriptor, const char *name)
{
    char open_file[sizeof "/proc/self/fd/2147483647"];
    snprintf(open_file, sizeof open_file, "/proc/self/fd/%u", (unsigned)descriptor);
    return linkat(AT_FDCWD, open_file, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
}

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

/* Bit n of `chosen` and of the result, which tells what was open before, is ending_signals[n]. */
static unsigned change_mask(int how, unsigned chosen)
{
    sigset_t set, before;
    unsigned were_open = 0;
    sigemptyset(&set);
    for (size_t i = 0; i < sizeof ending_signals / sizeof *ending_signals; i++)
        if (chosen >> i & 1)
            sigaddset(&set, ending_signals[i]);
    pthread_sigmask(how, &set, &before);
    for (size_t i = 0; i < sizeof ending_signals / sizeof *ending_signals; i++)
        were_open |= (unsigned)!sigismember(&before, ending_signals[i]) << i;
    return were_open;
}

vtgi_held_signals vtgi_hold_signals(void)
{
    return change_mask(SIG_BLOCK, ~0U);
}

void vtgi_release_signals(vtgi_held_signals held)
{
    change_mask(SIG_UNBLOCK, held);
}

bool vtgi_replace_file(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

void vtgi_set_binary(int descriptor)
{
    (void)descriptor;
}

double vtgi_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void vtgi_sleep(unsigned milliseconds)
{
    poll(NULL, 0, (int)milliseconds);
}

int vtgi_write_all(int descriptor, const uint8_t *data, size_t size)
{
    while (size) {
        ssize_t written = write(descriptor, data, size);
        if (written > 0) {
            data += written;
            size -= (size_t)written;
        } else if (written == 0) {
            return EIO;
        } else if (errno == EAGAIN) {
            /* Whoever shares this pipe has made it non-blocking. */
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

/* The signal is held back on this thread alone, and taken before it can be delivered. */
int vtgi_write_to_pipe(int descriptor, const uint8_t *data, size_t size)
{
    sigset_t broken_pipe, before, pending;
    sigemptyset(&broken_pipe);
    sigaddset(&broken_pipe, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &broken_pipe, &before);
    int error = vtgi_write_all(descriptor, data, size);
    if (error == EPIPE && !sigismember(&before, SIGPIPE) && sigpending(&pending) == 0 &&
        sigismember(&pending, SIGPIPE)) {
        int taken;
        sigwait(&broken_pipe, &taken);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return error;
}

#endif
