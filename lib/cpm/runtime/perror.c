#include "cpm/runtime/runtime.h"

/* CP/M 2.2 does not say why a call has failed. */
void perror(const char *text)
{
    if (text && *text) {
        fputs(text, stderr);
        fputs(": ", stderr);
    }
    puts("failed");
}
