#include <math.h>

long lroundf(float x)
{
    return (long)(x < 0 ? x - 0.5F : x + 0.5F);
}
