#include "cpm/runtime/runtime.h"

#define DELETE 0x7F

char *fgets(char *text, int size, FILE *stream)
{
    char *at = text;
    int character = 0;

    while (at - text < size - 1 && character != '\n' && (character = fgetc(stream)) != EOF) {
        if (stream != stdin || (character != '\b' && character != DELETE)) {
            *at++ = (char)character;
        } else if (at > text) {
            at--;
            /* The BDOS has echoed a backspace, but not a Delete. */
            fputs(character == DELETE ? "\b \b" : " \b", stdout);
        }
    }
    if (size < 1 || (at == text && character == EOF))
        return NULL;
    *at = '\0';
    return text;
}
