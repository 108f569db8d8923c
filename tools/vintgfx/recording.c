#include "recording.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"
#include "system.h"

enum {
    DEFAULT_DELAY = 100,
    DEFAULT_DIGITS = 3,
    NAME_SIZE = 4096
};

/* The length of a %d or %03d at `text`, or 0. */
static size_t number_mark(const char *text, int *digits)
{
    bool padded = text[0] == '%' && text[1] == '0' && text[2] >= '1' && text[2] <= '9';
    *digits = padded ? text[2] - '0' : 1;
    size_t length = padded ? strlen("%03d") : strlen("%d");
    return text[0] == '%' && text[length - 1] == 'd' ? length : 0;
}

/* The number takes the place of the first mark, or else goes before the ending. */
static bool name_page(char name[NAME_SIZE], const char *pattern, int page)
{
    int digits;
    for (const char *at = pattern; *at; at++) {
        size_t length = number_mark(at, &digits);
        if (length)
            return snprintf(name, NAME_SIZE, "%.*s%0*d%s", (int)(at - pattern), pattern, digits,
                            page, at + length) < NAME_SIZE;
    }
    const char *ending = strrchr(pattern, '.');
    if (!ending || strchr(ending, '/'))
        ending = pattern + strlen(pattern);
    return snprintf(name, NAME_SIZE, "%.*s-%0*d%s", (int)(ending - pattern), pattern,
                    DEFAULT_DIGITS, page, ending) < NAME_SIZE;
}

static int name_and_check_page(char name[NAME_SIZE], const request *wanted, int page)
{
    if (!name_page(name, wanted->all_pages, page))
        return usage_error("the name after --all-pages is too long");
    const char *others[] = {wanted->output, wanted->preview, wanted->hardcopy, wanted->animate};
    if (is_same_file(wanted->input, STDIN_FILENO, name, STDOUT_FILENO))
        return usage_error("%s is the input, and would be overwritten", name);
    for (size_t i = 0; i < COUNT(others); i++)
        if (others[i] && is_same_file(others[i], STDOUT_FILENO, name, STDOUT_FILENO))
            return usage_error("two outputs would go to %s", name);
    return check_writable(name);
}

bool records_pages(const request *wanted)
{
    return wanted->animate || wanted->all_pages;
}

int check_recording(const request *wanted)
{
    char name[NAME_SIZE];
    if (!wanted->animate && (wanted->delay || (wanted->real_time && wanted->job != JOB_VIEW)))
        return usage_error("%s needs --animate", wanted->delay ? "--delay" : "--real-time");
    if (wanted->delay && wanted->real_time)
        return usage_error("--delay and --real-time exclude each other");
    if (wanted->page && records_pages(wanted))
        return usage_error("--page does not go with %s, which takes every page",
                           wanted->animate ? "--animate" : "--all-pages");
    if (is_standard(wanted->all_pages))
        return usage_error("--all-pages needs a file name, such as page.png or page%%02d.png");
    check_ending(wanted->animate, "png", "an animated PNG");
    check_ending(wanted->all_pages, "png", "a PNG");
    return wanted->all_pages ? name_and_check_page(name, wanted, 1) : EXIT_DONE;
}

static int spool_failure(void)
{
    return failure("cannot keep the pages in a temporary file: %s", strerror(errno));
}

static int spool_page(recording *r, const encoded_png *png)
{
    if (!r->spool)
        r->spool = tmpfile();
    bool kept = r->spool && fwrite(&png->size, sizeof png->size, 1, r->spool) == 1 &&
                fwrite(png->bytes, png->size, 1, r->spool) == 1;
    return kept ? EXIT_DONE : spool_failure();
}

/* There may be more pages than open files, so they wait together in one. */
static void keep_page(void *user, const vtgx_image *page)
{
    recording *r = user;
    char name[NAME_SIZE];
    encoded_png png = {0};
    if (!r->status)
        r->status = name_and_check_page(name, r->wanted, ++r->pages);
    if (!r->status)
        r->status = encode_png(&png, page, name, r->wanted->scale);
    if (!r->status)
        r->status = spool_page(r, &png);
    vtgx_image_free_encoded(png.bytes);
}

static int write_page(FILE *spool, const char *name)
{
    size_t size;
    staging staged = {0};
    uint8_t *bytes = fread(&size, sizeof size, 1, spool) == 1 ? malloc(size) : NULL;
    int status = bytes && fread(bytes, size, 1, spool) == 1
                     ? stage_bytes(&staged, bytes, size, name)
                     : spool_failure();
    free(bytes);
    return settle(&staged, status);
}

int write_pages(const recording *r)
{
    char name[NAME_SIZE];
    int status = r->status;
    if (!status && r->spool && fseek(r->spool, 0, SEEK_SET) != 0)
        return spool_failure();
    for (int page = 1; !status && page <= r->pages; page++) {
        name_page(name, r->wanted->all_pages, page);
        status = write_page(r->spool, name);
    }
    return status;
}

void release_recording(recording *r)
{
    if (r->spool)
        fclose(r->spool);
}

static int frame_milliseconds(const request *wanted)
{
    if (wanted->real_time)
        return VTGX_ANIMATION_REAL_TIME;
    return wanted->delay ? (int)wanted->delay : DEFAULT_DELAY;
}

void record_context(recording *r, const request *wanted, vtgx *g)
{
    *r = (recording){.wanted = wanted};
    if (wanted->all_pages)
        vtgx_on_page(g, keep_page, r);
    if (wanted->animate)
        vtgx_animate(g, wanted->animate, frame_milliseconds(wanted), (int)wanted->scale);
}

void record_model(recording *r, const request *wanted, vtgx_model *model)
{
    *r = (recording){.wanted = wanted};
    if (wanted->all_pages)
        vtgx_model_on_page(model, keep_page, r);
    if (wanted->animate)
        vtgx_model_animate(model, wanted->animate, frame_milliseconds(wanted), (int)wanted->scale);
}
