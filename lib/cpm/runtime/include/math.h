/* SDCC's header, with the usual names: its `double` is a `float`. */
#ifndef VINTGFX_CPM_MATH_H
#define VINTGFX_CPM_MATH_H

#include_next <math.h>

#define M_PI PI

long lroundf(float x);
float hypotf(float x, float y);
float fmodf(float x, float y);
#define roundf(x) ((float)lroundf(x))

#define acos acosf
#define asin asinf
#define atan atanf
#define atan2 atan2f
#define ceil ceilf
#define cos cosf
#define cosh coshf
#define exp expf
#define fabs fabsf
#define floor floorf
#define fmod fmodf
#define frexp frexpf
#define hypot hypotf
#define ldexp ldexpf
#define log logf
#define log10 log10f
#define lround lroundf
#define modf modff
#define pow powf
#define round roundf
#define sin sinf
#define sinh sinhf
#define sqrt sqrtf
#define tan tanf
#define tanh tanhf

#endif
