/* Expressions, by precedence climbing. */
#include <math.h>
#include <string.h>

#include "machine.h"

#define LARGEST_NUMBER 1.70141184e38
#define SMALLEST_NUMBER 2.93873588e-39

typedef enum precedence {
    NO_OPERATOR,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_COMPARE,
    LEVEL_ADD,
    LEVEL_MOD,
    LEVEL_WHOLE_DIVIDE,
    LEVEL_MULTIPLY,
    LEVEL_NEGATE,
    LEVEL_POWER
} precedence;

enum {
    LESS = 1,
    EQUAL = 2,
    GREATER = 4
};

static void evaluate_above(machine *m, precedence floor_level, value *result);

void vtgi_basic_set_number(machine *m, value *result, double number)
{
    if (!(fabs(number) <= LARGEST_NUMBER))
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "overflow: numbers end at 1.7E+38");
    result->is_string = false;
    result->number = fabs(number) < SMALLEST_NUMBER ? 0 : number;
}

static void append(machine *m, value *string, const letter *letters, size_t count)
{
    if (string->length + count > VTGX_BASIC_MAX_STRING)
        vtgi_basic_fail(m, VTGX_ERROR_LIMIT, "string too long: the limit is %d characters",
                        VTGX_BASIC_MAX_STRING);
    memmove(string->letters + string->length, letters, count * sizeof(letter));
    string->length += count;
}

void vtgi_basic_set_string(machine *m, value *result, text_span text)
{
    result->is_string = true;
    result->length = 0;
    append(m, result, text.at, (size_t)(text.end - text.at));
}

static void take_literal(machine *m, const token *literal, value *result)
{
    letter letters[LITERAL_SIZE];

    vtgi_basic_set_string(m, result, string_text(m, literal, letters));
}

void vtgi_basic_set_ascii(value *result, const char *text)
{
    result->is_string = true;
    for (result->length = 0; *text != '\0'; text++)
        result->letters[result->length++] = (letter)*text;
}

void vtgi_basic_require_type(machine *m, const value *operand, bool is_string)
{
    if (operand->is_string != is_string)
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "type mismatch: expected a %s",
                        is_string ? "string" : "number");
}

long vtgi_basic_whole(machine *m, double number, long low, long high)
{
    double whole = floor(number);
    char text[NUMBER_SIZE];

    if (whole >= (double)low && whole <= (double)high)
        return (long)whole;
    vtgi_basic_format_number(number, text);
    vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "illegal quantity: %s is not within %ld to %ld",
                    text + (text[0] == ' '), low, high);
}

static long bits(machine *m, double number)
{
    return vtgi_basic_whole(m, number, INT32_MIN, INT32_MAX);
}

static double divisor(machine *m, double number)
{
    if (number == 0)
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "division by zero");
    return number;
}

static double power(machine *m, double base, double exponent)
{
    if (base < 0 && exponent != floor(exponent))
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "illegal quantity: a root of a negative number");
    return pow(exponent < 0 ? divisor(m, base) : base, exponent);
}

static double calculate(machine *m, int operation, double a, double b)
{
    switch (operation) {
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    case '/':
        return a / divisor(m, b);
    case '\\':
        return trunc(round(a) / divisor(m, round(b)));
    case T_MOD:
        return fmod(round(a), divisor(m, round(b)));
    case T_AND:
        return (double)(bits(m, a) & bits(m, b));
    case T_OR:
        return (double)(bits(m, a) | bits(m, b));
    default:
        return power(m, a, b);
    }
}

static int relation(const value *a, const value *b)
{
    if (!a->is_string)
        return a->number < b->number ? LESS : a->number > b->number ? GREATER : EQUAL;
    for (size_t i = 0; i < a->length && i < b->length; i++) {
        if (a->letters[i] != b->letters[i])
            return a->letters[i] < b->letters[i] ? LESS : GREATER;
    }
    return a->length < b->length ? LESS : a->length > b->length ? GREATER : EQUAL;
}

/* The signs may come in any order: =< is <=. */
static int parse_relations(machine *m)
{
    for (int wanted = 0;; m->run.at.token++) {
        int kind = current(m)->kind;
        int sign = kind == '<' ? LESS : kind == '=' ? EQUAL : kind == '>' ? GREATER : 0;
        if (sign == 0 || (wanted & sign))
            return wanted;
        wanted |= sign;
    }
}

static precedence level_of(int kind)
{
    static const uint8_t levels[T_COUNT] = {
        [T_OR] = LEVEL_OR,      [T_AND] = LEVEL_AND,    ['<'] = LEVEL_COMPARE,
        ['='] = LEVEL_COMPARE,  ['>'] = LEVEL_COMPARE,  ['+'] = LEVEL_ADD,
        ['-'] = LEVEL_ADD,      [T_MOD] = LEVEL_MOD,    ['\\'] = LEVEL_WHOLE_DIVIDE,
        ['*'] = LEVEL_MULTIPLY, ['/'] = LEVEL_MULTIPLY, ['^'] = LEVEL_POWER};

    return (precedence)levels[kind];
}

static void apply_operator(machine *m, value *left)
{
    int operation = current(m)->kind;
    int relations = parse_relations(m);
    value right;

    if (relations == 0)
        m->run.at.token++;
    evaluate_above(m, level_of(operation), &right);
    if (relations == 0 && operation != '+')
        vtgi_basic_require_type(m, left, false);
    vtgi_basic_require_type(m, &right, left->is_string);
    if (relations != 0)
        vtgi_basic_set_number(m, left, relation(left, &right) & relations ? -1 : 0);
    else if (left->is_string)
        append(m, left, right.letters, right.length);
    else
        vtgi_basic_set_number(m, left, calculate(m, operation, left->number, right.number));
}

static void call_defined(machine *m, value *result)
{
    run_state *run = &m->run;
    const symbol *function = &run->symbols.items[expect(m, T_NAME, "a function's name")->symbol];

    expect(m, '(', "'('");
    double argument = vtgi_basic_number(m);
    expect(m, ')', "')'");
    if (!function->is_function)
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "undefined function: no DEF FN has run for it");

    double *parameter = &run->symbols.items[function->parameter].scalar.number;
    double shadowed = *parameter;
    position caller = run->at;
    *parameter = argument;
    run->at = function->body;
    vtgi_basic_set_number(m, result, vtgi_basic_number(m));
    if (!ends_statement(current(m)))
        vtgi_basic_syntax_error(m, "the end of the function");
    vtgi_basic_charge(m, 1 + (run->at.token - function->body.token) / TOKENS_PER_STEP);
    run->at = caller;
    *parameter = shadowed;
}

static double number_above(machine *m, precedence level, value *scratch)
{
    evaluate_above(m, level, scratch);
    vtgi_basic_require_type(m, scratch, false);
    return scratch->number;
}

static void evaluate_operand(machine *m, value *result)
{
    const token *first = current(m);

    if (first->kind == T_NAME) {
        vtgi_basic_fetch(m, vtgi_basic_target(m), result);
    } else if (accept(m, T_NUMBER)) {
        vtgi_basic_set_number(m, result, first->number);
    } else if (accept(m, '(')) {
        vtgi_basic_evaluate(m, result);
        expect(m, ')', "')'");
    } else if (accept(m, T_STRING)) {
        take_literal(m, first, result);
    } else if (accept(m, '-')) {
        vtgi_basic_set_number(m, result, -number_above(m, LEVEL_NEGATE, result));
    } else if (accept(m, '+')) {
        evaluate_above(m, LEVEL_NEGATE, result);
    } else if (accept(m, T_NOT)) {
        vtgi_basic_set_number(m, result, (double)~bits(m, number_above(m, LEVEL_NOT, result)));
    } else if (accept(m, T_FN)) {
        call_defined(m, result);
    } else if (!vtgi_basic_function(m, (token_kind)first->kind, result)) {
        vtgi_basic_syntax_error(m, "a value");
    }
}

static void evaluate_above(machine *m, precedence floor_level, value *result)
{
    if (++m->run.expression_depth > VTGX_BASIC_MAX_NESTING)
        vtgi_basic_fail(m, VTGX_ERROR_LIMIT, "formula too complex: nested more than %d deep",
                        VTGX_BASIC_MAX_NESTING);
    evaluate_operand(m, result);
    while (level_of(current(m)->kind) > floor_level)
        apply_operator(m, result);
    m->run.expression_depth--;
}

void vtgi_basic_evaluate(machine *m, value *result)
{
    evaluate_above(m, NO_OPERATOR, result);
}

double vtgi_basic_number(machine *m)
{
    value result;

    return number_above(m, NO_OPERATOR, &result);
}

long vtgi_basic_integer(machine *m, long low, long high)
{
    return vtgi_basic_whole(m, vtgi_basic_number(m), low, high);
}

void vtgi_basic_string(machine *m, value *result)
{
    vtgi_basic_evaluate(m, result);
    vtgi_basic_require_type(m, result, true);
}
