#include "recording.h"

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
    return EXIT_DONE;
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
    if (!wanted->all_pages)
        return EXIT_DONE;
    int status = name_and_check_page(name, wanted, 1);
    return status ? status : check_writable(name);
}

/* There may be any number of pages, so each takes its place at once. */
static void save_page(void *user, const vtgx_image *page)
{
    recording *r = user;
    char name[NAME_SIZE];
    staging staged = {0};
    if (!r->status)
        r->status = name_and_check_page(name, r->wanted, ++r->pages);
    if (!r->status)
        r->status = settle(&staged, stage_png(&staged, page, name, r->wanted->scale));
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
        vtgx_on_page(g, save_page, r);
    if (wanted->animate)
        vtgx_animate(g, wanted->animate, frame_milliseconds(wanted), (int)wanted->scale);
}

void record_model(recording *r, const request *wanted, vtgx_model *model)
{
    *r = (recording){.wanted = wanted};
    if (wanted->all_pages)
        vtgx_model_on_page(model, save_page, r);
    if (wanted->animate)
        vtgx_model_animate(model, wanted->animate, frame_milliseconds(wanted), (int)wanted->scale);
}
