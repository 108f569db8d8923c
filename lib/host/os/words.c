#include "host/os/words.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void vtgi_append(char *text, size_t size, const char *format, ...)
{
    size_t length = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + length, size - length, format, arguments);
    va_end(arguments);
}

char vtgi_lower_case(char letter)
{
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

bool vtgi_same_word(const char *a, const char *b)
{
    for (; vtgi_lower_case(*a) == vtgi_lower_case(*b); a++, b++)
        if (!*a)
            return true;
    return false;
}

static int digit_value(char digit)
{
    char letter = vtgi_lower_case(digit);
    if (digit >= '0' && digit <= '9')
        return digit - '0';
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

bool vtgi_parse_digits(const char *digits, size_t length, int radix, long high, long *value)
{
    long sum = 0;
    for (size_t i = 0; i < length; i++) {
        int digit = digit_value(digits[i]);
        if (digit < 0 || digit >= radix || sum > high / radix || sum * radix > high - digit)
            return false;
        sum = sum * radix + digit;
    }
    *value = sum;
    return length > 0;
}
