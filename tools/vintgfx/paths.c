/* What is checked of the files' names, before anything is read or written. */
#define _XOPEN_SOURCE 700

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "system.h"

bool is_standard(const char *path)
{
    return path && !strcmp(path, "-");
}

static const char *output_name(const char *path)
{
    return is_standard(path) ? "standard output" : path;
}

static bool collide(const char *a, const char *b)
{
    return a && b &&
           ((is_standard(a) && is_standard(b)) || is_same_file(a, STDOUT_FILENO, b, STDOUT_FILENO));
}

int check_paths(const request *wanted)
{
    const char *outputs[] = {wanted->output, wanted->preview, wanted->hardcopy, wanted->animate};
    for (size_t i = 0; i < COUNT(outputs); i++) {
        if (wanted->input && outputs[i] &&
            is_same_file(wanted->input, STDIN_FILENO, outputs[i], STDOUT_FILENO))
            return usage_error("%s is the input, and would be overwritten",
                               output_name(outputs[i]));
        for (size_t other = 0; other < i; other++)
            if (collide(outputs[i], outputs[other]))
                return usage_error("two outputs would go to %s", outputs[i]);
    }
    return EXIT_DONE;
}

int cannot_write(const char *path)
{
    return failure("cannot write %s: %s", output_name(path),
                   errno == ENODEV ? "no such port; is it plugged in?" : strerror(errno));
}

int check_writable(const char *path)
{
    struct stat file;
    if (!path || (stat(path, &file) == 0 && !S_ISREG(file.st_mode) && !S_ISDIR(file.st_mode)))
        return EXIT_DONE; /* whoever reads a FIFO would take a trial for the end */
    vtgx_file *trial = vtgx_file_open(path);
    if (!trial)
        return cannot_write(path);
    vtgx_file_discard(trial);
    return EXIT_DONE;
}

void check_ending(const char *path, const char *ending, const char *content)
{
    static const char *const pictures[] = {"png", "svg",  "gif",  "jpg", "jpeg", "bmp",
                                           "tif", "tiff", "webp", "pdf", "ps",   "eps",
                                           "pbm", "pgm",  "ppm",  "pnm"};
    const char *dot = path ? strrchr(path, '.') : NULL;
    if (!dot || !strcasecmp(dot + 1, ending))
        return;
    for (size_t i = 0; i < COUNT(pictures); i++)
        if (!strcasecmp(dot + 1, pictures[i]))
            note("warning: %s will hold %s, which its name does not say", path, content);
}
