#define _GNU_SOURCE /* for dladdr() */

#include "host/window/viewer.h"

#include <errno.h>
#include <stdio.h>

#ifdef _WIN32

bool vtgi_viewer_start(vtgi_viewer *viewer, char message[VTGI_MESSAGE_SIZE])
{
    (void)viewer;
    snprintf(message, VTGI_MESSAGE_SIZE, "cannot open a window: there is no viewer for Windows");
    return false;
}

void vtgi_viewer_stop(vtgi_viewer *viewer)
{
    (void)viewer;
}

int vtgi_viewer_send(vtgi_viewer *viewer, const void *data, size_t size, double deadline)
{
    (void)viewer, (void)data, (void)size, (void)deadline;
    return EPIPE;
}

int vtgi_viewer_receive(vtgi_viewer *viewer, void *data, size_t size, double deadline)
{
    return vtgi_viewer_send(viewer, data, size, deadline);
}

bool vtgi_viewer_has_spoken(vtgi_viewer *viewer, double deadline)
{
    (void)viewer, (void)deadline;
    return true;
}

#else

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/os/system.h"
#include "host/window/build_folder.h"
#include "host/window/protocol.h"

/* The way from the folder of the installed libraries to that of the programs. */
#ifndef VTGI_LIBRARY_TO_PROGRAMS
#define VTGI_LIBRARY_TO_PROGRAMS "../bin"
#endif
#ifndef SOCK_CLOEXEC
#define SOCK_CLOEXEC 0
#endif

enum {
    PATH_SIZE = 4096,
    EXIT_MILLISECONDS = 1000
};

extern char **environ; /* NOLINT(readability-redundant-declaration): not every system declares it */

/* ---- Finding it ---- */

/* A program may lie in /tmp, so a file beside it counts only if no stranger can have put it there.
 */
static bool is_trusted(const char *path, uid_t neighbour)
{
    struct stat file;
    return lstat(path, &file) == 0 && access(path, X_OK) == 0 &&
           (file.st_uid == neighbour || file.st_uid == geteuid() || file.st_uid == 0);
}

static bool find_near(const char *module, const char *way, char path[PATH_SIZE])
{
    struct stat file;
    char *real = realpath(module, NULL);
    bool found = real && stat(real, &file) == 0 &&
                 snprintf(path, PATH_SIZE, "%.*s%s/" VTGI_VIEWER_NAME,
                          (int)vtgi_folder_length(real), real, way) < PATH_SIZE &&
                 is_trusted(path, file.st_uid);
    free(real);
    return found;
}

/* Returns a path, or the bare name for a search of PATH. */
static const char *find_viewer(char path[PATH_SIZE])
{
    static const char in_this_module = 0;
    const char *chosen = getenv("VINTGFX_WINDOW");
    if (chosen && *chosen)
        return chosen;
    if (vtgi_build_folder()) {
        snprintf(path, PATH_SIZE, "%s/" VTGI_VIEWER_NAME, vtgi_build_folder());
        if (is_trusted(path, 0))
            return path;
    }
    Dl_info module;
    bool named = dladdr(&in_this_module, &module) && module.dli_fname &&
                 strchr(module.dli_fname, '/') != NULL;
    if (named && (find_near(module.dli_fname, ".", path) ||
                  find_near(module.dli_fname, VTGI_LIBRARY_TO_PROGRAMS, path)))
        return path;
    return find_near("/proc/self/exe", ".", path) ? path : VTGI_VIEWER_NAME;
}

/* ---- Starting and stopping ---- */

/* The library never prints, so what SDL and the display's libraries say goes nowhere. */
static int spawn(vtgi_viewer *viewer, const char *program, int its_socket)
{
    posix_spawn_file_actions_t files;
    char name[] = VTGI_VIEWER_NAME, *arguments[] = {name, NULL};
    pid_t process = 0;
    int error = posix_spawn_file_actions_init(&files);
    if (error)
        return error;
    error = posix_spawn_file_actions_adddup2(&files, its_socket, STDIN_FILENO);
    if (!error)
        error = posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    if (!error)
        error = posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
    if (!error)
        error = posix_spawnp(&process, program, &files, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&files);
    viewer->process = process;
    return error;
}

static int connect_to(vtgi_viewer *viewer, const char *program)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return errno;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    int error = spawn(viewer, program, ends[1]);
    close(ends[1]);
    if (error)
        close(ends[0]);
    viewer->socket = ends[0];
    return error;
}

bool vtgi_viewer_start(vtgi_viewer *viewer, char message[VTGI_MESSAGE_SIZE])
{
    char path[PATH_SIZE];
    const char *program = find_viewer(path);
    int error = connect_to(viewer, program);
    if (error == ENOENT && !strcmp(program, VTGI_VIEWER_NAME))
        snprintf(message, VTGI_MESSAGE_SIZE,
                 "cannot open a window: the program " VTGI_VIEWER_NAME
                 " was not found; it is built "
                 "only if SDL2 is installed (Debian: libsdl2-dev), and VINTGFX_WINDOW may name it");
    else if (error)
        snprintf(message, VTGI_MESSAGE_SIZE, "cannot open a window: cannot run %.300s: %s", program,
                 strerror(error));
    return !error;
}

/* The process is killed only while it is known to be our child: its number may be reused. */
void vtgi_viewer_stop(vtgi_viewer *viewer)
{
    pid_t process = (pid_t)viewer->process;
    shutdown(viewer->socket, SHUT_RDWR); /* a forked child may hold the socket too */
    close(viewer->socket);
    for (int waited = 0; waitpid(process, NULL, WNOHANG) == 0 && waited < 2 * EXIT_MILLISECONDS;
         waited++) {
        if (waited == EXIT_MILLISECONDS)
            kill(process, SIGKILL);
        poll(NULL, 0, 1);
    }
}

/* ---- Talking ---- */

static bool await(const vtgi_viewer *viewer, short what, double deadline)
{
    for (;;) {
        double milliseconds = fmin(fmax(ceil((deadline - vtgi_now()) * 1000), 0), INT_MAX);
        int ready = poll(&(struct pollfd){viewer->socket, what}, 1, (int)milliseconds);
        if (ready > 0)
            return true;
        if (vtgi_now() >= deadline || (ready < 0 && errno != EINTR))
            return false;
    }
}

bool vtgi_viewer_has_spoken(vtgi_viewer *viewer, double deadline)
{
    return await(viewer, POLLIN, deadline);
}

/* What to make of a call that moved nothing: 0 to try again. */
static int recover(const vtgi_viewer *viewer, ssize_t result, short what, double deadline)
{
    if (result == 0)
        return EPIPE;
    if (errno != EAGAIN && errno != EINTR)
        return errno;
    return await(viewer, what, deadline) ? 0 : ETIMEDOUT;
}

int vtgi_viewer_send(vtgi_viewer *viewer, const void *data, size_t size, double deadline)
{
    int error = 0;
    for (size_t done = 0; done < size && !error;) {
        ssize_t count = send(viewer->socket, (const char *)data + done, size - done, MSG_NOSIGNAL);
        if (count > 0)
            done += (size_t)count;
        else
            error = recover(viewer, count, POLLOUT, deadline);
    }
    return error;
}

int vtgi_viewer_receive(vtgi_viewer *viewer, void *data, size_t size, double deadline)
{
    int error = 0;
    for (size_t done = 0; done < size && !error;) {
        ssize_t count = recv(viewer->socket, (char *)data + done, size - done, 0);
        if (count > 0)
            done += (size_t)count;
        else
            error = recover(viewer, count, POLLIN, deadline);
    }
    return error;
}

#endif
