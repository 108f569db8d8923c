#define _DEFAULT_SOURCE

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#include <vintgfx/host.h>

static char folder[64];

static int enter_folder(void **state)
{
    (void)state;
    strcpy(folder, "/tmp/vintgfx-output-XXXXXX");
    if (!mkdtemp(folder) || chdir(folder) != 0)
        return -1;
    FILE *file = fopen("out", "w");
    return file && fputs("old", file) >= 0 ? fclose(file) : -1;
}

/* Fails if a temporary file was left behind. */
static int leave_folder(void **state)
{
    (void)state;
    remove("out");
    remove("link");
    return chdir("/") || rmdir(folder);
}

static bool out_begins(const char *text)
{
    char start[32] = "";
    FILE *file = fopen("out", "rb");
    if (!file)
        return false;
    size_t size = fread(start, 1, sizeof start - 1, file);
    fclose(file);
    return size && !strncmp(start, text, strlen(text));
}

static vtgx *scribble(const char *device, const char *path)
{
    vtgx *g = vtgx_open(device, path);
    for (int i = 0; i < 2000; i++)
        vtgx_line(g, i * 7 % 500, i * 13 % 250, i * 29 % 500, i * 3 % 250);
    return g;
}

static void assert_fails(vtgx *g, const char *words)
{
    char message[256];
    assert_int_equal(vtgx_finish(g), VTGX_ERROR_IO);
    assert_non_null(strstr(vtgx_error_message(g, message, sizeof message), words));
    assert_int_equal(vtgx_close(g), VTGX_ERROR_IO);
}

static void the_file_changes_only_at_the_close(void **state)
{
    (void)state;
    vtgx *g = scribble("crt3", "out");
    assert_int_equal(vtgx_flush(g), VTGX_OK);
    assert_true(out_begins("old"));
    assert_int_equal(vtgx_close(g), VTGX_OK);
    assert_true(out_begins("# vintgfx trace 1 crt3\n"));
}

static void a_file_holds_what_memory_would(void **state)
{
    (void)state;
    for (int device = 0; vtgx_device_name(device); device++) {
        size_t size;
        vtgx *g = scribble(vtgx_device_name(device), NULL);
        assert_int_equal(vtgx_finish(g), VTGX_OK);
        const uint8_t *bytes = vtgx_get_output(g, &size);
        assert_int_equal(vtgx_close(scribble(vtgx_device_name(device), "out")), VTGX_OK);
        FILE *file = fopen("out", "rb");
        assert_non_null(file);
        for (size_t i = 0; i < size; i++)
            assert_int_equal(getc(file), bytes[i]);
        assert_int_equal(getc(file), EOF);
        fclose(file);
        vtgx_close(g);
    }
}

static void discarding_and_refused_options_keep_the_old_file(void **state)
{
    (void)state;
    vtgx_discard(scribble("crt3", "out"));
    assert_int_equal(vtgx_close(scribble("png:size=0", "out")), VTGX_ERROR_ARGUMENT);
    assert_true(out_begins("old"));
}

static void a_refused_call_does_not_lose_the_output(void **state)
{
    (void)state;
    vtgx *g = scribble("crt3", "out");
    vtgx_zoom(g, 2);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_UNSUPPORTED);
    assert_true(out_begins("# vintgfx"));
}

static void links_are_followed_and_the_mode_is_kept(void **state)
{
    (void)state;
    struct stat file;
    assert_int_equal(chmod("out", 0640), 0);
    assert_int_equal(symlink("out", "link"), 0);
    assert_int_equal(vtgx_close(scribble("png", "link")), VTGX_OK);
    assert_true(out_begins("\x89PNG"));
    assert_int_equal(stat("out", &file), 0);
    assert_int_equal(file.st_mode & 0777, 0640);

    remove("out");
    assert_int_equal(vtgx_close(scribble("png", "link")), VTGX_OK);
    assert_true(out_begins("\x89PNG"));
}

static void for_each_kind_of_output(void (*check)(const char *device))
{
    static const char *const others[] = {"png:buffered,reorder", "grip4:buffered",
                                         "tek4010:reorder", "crt3:binary,buffered,reorder"};
    for (int i = 0; vtgx_device_name(i); i++)
        check(vtgx_device_name(i));
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        check(others[i]);
}

static void draw_on_full_disk(const char *device)
{
    struct rlimit before, small;
    getrlimit(RLIMIT_FSIZE, &before);
    small = (struct rlimit){10, before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &small);
    vtgx *g = scribble(device, "out");
    vtgx_finish(g);
    setrlimit(RLIMIT_FSIZE, &before);
    assert_fails(g, "cannot write out: File too large");
    assert_true(out_begins("old"));
}

static void a_write_that_fails_keeps_the_old_file(void **state)
{
    (void)state;
    signal(SIGXFSZ, SIG_IGN);
    for_each_kind_of_output(draw_on_full_disk);
}

static void a_lost_output_outranks_an_earlier_error(void **state)
{
    (void)state;
    if (access("/dev/full", W_OK) != 0)
        skip();
    vtgx *g = vtgx_open("crt3", "/dev/full");
    vtgx_zoom(g, 2);
    assert_fails(g, "No space left");
}

static void paths_that_cannot_be_written_fail_at_the_open(void **state)
{
    (void)state;
    assert_fails(scribble("png", "absent/out"), "absent/out: No such file");
    assert_fails(scribble("crt3", "."), "Is a directory");
    assert_fails(scribble("tek4010", ""), "No such file");
}

static void draw_into_closed_pipe(const char *device)
{
    int ends[2], saved = dup(STDOUT_FILENO);
    fflush(stdout);
    assert_int_equal(pipe(ends), 0);
    close(ends[0]);
    dup2(ends[1], STDOUT_FILENO);
    vtgx *g = scribble(device, "-");
    vtgx_finish(g);
    dup2(saved, STDOUT_FILENO);
    close(saved);
    close(ends[1]);
    assert_fails(g, "standard output: Broken pipe");
}

static void a_closed_pipe_is_an_error_not_a_signal(void **state)
{
    (void)state;
    signal(SIGPIPE, SIG_DFL);
    for_each_kind_of_output(draw_into_closed_pipe);
}

#define IN_FOLDER(test) cmocka_unit_test_setup_teardown(test, enter_folder, leave_folder)

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_FOLDER(the_file_changes_only_at_the_close),
        IN_FOLDER(a_file_holds_what_memory_would),
        IN_FOLDER(discarding_and_refused_options_keep_the_old_file),
        IN_FOLDER(a_refused_call_does_not_lose_the_output),
        IN_FOLDER(links_are_followed_and_the_mode_is_kept),
        IN_FOLDER(a_write_that_fails_keeps_the_old_file),
        IN_FOLDER(a_lost_output_outranks_an_earlier_error),
        IN_FOLDER(paths_that_cannot_be_written_fail_at_the_open),
        IN_FOLDER(a_closed_pipe_is_an_error_not_a_signal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
