#include "folder.h"

#include <ctype.h>
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

bool folder_parse_name(uint8_t *name, const char *text, size_t length)
{
    size_t at = 0, end = NAME_SIZE;
    bool whole = true;

    memset(name, ' ', FULL_NAME_SIZE);
    for (size_t index = 0; index < length; index++) {
        if (text[index] == '.') {
            whole = whole && end == NAME_SIZE;
            at = NAME_SIZE;
            end = FULL_NAME_SIZE;
        } else if (text[index] == '*') {
            memset(name + at, '?', end - at);
            at = end;
        } else if (at < end) {
            name[at++] = (uint8_t)toupper((uint8_t)text[index]);
        } else {
            whole = false;
        }
    }
    return whole;
}

static bool matches(const uint8_t *pattern, const uint8_t *name)
{
    for (size_t at = 0; at < FULL_NAME_SIZE; at++) {
        int wanted = toupper(pattern[at] & 0x7F);

        if (wanted != '?' && wanted != name[at])
            return false;
    }
    return true;
}

static bool describe(folder_file *file, const char *path, const uint8_t *pattern, bool shortened)
{
    struct stat status;
    bool fits = folder_parse_name(file->name, path, strlen(path)) && !strpbrk(path, " *?");

    if (path[0] == '.' || fits == shortened || !matches(pattern, file->name) ||
        stat(path, &status) || !S_ISREG(status.st_mode))
        return false;
    snprintf(file->path, sizeof file->path, "%s", path);
    file->size = (uint64_t)status.st_size;
    file->read_only = shortened || !(status.st_mode & S_IWUSR);
    return true;
}

/* Of two files that differ only in case, the one in lower case comes first. */
static int compare(const void *left, const void *right)
{
    const folder_file *a = left, *b = right;
    int order = memcmp(a->name, b->name, FULL_NAME_SIZE);

    return order ? order : strcmp(b->path, a->path);
}

static void sort_and_drop_twins(folder_listing *listing)
{
    folder_file *files = listing->files;
    size_t kept = 1;

    qsort(files, listing->count, sizeof *files, compare);
    for (size_t index = 1; index < listing->count; index++)
        if (memcmp(files[index].name, files[kept - 1].name, FULL_NAME_SIZE) != 0)
            files[kept++] = files[index];
    listing->count = kept;
}

static folder_listing list(const uint8_t *pattern, bool shortened)
{
    folder_listing listing = {NULL, 0};
    DIR *folder = opendir(".");
    folder_file file;

    if (!folder)
        return listing;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (!describe(&file, entry->d_name, pattern, shortened))
            continue;

        folder_file *grown = realloc(listing.files, (listing.count + 1) * sizeof file);

        if (!grown)
            break;
        listing.files = grown;
        listing.files[listing.count++] = file;
    }
    closedir(folder);
    if (listing.count)
        sort_and_drop_twins(&listing);
    return listing;
}

folder_listing folder_list(const uint8_t *pattern)
{
    return list(pattern, false);
}

bool folder_find(const uint8_t *pattern, folder_file *file)
{
    folder_listing listing = list(pattern, false);

    if (!listing.count && !memchr(pattern, '?', FULL_NAME_SIZE)) {
        free(listing.files);
        listing = list(pattern, true);
    }
    if (listing.count)
        *file = listing.files[0];
    free(listing.files);
    return listing.count > 0;
}

bool folder_new_path(const uint8_t *name, char path[FULL_NAME_SIZE + 2])
{
    uint8_t parsed[FULL_NAME_SIZE];
    size_t length = 0;

    for (size_t at = 0; at < FULL_NAME_SIZE; at++) {
        int character = tolower(name[at] & 0x7F);

        if (character == ' ')
            continue;
        if (!isgraph(character) || strchr("./?*", character))
            return false;
        if (at == NAME_SIZE)
            path[length++] = '.';
        path[length++] = (char)character;
    }
    path[length] = '\0';
    /* A name with a gap in it could not be found again. */
    return length && path[0] != '.' && folder_parse_name(parsed, path, length) &&
           matches(name, parsed);
}
