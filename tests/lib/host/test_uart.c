/* A pty dressed up as a UART: it has modem lines and tells how much it has queued. */
#define _GNU_SOURCE

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <vintgfx/host.h>

#include "host/os/system.h"

static int far_end, queued;

int ioctl(int fd, unsigned long request, ...)
{
    (void)fd;
    va_list arguments;
    va_start(arguments, request);
    *va_arg(arguments, int *) = request == TIOCOUTQ ? queued : 0;
    va_end(arguments);
    return 0;
}

static int plug_in(void **state)
{
    queued = 0;
    far_end = posix_openpt(O_RDWR | O_NOCTTY);
    if (far_end < 0 || grantpt(far_end) || unlockpt(far_end))
        return -1;
    *state = ptsname(far_end);
    return 0;
}

static int unplug(void **state)
{
    (void)state;
    return close(far_end);
}

/* The port is closed, so reading fails once all is taken. */
static ssize_t read_to_the_end(char *bytes, size_t room)
{
    ssize_t size = 0, count;
    while ((count = read(far_end, bytes + size, room - (size_t)size)) > 0)
        size += count;
    return size;
}

static void a_grip_is_told_to_use_xon_xoff_and_is_never_outrun(void **state)
{
    double began = vtgi_now();
    vtgx *g = vtgx_open("grip4", *state);
    for (int i = 0; i < 60; i++)
        vtgx_line(g, i * 7, i * 3, 700 - i * 9, 200 - i);
    assert_int_equal(vtgx_finish(g), VTGX_OK);
    double elapsed = vtgi_now() - began;
    assert_true(elapsed >= vtgx_model_get_stats(vtgx_get_model(g))->seconds);
    vtgx_close(g);

    char received[4096];
    ssize_t size = read_to_the_end(received, sizeof received);
    assert_true(size > 300);
    assert_non_null(memmem(received, (size_t)size, "\033\0332\013", 4));
}

static void a_queue_that_never_empties_is_a_timeout(void **state)
{
    vtgx *g = vtgx_open("tek4010:xterm,timeout=1", *state);
    queued = 1;
    vtgx_line(g, 0, 0, 9, 9);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_TIMEOUT);
}

static void discarding_still_leaves_text_mode(void **state)
{
    vtgx *g = vtgx_open("tek4014:xterm,buffered", *state);
    vtgx_line(g, 0, 0, 900, 900);
    vtgx_flush(g);
    vtgx_discard(g);
    char received[4096];
    ssize_t size = read_to_the_end(received, sizeof received);
    assert_true(size > 2);
    assert_memory_equal(received + size - 2, "\033\003", 2);
}

static void (*handler_of(int number))(int)
{
    struct sigaction action;
    sigaction(number, NULL, &action);
    return action.sa_handler;
}

static void only_unhandled_signals_are_borrowed_and_they_are_given_back(void **state)
{
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, SIG_DFL);
    vtgx *g = vtgx_open("grip4", *state);
    assert_true(handler_of(SIGINT) == SIG_IGN && handler_of(SIGTERM) != SIG_DFL);
    assert_int_equal(vtgx_close(g), VTGX_OK);
    assert_true(handler_of(SIGINT) == SIG_IGN && handler_of(SIGTERM) == SIG_DFL);
}

#define ON_A_PORT(test) cmocka_unit_test_setup_teardown(test, plug_in, unplug)

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_A_PORT(a_grip_is_told_to_use_xon_xoff_and_is_never_outrun),
        ON_A_PORT(a_queue_that_never_empties_is_a_timeout),
        ON_A_PORT(discarding_still_leaves_text_mode),
        ON_A_PORT(only_unhandled_signals_are_borrowed_and_they_are_given_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
