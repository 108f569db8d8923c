#include "host/os/system.h"

#ifdef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <limits.h>
#include <string.h>
#include <windows.h>

size_t vtgi_folder_length(const char *path)
{
    size_t length = strlen(path);
    while (length && !strchr("/\\:", path[length - 1]))
        length--;
    return length;
}

char *vtgi_follow_links(const char *path)
{
    return _strdup(path);
}

/* A new file inherits its rights from the folder. */
void vtgi_copy_permissions(int descriptor, const struct stat *from)
{
    (void)descriptor;
    (void)from;
}

bool vtgi_is_among_devices(const char *path)
{
    return !strncmp(path, "\\\\.\\", 4);
}

int vtgi_open_nameless(const char *name)
{
    return _open(name, VTGI_OPEN_FLAGS | O_RDWR | O_CREAT | O_EXCL | O_TEMPORARY, 0666);
}

bool vtgi_give_name(int descriptor, const char *name)
{
    (void)descriptor, (void)name;
    return false;
}

vtgi_held_signals vtgi_hold_signals(void)
{
    return 0;
}

void vtgi_release_signals(vtgi_held_signals held)
{
    (void)held;
}

bool vtgi_replace_file(const char *from, const char *to)
{
    if (MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING))
        return true;
    errno = EACCES;
    return false;
}

void vtgi_set_binary(int descriptor)
{
    _setmode(descriptor, _O_BINARY);
}

double vtgi_now(void)
{
    return (double)GetTickCount64() / 1000;
}

void vtgi_sleep(unsigned milliseconds)
{
    Sleep(milliseconds);
}

int vtgi_write_all(int descriptor, const uint8_t *data, size_t size)
{
    while (size) {
        int written = _write(descriptor, data, size > INT_MAX ? INT_MAX : (unsigned)size);
        if (written <= 0)
            return written ? errno : EIO;
        data += written;
        size -= (size_t)written;
    }
    return 0;
}

int vtgi_write_to_pipe(int descriptor, const uint8_t *data, size_t size)
{
    return vtgi_write_all(descriptor, data, size);
}

#endif
