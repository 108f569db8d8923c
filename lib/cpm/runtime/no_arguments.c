#include "cpm/runtime/runtime.h"

char **vtgi_split_arguments(void)
{
    static char *none;

    return &none;
}
