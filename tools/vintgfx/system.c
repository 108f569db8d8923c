#define _XOPEN_SOURCE 700

#include "system.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#ifdef _WIN32

#include <io.h>
#include <stdlib.h>

int open_for_reading(const char *path)
{
    if (strcmp(path, "-") != 0)
        return open(path, O_RDONLY | O_BINARY | O_NOINHERIT);
    _setmode(STDIN_FILENO, _O_BINARY);
    return STDIN_FILENO;
}

bool is_readable_within(int descriptor, int milliseconds)
{
    (void)descriptor, (void)milliseconds;
    return true;
}

/* Windows numbers no files, so only the names can be compared. */
bool is_same_file(const char *a, int a_standard, const char *b, int b_standard)
{
    char first[_MAX_PATH], second[_MAX_PATH];
    (void)a_standard, (void)b_standard;
    return strcmp(a, "-") != 0 && _stricmp(a, NULL_DEVICE) != 0 &&
           _fullpath(first, a, sizeof first) && _fullpath(second, b, sizeof second) &&
           _stricmp(first, second) == 0;
}

double seconds_now(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

#else

#include <poll.h>

enum {
    PATH_SIZE = 4096,
    MAX_LINKS = 40
};

int open_for_reading(const char *path)
{
    return strcmp(path, "-") != 0 ? open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY) : STDIN_FILENO;
}

bool is_readable_within(int descriptor, int milliseconds)
{
    return poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, milliseconds) != 0;
}

/* A file that exists, with an empty name; or the folder and the name of one that would be made. */
typedef struct place {
    struct stat node;
    char name[PATH_SIZE];
} place;

static char *last_part(char *path)
{
    char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* A symbolic link may point at a file that is yet to be made. */
static void follow_links(char path[PATH_SIZE])
{
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[PATH_SIZE];
        ssize_t length = readlink(path, target, sizeof target);
        if (length <= 0)
            return;
        char *start = target[0] == '/' ? path : last_part(path);
        snprintf(start, PATH_SIZE - (size_t)(start - path), "%.*s", (int)length, target);
    }
}

static bool find_place(const char *path, int standard, place *found)
{
    bool is_standard = !strcmp(path, "-");
    found->name[0] = '\0';
    if (is_standard ? fstat(standard, &found->node) == 0 : stat(path, &found->node) == 0)
        return S_ISREG(found->node.st_mode);
    char folder[PATH_SIZE];
    snprintf(folder, sizeof folder, "%s", path);
    follow_links(folder);
    snprintf(found->name, sizeof found->name, "%s", last_part(folder));
    *last_part(folder) = '\0';
    return !is_standard && stat(*folder ? folder : ".", &found->node) == 0;
}

bool is_same_file(const char *a, int a_standard, const char *b, int b_standard)
{
    place first, second;
    return find_place(a, a_standard, &first) && find_place(b, b_standard, &second) &&
           first.node.st_dev == second.node.st_dev && first.node.st_ino == second.node.st_ino &&
           !strcmp(first.name, second.name);
}

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

#endif
