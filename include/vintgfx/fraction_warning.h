/*
 * Part of <vintgfx/vintgfx.h>. vtgx_window(g, 0, -1.2, 6.28, 1.2) is valid C that cuts the
 * fractions off. Clang warns of it, and this makes GCC do so too. The warning comes from the
 * assembler, so that -Werror does not stop a program that used to build. Parentheses round the name
 * avoid it.
 */
#if !defined(VINTGFX_FRACTION_WARNING_H) && defined(__GNUC__) && !defined(__clang__) &&            \
    !defined(__cplusplus) && defined(__ELF__) && defined(__STDC_VERSION__) &&                      \
    __INCLUDE_LEVEL__ > 0
#define VINTGFX_FRACTION_WARNING_H
#pragma GCC system_header

#define VTGI_IS_FRACTION(v) (__builtin_constant_p(v) && (v) != (long long)(v))

#define VTGI_WARN_OF_FRACTIONS(call, g, x0, y0, x1, y1)                                            \
    __extension__({                                                                                \
        if (VTGI_IS_FRACTION(x0) || VTGI_IS_FRACTION(y0) || VTGI_IS_FRACTION(x1) ||                \
            VTGI_IS_FRACTION(y1))                                                                  \
            __asm__(".warning \"vtgx_" #call "() cuts fractions off: use vtgx_real_" #call         \
                    "() of <vintgfx/real.h>\"");                                                   \
        (vtgx_##call)(g, x0, y0, x1, y1);                                                          \
    })

/* By way of __VA_ARGS__, since one macro of the program's may stand for several arguments. */
#define vtgx_window(...) VTGI_WARN_OF_FRACTIONS(window, __VA_ARGS__)
#define vtgx_fit_window(...) VTGI_WARN_OF_FRACTIONS(fit_window, __VA_ARGS__)

#endif
