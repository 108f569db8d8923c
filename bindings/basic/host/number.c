/* Numbers and data items as text. No decimal point passes through the C library and its locale. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"

#define SHOWN_DIGITS 9
#define KEPT_DIGITS 40
#define HUGE_EXPONENT 9999

/* Commodore's ROM reads a number as if the blanks were not there. */
static text_span after_blanks(text_span text, size_t taken)
{
    text.at += taken;
    skip_blanks(&text);
    return text;
}

static int scan_exponent(text_span *text)
{
    text_span next = after_blanks(*text, 0);
    int exponent = 0;

    if (upper_case(peek_letter(&next, 0)) != 'E')
        return 0;
    next = after_blanks(next, 1);
    letter sign = peek_letter(&next, 0);
    next = after_blanks(next, sign == '-' || sign == '+');
    for (; is_digit(peek_letter(&next, 0)); next = after_blanks(next, 1)) {
        text->at = next.at + 1;
        if (exponent < HUGE_EXPONENT)
            exponent = exponent * 10 + (*next.at - '0');
    }
    return sign == '-' ? -exponent : exponent;
}

double vtgi_basic_scan_number(text_span *text)
{
    char digits[KEPT_DIGITS + NUMBER_SIZE] = "0";
    size_t count = 1;
    int exponent = 0;
    bool fraction = false;

    for (;; text->at++) {
        text_span next = after_blanks(*text, 0);
        letter code = peek_letter(&next, 0);
        if (!is_digit(code) && (code != '.' || fraction))
            break;
        *text = next;
        if (code == '.') {
            fraction = true;
            continue;
        }
        exponent -= fraction;
        if (count == KEPT_DIGITS)
            exponent++;
        else if (count > 1 || code != '0')
            digits[count++] = (char)code;
    }
    snprintf(digits + count, NUMBER_SIZE, "e%d", exponent + scan_exponent(text));
    return strtod(digits, NULL);
}

static double scan_hexadecimal(text_span *text)
{
    double value = 0;

    for (;; text->at++) {
        letter code = upper_case(peek_letter(text, 0));
        if (!is_digit(code) && (code < 'A' || code > 'F'))
            return value;
        value = value * 16 + (is_digit(code) ? code - '0' : code - 'A' + 10);
    }
}

double vtgi_basic_scan_value(text_span *text)
{
    skip_blanks(text);
    letter first = peek_letter(text, 0);
    double sign = first == '-' ? -1 : 1;

    if (first == '-' || first == '+')
        text->at++;
    skip_blanks(text);
    if (peek_letter(text, 0) == '&' && upper_case(peek_letter(text, 1)) == 'H') {
        text->at += 2;
        return sign * scan_hexadecimal(text);
    }
    return sign * vtgi_basic_scan_number(text);
}

/* Gives the significant digits, without trailing zeros, and returns the first one's power of ten.
 */
static int split_number(double number, char *digits)
{
    char scientific[2 * NUMBER_SIZE];
    int count = 0;

    snprintf(scientific, sizeof scientific, "%.*e", SHOWN_DIGITS - 1, fabs(number));
    const char *at = scientific;
    for (; *at != 'e' && *at != '\0'; at++) {
        if (is_digit((letter)*at) && count < SHOWN_DIGITS)
            digits[count++] = *at;
    }
    while (count > 1 && digits[count - 1] == '0')
        count--;
    digits[count] = '\0';
    return *at == 'e' ? (int)strtol(at + 1, NULL, 10) : 0;
}

void vtgi_basic_format_number(double number, char *text)
{
    char digits[SHOWN_DIGITS + 1] = "";
    int power = split_number(number, digits), count = (int)strlen(digits);
    char sign = number < 0 ? '-' : ' ';

    if (power < -2 || power >= SHOWN_DIGITS)
        snprintf(text, NUMBER_SIZE, "%c%c%s%sE%+03d", sign, digits[0], count > 1 ? "." : "",
                 digits + 1, power % 1000);
    else if (power < 0)
        snprintf(text, NUMBER_SIZE, "%c.%s%s", sign, power == -2 ? "0" : "", digits);
    else if (count > power + 1)
        snprintf(text, NUMBER_SIZE, "%c%.*s.%s", sign, power + 1, digits, digits + power + 1);
    else
        snprintf(text, NUMBER_SIZE, "%c%s%.*s", sign, digits, power + 1 - count, "00000000");
}

static text_span scan_item(text_span *text)
{
    skip_blanks(text);
    bool quoted = is_quote(peek_letter(text, 0));
    text_span item = {text->at + quoted, text->at + quoted};

    while (item.end < text->end && (quoted ? !is_quote(*item.end) : *item.end != ','))
        item.end++;
    text->at = item.end;
    while (text->at < text->end && *text->at != ',')
        text->at++;
    while (!quoted && item.end > item.at && is_blank(item.end[-1]))
        item.end--;
    return item;
}

text_span vtgi_basic_take_item(text_span *list)
{
    text_span item = scan_item(list);

    list->at = list->at < list->end ? list->at + 1 : NULL;
    return item;
}
