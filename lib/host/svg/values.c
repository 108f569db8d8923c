/* Numbers, lengths and colours. */
#include "host/svg/values.h"

#include <math.h>
#include <string.h>
#include <vintgfx/color.h>

#define BLANKS " \t\r\n"
/* Products of a few such numbers stay finite. */
#define LARGEST_NUMBER 1e30

bool vtgi_svg_is(const char *value, const char *word)
{
    return value && !strcmp(value, word);
}

void vtgi_svg_skip_separator(const char **text)
{
    while (**text == ' ' || **text == ',' || (**text >= '\t' && **text <= '\r'))
        ++*text;
}

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static double read_sign(const char **text)
{
    return **text == '-' || **text == '+' ? (*(*text)++ == '-' ? -1 : 1) : 1;
}

/* The "e" of "1em" begins no exponent. */
static double read_exponent(const char **text)
{
    const char *at = *text + 1;
    double exponent = 0;
    if (**text != 'e' && **text != 'E')
        return 0;
    double sign = read_sign(&at);
    for (; is_digit(*at); *text = ++at)
        exponent = fmin(exponent * 10 + (*at - '0'), 999);
    return sign * exponent;
}

bool vtgi_svg_number(const char **text, double *number)
{
    const char *at = *text;
    double digits = 0, exponent = 0;
    if (!at)
        return false;
    vtgi_svg_skip_separator(&at);
    double sign = read_sign(&at);
    if (!is_digit(*at) && !(*at == '.' && is_digit(at[1])))
        return false;
    for (bool in_fraction = false; is_digit(*at) || (*at == '.' && !in_fraction); at++) {
        if (*at == '.') {
            in_fraction = true;
        } else if (digits < LARGEST_NUMBER) {
            digits = digits * 10 + (*at - '0');
            exponent -= in_fraction;
        } else {
            exponent += !in_fraction;
        }
    }
    exponent += read_exponent(&at);
    if (exponent < 0)
        digits /= pow(10, -exponent);
    else if (exponent > 0 && digits > 0)
        digits *= pow(10, exponent);
    *number = sign * fmin(digits, LARGEST_NUMBER);
    *text = at;
    return true;
}

bool vtgi_svg_length(const char **text, double whole, double em, double *length)
{
    const struct {
        const char *name;
        double pixels;
    } units[] = {{"px", 1},      {"pt", 96.0 / 72}, {"pc", 16},        {"in", 96},
                 {"rem", 16},    {"mm", 96 / 25.4}, {"cm", 96 / 2.54}, {"em", em},
                 {"ex", em / 2}, {"%", whole / 100}};
    if (!vtgi_svg_number(text, length))
        return false;
    for (size_t i = 0; **text && i < sizeof units / sizeof *units; i++) {
        if (!strncmp(*text, units[i].name, strlen(units[i].name))) {
            *text += strlen(units[i].name);
            *length *= units[i].pixels;
            break;
        }
    }
    return true;
}

static uint8_t level_of(double fraction)
{
    return (uint8_t)lround(255 * fmin(fmax(fraction, 0), 1));
}

static uint8_t hsl_level(const double *hsl, int twelfths)
{
    double turn = fmod(fmod(twelfths + hsl[0] / 30, 12) + 12, 12), light = hsl[2];
    return level_of(light -
                    hsl[1] * fmin(light, 1 - light) * fmax(-1, fmin(fmin(turn - 3, 9 - turn), 1)));
}

static bool read_function(const char *text, vtgx_rgb *rgb, double *alpha)
{
    bool is_hsl = (*text | 0x20) == 'h';
    double parts[4] = {0, 0, 0, 1};
    text = strchr(text, '(') + 1;
    for (int i = 0; i < 4; i++) {
        text += strspn(text, BLANKS "/deg");
        if (!vtgi_svg_length(&text, i == 3 || is_hsl ? 1 : 255, 0, &parts[i]) && i < 3)
            return false;
    }
    if (is_hsl)
        *rgb = (vtgx_rgb){hsl_level(parts, 0), hsl_level(parts, 8), hsl_level(parts, 4)};
    else
        *rgb = (vtgx_rgb){level_of(parts[0] / 255), level_of(parts[1] / 255),
                          level_of(parts[2] / 255)};
    *alpha = fmin(fmax(parts[3], 0), 1);
    return true;
}

/* #RGBA or #RRGGBBAA. The alpha is read as the red of another colour. */
static bool read_with_alpha(char *word, size_t digits, vtgx_rgb *rgb, double *alpha)
{
    char *last = word + 1 + 3 * digits;
    const char red[] = {'#', last[0], last[digits - 1], '0', '0', '0', '0', '\0'};
    vtgx_rgb level;
    *last = '\0';
    if (!vtgx_parse_color(red, &level))
        return false;
    *alpha = level.red / 255.0;
    return vtgx_parse_color(word, rgb);
}

bool vtgi_svg_color(const char *text, vtgx_rgb *rgb, double *alpha)
{
    char word[32] = "";
    size_t length = strcspn(text, BLANKS "(");
    if (length >= sizeof word)
        return false;
    for (size_t i = 0; i < length; i++)
        word[i] = (char)(text[i] >= 'A' && text[i] <= 'Z' ? text[i] | 0x20 : text[i]);
    *alpha = strcmp(word, "transparent") ? 1 : 0;
    if (text[length] == '(')
        return (!strncmp(word, "rgb", 3) || !strncmp(word, "hsl", 3)) &&
               read_function(text, rgb, alpha);
    if (*word == '#' && (length == 5 || length == 9))
        return read_with_alpha(word, length / 4, rgb, alpha);
    return vtgx_parse_color(*alpha > 0 ? word : "black", rgb);
}
