/* A pty dressed up as a UART: it has modem lines and tells how much it has queued. */
#define _GNU_SOURCE

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <vintgfx/host.h>

#include "host/os/system.h"

static int far_end, queued;
static int tail_glances; /* how often the adapter will still say that it is sending */

static int answer(unsigned long request)
{
    if (request != TIOCSERGETLSR)
        return request == TIOCOUTQ ? queued : 0;
    tail_glances -= tail_glances > 0;
    return tail_glances ? 0 : TIOCSER_TEMT;
}

int ioctl(int fd, unsigned long request, ...)
{
    (void)fd;
    va_list arguments;
    va_start(arguments, request);
    *va_arg(arguments, int *) = answer(request);
    va_end(arguments);
    return 0;
}

static bool refuses_poll;

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc names them __fds */
int poll(struct pollfd *watched, nfds_t count, int milliseconds)
{
    struct timespec limit = {.tv_sec = milliseconds / 1000,
                             .tv_nsec = milliseconds % 1000 * 1000000L};
    if (!refuses_poll || !count)
        return ppoll(watched, count, &limit, NULL);
    watched->revents = POLLNVAL;
    return 1;
}

static int plug_in(void **state)
{
    queued = tail_glances = 0;
    refuses_poll = false;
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

static void the_settings_stay_until_the_adapter_is_empty(void **state)
{
    vtgx *g = vtgx_open("tek4010:xterm", *state);
    vtgx_line(g, 0, 0, 9, 9);
    tail_glances = 20;
    assert_int_equal(vtgx_close(g), VTGX_OK);
    assert_int_equal(tail_glances, 0);
}

static void an_adapter_that_never_empties_is_given_up(void **state)
{
    vtgx *g = vtgx_open("tek4010:xterm", *state);
    tail_glances = 1000000;
    assert_int_equal(vtgx_close(g), VTGX_OK);
    assert_in_range(tail_glances, 1, 999999);
}

static void a_tty_that_cannot_be_polled_sends_and_receives(void **state)
{
    refuses_poll = true;
    vtgx *g = vtgx_open("tek4010:xterm", *state);
    vtgx_line(g, 0, 0, 900, 700);
    assert_int_equal(write(far_end, "k", 1), 1);
    assert_int_equal(vtgx_key(g, 5000), 'k');
    assert_int_equal(vtgx_close(g), VTGX_OK);
    char received[4096];
    assert_true(read_to_the_end(received, sizeof received) > 8);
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

static void signals_can_be_left_alone(void **state)
{
    signal(SIGTERM, SIG_DFL);
    vtgx *g = vtgx_open("grip4:signals=off", *state);
    assert_true(handler_of(SIGTERM) == SIG_DFL);
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

#define ON_A_PORT(test) cmocka_unit_test_setup_teardown(test, plug_in, unplug)

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_A_PORT(a_grip_is_told_to_use_xon_xoff_and_is_never_outrun),
        ON_A_PORT(a_queue_that_never_empties_is_a_timeout),
        ON_A_PORT(discarding_still_leaves_text_mode),
        ON_A_PORT(only_unhandled_signals_are_borrowed_and_they_are_given_back),
        ON_A_PORT(signals_can_be_left_alone),
        ON_A_PORT(the_settings_stay_until_the_adapter_is_empty),
        ON_A_PORT(an_adapter_that_never_empties_is_given_up),
        ON_A_PORT(a_tty_that_cannot_be_polled_sends_and_receives),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
