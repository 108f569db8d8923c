#include "cpm/runtime/runtime.h"

#include <string.h>

#define COMMAND_TAIL ((const char *)0x80)
#define LONGEST_TAIL 127

/* CP/M does not tell the program's name, and has put the rest in capitals. */
char **vtgi_split_arguments(void)
{
    static char text[LONGEST_TAIL + 2];
    static char *words[LONGEST_TAIL / 2 + 3];
    char **word = words, *at = text;

    memcpy(text, COMMAND_TAIL + 1, COMMAND_TAIL[0] & LONGEST_TAIL);
    *word++ = text + sizeof text - 1;
    while (*at) {
        char end = ' ';

        if (*at == ' ') {
            at++;
            continue;
        }
        if (*at == '"')
            end = *at++;
        *word++ = at;
        while (*at && *at != end)
            at++;
        *at++ = '\0';
    }
    return words;
}
