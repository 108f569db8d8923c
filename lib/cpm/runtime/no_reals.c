#include "cpm/runtime/runtime.h"

void vtgi_format_real(const float *value)
{
    (void)value;
    vtgi_put_field("", 0, "?", 1);
}
