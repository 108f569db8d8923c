#include "cpm/bdos.h"
#include "cpm/runtime/runtime.h"

#include <string.h>

#define NEW_NAME_OFFSET 17

int remove(const char *name)
{
    vtgi_fcb fcb;

    if (!vtgi_name_file(&fcb, name) || vtgi_call_on_file(BDOS_DELETE_FILE, &fcb) == NO_FILE)
        return EOF;
    return 0;
}

/* The BDOS would give a name to two files, so one that is taken is refused here. */
int rename(const char *old_name, const char *new_name)
{
    vtgi_fcb old, new;

    if (!vtgi_name_file(&old, old_name) || !vtgi_name_file(&new, new_name))
        return EOF;
    new.drive = old.drive;
    memcpy((uint8_t *)&old + NEW_NAME_OFFSET, new.name, sizeof new.name);
    if (vtgi_call_on_file(BDOS_OPEN_FILE, &new) != NO_FILE ||
        vtgi_call_on_file(BDOS_RENAME_FILE, &old) == NO_FILE)
        return EOF;
    return 0;
}
