/* vfprintf(), on which the rest of the family is built. */
#include "cpm/runtime/runtime.h"

#include <string.h>

#define field vtgi_format_field

vtgi_field field;

static FILE *output;
static int written;
static const char *next;
static va_list arguments;

static void put(char character)
{
    fputc(character, output);
    written++;
}

static void repeat(char character, int count)
{
    for (; count > 0; count--)
        put(character);
}

void vtgi_put_field(const char *prefix, int zeros, const char *text, int length)
{
    int padding = field.width - (int)strlen(prefix) - zeros - length;

    if (!field.left && !field.zeros)
        repeat(' ', padding);
    while (*prefix)
        put(*prefix++);
    if (!field.left && field.zeros)
        repeat('0', padding);
    repeat('0', zeros);
    for (; length; length--)
        put(*text++);
    if (field.left)
        repeat(' ', padding);
}

/* Long division by bytes, which is quicker and smaller than SDCC's of 32 bits. */
static uint8_t divide(unsigned long *value, uint8_t base)
{
    uint8_t *byte = (uint8_t *)(value + 1);
    uint8_t rest = 0;

    while (byte != (uint8_t *)value) {
        unsigned part = (unsigned)rest << 8 | *--byte;

        if (part) {
            *byte = (uint8_t)(part / base);
            rest = (uint8_t)part - *byte * base;
        }
    }
    return rest;
}

static void format_integer(bool is_long)
{
    static char digits[11], prefix[3];
    static unsigned long value;
    char *first = digits + sizeof digits;
    const char letter = field.letter;
    const bool is_signed = letter == 'd' || letter == 'i';
    uint8_t base = 16;
    int zeros;

    if (is_long)
        value = va_arg(arguments, unsigned long);
    else if (is_signed)
        value = (long)va_arg(arguments, int);
    else
        value = va_arg(arguments, unsigned);
    memset(prefix, 0, sizeof prefix);
    if (is_signed) {
        base = 10;
        prefix[0] = field.sign;
        if ((long)value < 0) {
            value = -value;
            prefix[0] = '-';
        }
    } else if (letter == 'u') {
        base = 10;
    } else if (letter == 'o') {
        base = 8;
    }
    if (field.alternative && base != 10 && value) {
        prefix[0] = '0';
        if (base == 16)
            prefix[1] = letter;
    }
    while (value) {
        uint8_t digit = divide(&value, base);

        *--first = (char)(digit < 10 ? '0' + digit : (letter == 'X' ? 'A' : 'a') + digit - 10);
    }
    if (field.precision < 0)
        field.precision = 1;
    else
        field.zeros = false;
    zeros = field.precision - (digits + sizeof digits - first);
    vtgi_put_field(prefix, zeros > 0 ? zeros : 0, first, digits + sizeof digits - first);
}

static void format_string(const char *text)
{
    int length = 0;

    if (!text)
        text = "(null)";
    while (length != field.precision && text[length])
        length++;
    vtgi_put_field("", 0, text, length);
}

static int read_number(void)
{
    int number = 0;

    if (*next == '*') {
        next++;
        return va_arg(arguments, int);
    }
    while (*next >= '0' && *next <= '9')
        number = number * 10 + (*next++ - '0');
    return number;
}

static void read_field(void)
{
    memset(&field, 0, sizeof field);
    for (;; next++) {
        const char flag = *next;

        if (flag == '-')
            field.left = true;
        else if (flag == '0')
            field.zeros = true;
        else if (flag == '#')
            field.alternative = true;
        else if (flag != '+' && flag != ' ')
            break;
        else if (field.sign != '+')
            field.sign = flag;
    }
    field.width = read_number();
    if (field.width < 0) {
        field.width = -field.width;
        field.left = true;
    }
    field.precision = -1;
    if (*next == '.') {
        next++;
        field.precision = read_number();
    }
}

static void convert(void)
{
    bool is_long = false;
    char letter;

    read_field();
    for (; *next && strchr("hlzt", *next); next++)
        is_long = *next == 'l';
    field.letter = letter = *next;
    if (!letter)
        return;
    next++;
    if (strchr("diuoxXp", letter)) {
        format_integer(is_long);
    } else if (strchr("efgEFG", letter)) {
        vtgi_format_real(&va_arg(arguments, float));
    } else if (letter == 's') {
        format_string(va_arg(arguments, const char *));
    } else {
        if (letter == 'c')
            letter = (char)va_arg(arguments, int);
        vtgi_put_field("", 0, &letter, 1);
    }
}

int vfprintf(FILE *stream, const char *format, va_list list)
{
    output = stream;
    written = 0;
    next = format;
    arguments = list;
    while (*next) {
        const char character = *next++;

        if (character == '%')
            convert();
        else
            put(character);
    }
    return stream->failed ? EOF : written;
}
