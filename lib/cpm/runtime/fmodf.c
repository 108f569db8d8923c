#include <math.h>

float fmodf(float x, float y)
{
    const float quotient = x / y;

    return x - y * (quotient < 0 ? ceilf(quotient) : floorf(quotient));
}
