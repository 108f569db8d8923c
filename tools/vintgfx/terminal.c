/* Runs a command on a pseudo-terminal whose other end is a model in a window. */
#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE
#define _XOPEN_SOURCE 700

#include "view.h"

#ifndef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "system.h"

#define FLUSH_SECONDS 0.02

enum {
    BUFFER_SIZE = 4096,
    /* A read takes a tenth of a second of the line's time, so that keys act soon at real speed. */
    BAUD_PER_READ_BYTE = 100,
    PASTE_CODE_SIZE = 8,
    HANG_UP_MILLISECONDS = 1000,
    EXIT_NOT_RUN = 127,
    EXIT_BY_SIGNAL = 128
};

typedef struct session {
    vtgx_model *model;
    int master;
    pid_t child;
    size_t read_size;
    size_t unsent;
    uint8_t replies[BUFFER_SIZE];
} session;

/* ---- Starting ---- */

/* None of these terminals has tab stops, and their backspace key sends BS. */
static bool set_up_line(int slave, terminal_size size)
{
    struct termios line;
    struct winsize window = {(unsigned short)size.rows, (unsigned short)size.columns};
    if (tcgetattr(slave, &line) != 0)
        return false;
    line.c_oflag |= TAB3;
    line.c_cc[VERASE] = '\b';
    return tcsetattr(slave, TCSANOW, &line) == 0 && ioctl(slave, TIOCSWINSZ, &window) == 0;
}

/* Returns the slave, or -1 with errno set. */
static int open_line(session *s, terminal_size size)
{
    s->master = posix_openpt(O_RDWR | O_NOCTTY);
    if (s->master < 0 || grantpt(s->master) != 0 || unlockpt(s->master) != 0)
        return -1;
    fcntl(s->master, F_SETFD, FD_CLOEXEC);
    fcntl(s->master, F_SETFL, O_NONBLOCK);
    const char *name = ptsname(s->master);
    int slave = name ? open(name, O_RDWR | O_NOCTTY | O_CLOEXEC) : -1;
    if (slave >= 0 && !set_up_line(slave, size)) {
        close(slave);
        return -1;
    }
    return slave;
}

/* If the command cannot be run, its errno goes down `report`. */
static _Noreturn void become_command(char *const *command, int slave, int report)
{
    static const int ignored[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGXFSZ};
    for (size_t i = 0; i < COUNT(ignored); i++)
        signal(ignored[i], SIG_DFL);
    bool ready = setsid() >= 0 && ioctl(slave, TIOCSCTTY, 0) == 0;
    for (int file = STDIN_FILENO; file <= STDERR_FILENO; file++)
        ready = ready && dup2(slave, file) >= 0;
    if (ready)
        execvp(command[0], command);
    int error = errno;
    _exit(write(report, &error, sizeof error) > 0 ? EXIT_NOT_RUN : EXIT_FAILED);
}

/* Returns 0 or an errno. */
static int start_command(session *s, char *const *command, int slave)
{
    int report[2], error = 0;
    if (pipe(report) != 0)
        return errno;
    fcntl(report[0], F_SETFD, FD_CLOEXEC);
    fcntl(report[1], F_SETFD, FD_CLOEXEC);
    s->child = fork();
    if (s->child == 0)
        become_command(command, slave, report[1]);
    if (s->child < 0)
        error = errno;
    close(report[1]);
    if (!error && read(report[0], &error, sizeof error) != sizeof error)
        error = 0;
    close(report[0]);
    return error;
}

/* ---- Running ---- */

/* A real line drops its backlog at Ctrl-C. A pseudo-terminal keeps many seconds' worth of it. */
static void drop_output_if_interrupted(const session *s)
{
    struct termios line;
    if (tcgetattr(s->master, &line) == 0 && (line.c_lflag & (ISIG | NOFLSH)) == ISIG &&
        line.c_cc[VINTR] != _POSIX_VDISABLE && memchr(s->replies, line.c_cc[VINTR], s->unsent))
        tcflush(s->master, TCIFLUSH);
}

/* Keys and the terminal's answers. What the command will not take yet stays here or in the model.
 */
static void send_replies(session *s)
{
    vtgx_link *link = vtgx_model_get_link(s->model);
    for (int byte; s->unsent < sizeof s->replies && (byte = link->receive(link, 0)) >= 0;)
        s->replies[s->unsent++] = (uint8_t)byte;
    if (!s->unsent)
        return;
    drop_output_if_interrupted(s);
    ssize_t count = write(s->master, s->replies, s->unsent);
    if (count <= 0)
        return;
    s->unsent -= (size_t)count;
    memmove(s->replies, s->replies + count, s->unsent);
}

/*
 * Readline switches bracketed paste on and off on every terminal, whatever TERM says, and these
 * would print the codes around each prompt. Returns what is left of `count`.
 */
static size_t drop_paste_codes(uint8_t *bytes, size_t count)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (count - i >= PASTE_CODE_SIZE && (!memcmp(bytes + i, "\033[?2004h", PASTE_CODE_SIZE) ||
                                             !memcmp(bytes + i, "\033[?2004l", PASTE_CODE_SIZE)))
            i += PASTE_CODE_SIZE - 1;
        else
            bytes[kept++] = bytes[i];
    }
    return kept;
}

/* Returns as read() does. It reads on past an ESC near the end, so as not to cut such a code. */
static ssize_t feed_output(session *s)
{
    uint8_t bytes[BUFFER_SIZE + PASTE_CODE_SIZE];
    ssize_t result = read(s->master, bytes, s->read_size);
    if (result <= 0)
        return result;
    size_t count = (size_t)result, tail = count < PASTE_CODE_SIZE ? count : PASTE_CODE_SIZE;
    if (memchr(bytes + count - tail, '\033', tail)) {
        ssize_t more = read(s->master, bytes + count, PASTE_CODE_SIZE);
        count += more > 0 ? (size_t)more : 0;
    }
    vtgx_model_feed(s->model, bytes, drop_paste_codes(bytes, count));
    return result;
}

static void converse(session *s)
{
    double flushed = 0;
    while (!vtgx_model_error(s->model)) {
        ssize_t count = feed_output(s);
        bool idle = count < 0 && (errno == EAGAIN || errno == EINTR);
        if (count <= 0 && !idle)
            return; /* nobody has the terminal open any more */
        if (idle || seconds_now() > flushed + FLUSH_SECONDS) {
            vtgx_model_flush(s->model);
            flushed = seconds_now();
        }
        send_replies(s);
        if (idle && !vtgx_model_error(s->model))
            await_either(s->master, s->unsent ? POLLIN | POLLOUT : POLLIN, s->model);
    }
}

/* Closing the line sends SIGHUP. A command that outlasts that is killed with its process group. */
static int hang_up(session *s)
{
    int result = 0;
    if (s->master >= 0)
        close(s->master);
    for (int waited = 0; s->child > 0 && waitpid(s->child, &result, WNOHANG) == 0; waited++) {
        if (waited == HANG_UP_MILLISECONDS)
            kill(-s->child, SIGKILL);
        poll(NULL, 0, 1);
    }
    return WIFSIGNALED(result) ? EXIT_BY_SIGNAL + WTERMSIG(result) : WEXITSTATUS(result);
}

/* A command closes its terminal a moment before it exits, and must not be hung up on meanwhile. */
static void await_exit(const session *s)
{
    siginfo_t info = {0};
    while (waitid(P_PID, (id_t)s->child, &info, WEXITED | WNOHANG | WNOWAIT) == 0 && !info.si_pid &&
           vtgx_model_flush(s->model) == VTGX_OK)
        poll(NULL, 0, (int)(FLUSH_SECONDS * 1000));
}

int run_on_terminal(char *const *command, vtgx_model *model, const chosen_device *device)
{
    size_t read_size = (size_t)device->baud / BAUD_PER_READ_BYTE + 1;
    session s = {model, .read_size = read_size < BUFFER_SIZE ? read_size : BUFFER_SIZE};
    int slave = open_line(&s, describe_terminal(device->type.name));
    int error = slave < 0 ? errno : start_command(&s, command, slave);
    if (slave >= 0)
        close(slave);
    if (error) {
        hang_up(&s);
        return failure("cannot run %s: %s", command[0], strerror(error));
    }
    vtgx_model_show_cursor(model, 1);
    converse(&s);
    await_exit(&s);
    vtgx_model_show_cursor(model, 0);
    int status = hang_up(&s);
    vtgx_model_finish(model);
    return status;
}

#endif
