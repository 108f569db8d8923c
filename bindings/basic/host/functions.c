/* The built-in functions. */
#include <math.h>

#include "machine.h"

/* SplitMix64. A negative argument starts the sequence that belongs to it. */
static double next_random(machine *m, double argument)
{
    if (argument < 0) {
        int exponent;
        double fraction = frexp(-argument, &exponent);
        m->run.random = (uint64_t)ldexp(fraction, 53) ^ (uint64_t)(uint8_t)exponent << 53;
    }
    m->run.random += 0x9E3779B97F4A7C15U;
    return ldexp((double)(vtgi_basic_mix(m->run.random) >> 32), -32);
}

static void require(machine *m, bool condition, const char *cause)
{
    if (!condition)
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "illegal quantity: %s", cause);
}

static double of_number(machine *m, token_kind word, double x)
{
    switch (word) {
    case T_SGN:
        return (x > 0) - (x < 0);
    case T_INT:
        return floor(x);
    case T_ABS:
        return fabs(x);
    case T_SQR:
        require(m, x >= 0, "SQR of a negative number");
        return sqrt(x);
    case T_LOG:
        require(m, x > 0, "LOG of a number that is not above 0");
        return log(x);
    case T_EXP:
        return exp(x);
    case T_COS:
        return cos(x);
    case T_SIN:
        return sin(x);
    case T_TAN:
        return tan(x);
    case T_ATN:
        return atan(x);
    case T_RND:
        return next_random(m, x);
    case T_PEEK:
        return vtgi_basic_peek(m, x);
    case T_INP:
        return vtgi_basic_inp(m, x);
    default:
        vtgi_basic_fail(m, VTGX_ERROR_UNSUPPORTED, "USR calls machine code, which cannot run here");
    }
}

static double of_string(machine *m, token_kind word, const value *string)
{
    text_span text = {string->letters, string->letters + string->length};

    if (word == T_LEN)
        return (double)string->length;
    if (word == T_VAL)
        return vtgi_basic_scan_value(&text);
    require(m, string->length > 0, "ASC of an empty string");
    return string->letters[0];
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static size_t parse_count(machine *m, long low)
{
    expect(m, ',', "','");
    return (size_t)vtgi_basic_integer(m, low, VTGX_BASIC_MAX_STRING);
}

static void take_part(machine *m, token_kind word, value *string)
{
    size_t start = 0, count = string->length;

    if (word == T_MID)
        start = smaller(parse_count(m, 1) - 1, string->length);
    if (word != T_MID || current(m)->kind == ',')
        count = parse_count(m, 0);
    count = smaller(count, string->length - start);
    if (word == T_RIGHT)
        start = string->length - count;
    vtgi_basic_set_string(m, string,
                          (text_span){string->letters + start, string->letters + start + count});
}

static void make_string(machine *m, token_kind word, value *result)
{
    char text[NUMBER_SIZE];

    if (word == T_STR) {
        vtgi_basic_format_number(result->number, text);
        vtgi_basic_set_ascii(result, text);
    } else {
        letter code = (letter)vtgi_basic_whole(m, result->number, 0, UINT8_MAX);
        vtgi_basic_set_string(m, result, (text_span){&code, &code + 1});
    }
}

/* `result` holds the first argument. */
static void call(machine *m, token_kind word, value *result)
{
    switch (word) {
    case T_FRE:
        vtgi_basic_set_number(m, result, (double)(VTGX_BASIC_MAX_MEMORY - m->run.memory));
        break;
    case T_POS:
        vtgi_basic_set_number(m, result, m->run.column);
        break;
    case T_LEN:
    case T_VAL:
    case T_ASC:
        vtgi_basic_require_type(m, result, true);
        vtgi_basic_set_number(m, result, of_string(m, word, result));
        break;
    case T_LEFT:
    case T_RIGHT:
    case T_MID:
        vtgi_basic_require_type(m, result, true);
        take_part(m, word, result);
        break;
    case T_STR:
    case T_CHR:
        vtgi_basic_require_type(m, result, false);
        make_string(m, word, result);
        break;
    default:
        vtgi_basic_require_type(m, result, false);
        vtgi_basic_set_number(m, result, of_number(m, word, result->number));
    }
}

bool vtgi_basic_function(machine *m, token_kind word, value *result)
{
    if ((word < T_SGN || word > T_MID) && word != T_INP)
        return false;
    m->run.at.token++;
    if (word == T_RND && current(m)->kind != '(') {
        vtgi_basic_set_number(m, result, next_random(m, 1));
        return true;
    }
    expect(m, '(', "'('");
    vtgi_basic_evaluate(m, result);
    call(m, word, result);
    expect(m, ')', "')'");
    return true;
}
