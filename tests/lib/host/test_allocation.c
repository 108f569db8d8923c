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
#include <vintgfx/axes.h>
#include <vintgfx/basic_run.h>
#include <vintgfx/font.h>
#include <vintgfx/host.h>
#include <vintgfx/svg.h>
#include <vintgfx/tek_reader.h>

#define SKIPPED 77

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

/* A job draws on an open context, and returns an error that the context does not know of. */
typedef vtgx_status job(vtgx *g);

static vtgx_status draw_figures(vtgx *g)
{
    vtgx_line(g, 0, 0, 40, 12);
    vtgx_flush(g);
    vtgx_clear(g);
    vtgx_circle(g, 20, 8, 6);
    vtgx_text(g, 2, 2, "A");
    if (vtgx_get_info(g)->pages > 1)
        vtgx_page(g, 1, 1);
    if (vtgx_support(g, VTGX_FEATURE_FLOOD)) {
        vtgx_clip(g, 0, 0, 30, 20);
        vtgx_flood(g, 20, 8);
    }
    return VTGX_OK;
}

static vtgx_status run_basic(vtgx *g)
{
    static const char program[] = "10 dim a(99), b$(3) : b$(1) = \"x\" + str$(2) : poke 999, 1\n"
                                  "20 def fn f(x) = 2 * x : gosub 30 : cscr : end\n"
                                  "30 for i = 1 to 2 : iplot fn f(i), 99, 1 : next : return\n";
    vtgx_interpreter *basic = vtgx_interpreter_new(g);
    if (!basic)
        return VTGX_ERROR_MEMORY;
    vtgx_status status = vtgx_interpreter_run(basic, program, strlen(program));
    vtgx_interpreter_free(basic);
    return status;
}

static vtgx_status read_tektronix(vtgx *g)
{
    static const char stream[] = "\035 ` @!a!A\037text\033\014\035 ` @!a!A";
    vtgx_tek_reader *reader = vtgx_tek_reader_open(g);
    vtgx_tek_reader_feed(reader, stream, strlen(stream));
    vtgx_status status = vtgx_tek_reader_finish(reader);
    vtgx_tek_reader_close(reader);
    return status;
}

static vtgx_status copy_picture(vtgx *g)
{
    uint8_t *png = NULL;
    size_t size = 0;
    vtgx_image *small = vtgx_image_new(3, 2, 8);
    vtgx_image *large = small ? vtgx_image_scale(small, 2) : NULL;
    vtgx_status status = large ? vtgx_image_encode(large, &png, &size) : VTGX_ERROR_MEMORY;
    if (!status)
        status = vtgx_draw_png(g, png, size);
    vtgx_image_free_encoded(png);
    vtgx_image_free(large);
    vtgx_image_free(small);
    return status;
}

static vtgx_status draw_plot_and_path(vtgx *g)
{
    vtgx_real r;
    vtgx_axes *axes = vtgx_axes_new();
    vtgx_path *path = vtgx_path_new();
    vtgx_status status = axes && path ? VTGX_OK : VTGX_ERROR_MEMORY;
    vtgx_axes_titles(axes, "a", "b", "c");
    vtgx_axes_add(axes, VTGX_SERIES_LINE, NULL, (double[]){1, 3, 2}, 3, "d");
    vtgx_draw_axes(g, axes, &r);
    vtgx_path_text(path, 0, 1, 2, "8%");
    vtgx_real_fill_path(&r, path, VTGX_FILL_NONZERO);
    vtgx_path_free(path);
    vtgx_axes_free(axes);
    return status;
}

static vtgx_status read_svg(vtgx *g)
{
    static const char file[] =
        "<svg viewBox='0 0 64 48'><style>a{fill:red}</style><clipPath id='c'><circle r='60'/>"
        "</clipPath><g clip-path='url(#c)'><path d='M1 1Q9 40 60 9' stroke='red' stroke-width='6' "
        "stroke-dasharray='9' opacity='.5'/><circle r='5'/><text y='20'>a</text>"
        "<image width='40' height='40' href='data:;base64,UDIgMiAyIDkgMSA0IDcgOQo='/></g></svg>";
#ifndef VTGI_HAVE_EXPAT
    return VTGX_OK;
#endif
    return vtgx_draw_svg(g, file, strlen(file), NULL);
}

static vtgx_status run_job(job *work, const char *device, const char *path)
{
    vtgx *g = vtgx_open(device, path);
    vtgx_status status = work(g);
    if (!status)
        return vtgx_close(g);
    vtgx_discard(g);
    return status;
}

static void starve(job *work, const char *device, const char *path)
{
    char message[256];
    for (long index = 0;; index++) {
        fail_allocation(index);
        vtgx_status status = run_job(work, device, path);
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

static char folder[] = "/tmp/vintgfx-memory-XXXXXX", out[64];

static int make_folder(void **state)
{
    (void)state;
    return !mkdtemp(folder) || snprintf(out, sizeof out, "%s/out", folder) < 0;
}

static void drawing_ends_in_an_error_and_no_file(void **state)
{
    (void)state;
    char device[64];
    for (int i = 0; vtgx_device_name(i); i++) {
        starve(draw_figures, vtgx_device_name(i), NULL);
        starve(draw_figures, vtgx_device_name(i), out);
        snprintf(device, sizeof device, "%s:buffered,reorder", vtgx_device_name(i));
        starve(draw_figures, device, out);
    }
}

static void reading_ends_in_an_error_and_no_file(void **state)
{
    (void)state;
    static job *const jobs[] = {run_basic, read_tektronix, copy_picture, read_svg};
    for (size_t i = 0; i < sizeof jobs / sizeof *jobs; i++) {
        starve(jobs[i], "png:size=64x48", out);
        starve(jobs[i], "mfa:buffered,reorder", out);
    }
    starve(read_svg, "svg:size=64x48", out);
    starve(draw_plot_and_path, "png:size=220x160", out);
}

static void starve_model(const char *device)
{
    size_t size;
    vtgx *g = vtgx_open(device, NULL);
    vtgx_line(g, 0, 0, 40, 12);
    vtgx_clear(g);
    vtgx_finish(g);
    const uint8_t *stream = vtgx_get_output(g, &size);
    failed = true;
    for (long index = 0; failed; index++) {
        fail_allocation(index);
        vtgx_model *model = vtgx_model_open(device);
        vtgx_model_feed(model, stream, size);
        vtgx_status status = vtgx_model_finish(model);
        vtgx_model_close(model);
        until_failure = -1;
        assert_int_equal(status, failed ? VTGX_ERROR_MEMORY : VTGX_OK);
    }
    vtgx_close(g);
}

static void rendering_ends_in_an_error(void **state)
{
    (void)state;
    starve_model("vis3:base=40");
    for (int i = 0; vtgx_device_name(i); i++)
        if (strcmp(vtgx_device_name(i), "png") != 0 && strcmp(vtgx_device_name(i), "svg") != 0)
            starve_model(vtgx_device_name(i));
}

static void no_temporary_file_is_left(void **state)
{
    (void)state;
    assert_int_equal(rmdir(folder), 0);
}

int main(void)
{
#ifndef __GLIBC__
    return SKIPPED;
#endif
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drawing_ends_in_an_error_and_no_file),
        cmocka_unit_test(reading_ends_in_an_error_and_no_file),
        cmocka_unit_test(rendering_ends_in_an_error),
        cmocka_unit_test(no_temporary_file_is_left),
    };
    return cmocka_run_group_tests(tests, make_folder, NULL);
}
