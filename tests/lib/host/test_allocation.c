/* Fails each allocation of a whole job in turn. The leak checker does the other half. */
#define _DEFAULT_SOURCE

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <vintgfx/host.h>

/* The allocator behind ours is the sanitizer's if there is one, else glibc's. */
#define BEHIND(name, parameters)                                                                   \
    extern void *sanitizer_##name parameters __asm__("__interceptor_" #name)                       \
        __attribute__((weak));                                                                     \
    extern void *glibc_##name parameters __asm__("__libc_" #name) __attribute__((weak))
BEHIND(malloc, (size_t));
BEHIND(calloc, (size_t, size_t));
BEHIND(realloc, (void *, size_t));

/* They run before the sanitizer has started. */
#define UNCHECKED __attribute__((no_sanitize("address", "thread", "undefined")))

static long until_failure = -1;
static bool failed;

UNCHECKED static bool fails(void)
{
    if (until_failure < 0 || until_failure-- > 0)
        return false;
    failed = true;
    errno = ENOMEM;
    return true;
}

#ifdef __GLIBC__
UNCHECKED void *malloc(size_t size)
{
    return fails() ? NULL : (sanitizer_malloc ? sanitizer_malloc : glibc_malloc)(size);
}

UNCHECKED void *calloc(size_t nmemb, size_t size)
{
    return fails() ? NULL : (sanitizer_calloc ? sanitizer_calloc : glibc_calloc)(nmemb, size);
}

UNCHECKED void *realloc(void *ptr, size_t size)
{
    return fails() ? NULL : (sanitizer_realloc ? sanitizer_realloc : glibc_realloc)(ptr, size);
}
#endif

static void fail_allocation(long index)
{
    failed = false;
    until_failure = index;
}

static vtgx_status draw(const char *device, const char *path)
{
    vtgx *g = vtgx_open(device, path);
    vtgx_line(g, 0, 0, 40, 12);
    vtgx_flush(g);
    vtgx_clear(g);
    vtgx_circle(g, 20, 8, 6);
    vtgx_text(g, 2, 2, "A");
    return vtgx_close(g);
}

static void starve(const char *device, const char *path)
{
    char message[256];
    for (long index = 0;; index++) {
        fail_allocation(index);
        vtgx_status status = draw(device, path);
        until_failure = -1;
        snprintf(message, sizeof message, "%s, allocation %ld: status %d", device, index, status);
        if (status != VTGX_OK && (status != VTGX_ERROR_MEMORY || !failed))
            fail_msg("%s", message);
        if (path && (remove(path) == 0) != (status == VTGX_OK))
            fail_msg("%s, but the file says otherwise", message);
        if (!failed) {
            assert_true(index > 1);
            return;
        }
    }
}

static void drawing_ends_in_an_error_and_no_file(void **state)
{
    (void)state;
#ifndef __GLIBC__
    skip();
#endif
    char folder[] = "/tmp/vintgfx-memory-XXXXXX", path[64], device[64];
    assert_non_null(mkdtemp(folder));
    snprintf(path, sizeof path, "%s/out", folder);
    for (int i = 0; vtgx_device_name(i); i++) {
        starve(vtgx_device_name(i), NULL);
        starve(vtgx_device_name(i), path);
        snprintf(device, sizeof device, "%s:buffered,reorder", vtgx_device_name(i));
        starve(device, path);
    }
    assert_int_equal(rmdir(folder), 0);
}

static void rendering_ends_in_an_error(void **state)
{
    (void)state;
    size_t size;
    vtgx *g = vtgx_open("vis3:base=40", NULL);
    vtgx_line(g, 0, 0, 40, 12);
    vtgx_clear(g);
    vtgx_finish(g);
    const uint8_t *trace = vtgx_get_output(g, &size);
    failed = true;
    for (long index = 0; failed; index++) {
        fail_allocation(index);
        vtgx_model *model = vtgx_model_open("vis3");
        vtgx_model_feed(model, trace, size);
        vtgx_status status = vtgx_model_finish(model);
        vtgx_model_close(model);
        until_failure = -1;
        assert_int_equal(status, failed ? VTGX_ERROR_MEMORY : VTGX_OK);
    }
    vtgx_close(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drawing_ends_in_an_error_and_no_file),
        cmocka_unit_test(rendering_ends_in_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
