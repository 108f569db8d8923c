/*
 * From one line of text to tokens.
 *
 * As on a Commodore, reserved words count even inside a run of letters: FORI=ATOB. The exception
 * is a name that the program assigns somewhere, such as TOTAL, which a Commodore would refuse.
 */
#include <string.h>

#include "machine.h"

#define PI 3.14159265358979323846

typedef struct scanner {
    machine *m;
    text_span text;
    int previous;  /* the last token's kind; ':' at the start of a line */
    int statement; /* the first token of this statement */
    int depth;     /* of parentheses */
} scanner;

static uint32_t offset(const scanner *s, const letter *at)
{
    return (uint32_t)(at - s->m->run.text);
}

static bool at_statement_start(const scanner *s)
{
    return s->previous == ':' || s->previous == T_THEN || s->previous == T_ELSE;
}

static bool after_operand(const scanner *s)
{
    return s->previous == T_NUMBER || s->previous == T_STRING || s->previous == T_NAME ||
           s->previous == ')';
}

/* Whether only the name of a variable could stand here. */
static bool at_target(const scanner *s)
{
    switch (s->statement) {
    case T_FOR:
    case T_LET:
        return s->previous == s->statement;
    case T_DIM:
    case T_READ:
    case T_INPUT:
    case T_GET:
        return s->depth == 0;
    default:
        return false;
    }
}

static letter suffix_after(const scanner *s, size_t length)
{
    letter next = peek_letter(&s->text, length);

    return next == '$' || next == '%' ? next : 0;
}

static long symbol_here(const scanner *s, size_t length, bool create)
{
    text_span name = {s->text.at, s->text.at + length};

    return vtgi_basic_symbol(s->m, name, suffix_after(s, length), create);
}

static void take_name(scanner *s, token *next, size_t length)
{
    next->kind = T_NAME;
    next->symbol = (uint32_t)symbol_here(s, length, true);
    s->text.at += length + (suffix_after(s, length) != 0);
}

/* Up to the next reserved word. */
static size_t crunched_name_length(const scanner *s, size_t whole)
{
    size_t length = 1, unused;

    for (; length < whole; length++) {
        text_span rest = {s->text.at + length, s->text.end};
        if (vtgi_basic_match_reserved(&rest, &unused) != T_NONE)
            break;
    }
    return length;
}

static token_kind match_microsoft_word(const scanner *s, size_t whole, size_t *length)
{
    *length = vtgi_basic_match(&s->text, T_ELSE);
    if (*length > 0 && (after_operand(s) || *length == whole))
        return T_ELSE;
    *length = vtgi_basic_match(&s->text, T_MOD);
    if (*length > 0 && after_operand(s))
        return T_MOD;
    *length = vtgi_basic_match(&s->text, T_INP);
    text_span rest = {s->text.at + *length, s->text.end};
    skip_blanks(&rest);
    return *length > 0 && peek_letter(&rest, 0) == '(' ? T_INP : T_NONE;
}

/* Whether the `whole` run of letters is one name, though it may start with the `reserved` word. */
static bool is_whole_name(const scanner *s, size_t whole, token_kind reserved, size_t length)
{
    bool is_the_word =
        reserved != T_NONE && length >= whole && vtgi_basic_match(&s->text, reserved) > 0;

    if (is_the_word)
        return false;
    if (at_statement_start(s)) {
        /* Only these can have an equals sign after their first run of letters. */
        bool may_compare = reserved == T_FOR || reserved == T_IF || reserved == T_LET ||
                           reserved == T_ON || reserved == T_PRINT || reserved == T_DEF ||
                           reserved == T_REM || reserved == T_DATA;
        return (!may_compare || length >= whole) && vtgi_basic_is_assignment(s->text);
    }
    if (at_target(s))
        return true;
    long known = symbol_here(s, whole, false);
    if (known < 0 || reserved == T_NONE || vtgi_basic_match(&s->text, reserved) > 0)
        return known >= 0;
    /* Beside a variable "th", "tH" is still THEN. */
    return memcmp(s->m->run.symbols.items[known].name.at, s->text.at, whole * sizeof(letter)) == 0;
}

static void take_word(scanner *s, token *next)
{
    size_t whole = vtgi_basic_word_length(&s->text), length = 0;
    token_kind word = at_statement_start(s) ? vtgi_basic_match_command(&s->text, &length) : T_NONE;

    if (word == T_NONE) {
        word = vtgi_basic_match_reserved(&s->text, &length);
        if (is_whole_name(s, whole, word, length)) {
            take_name(s, next, whole);
            return;
        }
    }
    if (word == T_NONE)
        word = match_microsoft_word(s, whole, &length);
    if (word == T_NONE) {
        take_name(s, next, crunched_name_length(s, whole));
        return;
    }
    next->kind = (uint8_t)word;
    s->text.at += length;
}

static void set_text(const scanner *s, token *next, const letter *start)
{
    next->text.start = offset(s, start);
    next->text.length = (uint32_t)(s->text.at - start);
}

/* The closing quote may be left out at the end of a line. */
static void take_string(scanner *s, token *next)
{
    letter open = *s->text.at++;
    const letter *start = s->text.at;

    while (s->text.at < s->text.end && quote_after(open, *s->text.at))
        s->text.at++;
    next->kind = T_STRING;
    set_text(s, next, start);
    s->text.at += s->text.at < s->text.end;
}

static void take_data(scanner *s, token *next)
{
    const letter *start = s->text.at;

    for (letter quoted = 0; s->text.at < s->text.end; s->text.at++) {
        quoted = quote_after(quoted, *s->text.at);
        if (*s->text.at == ':' && !quoted)
            break;
    }
    set_text(s, next, start);
}

static int punctuation(letter code)
{
    switch (code) {
    case '?':
        return T_PRINT;
    case '\'':
    case 0x2018:
    case 0x2019:
        return T_REM;
    case 0xF7: /* the division sign, as German terminals and printed listings have it */
        return '\\';
    case 0x2191: /* the PET's upward arrow */
        return '^';
    case 0x2013:
    case 0x2212:
        return '-';
    default:
        return code > ' ' && code < 0x7F && strchr("+-*/\\^=<>(),;:#", code) ? code : T_STRAY;
    }
}

/* Pi has a key of its own, which listings write in several ways. */
static bool take_pi(text_span *text)
{
    const letter greek = 0x3C0, petscii = 0xFF;
    text_span name = {text->at, text->at + 1};
    letter code = *text->at;

    if (code == '{') {
        while (name.end < text->end && name.end - name.at < (long)sizeof "{255}" &&
               name.end[-1] != '}')
            name.end++;
        vtgi_basic_expand(name, &code, 1);
    }
    if (code != greek && code != petscii && code != '~')
        return false;
    text->at = name.end;
    return true;
}

static token take_token(scanner *s)
{
    token next = {.kind = T_NUMBER, .source = offset(s, s->text.at)};
    letter code = *s->text.at;

    if (is_digit(code) || code == '.' ||
        (code == '&' && upper_case(peek_letter(&s->text, 1)) == 'H')) {
        next.number = vtgi_basic_scan_value(&s->text);
    } else if (take_pi(&s->text)) {
        next.number = PI;
    } else if (is_quote(code)) {
        take_string(s, &next);
    } else if (is_alphabetic(code)) {
        take_word(s, &next);
    } else {
        next.kind = (uint8_t)punctuation(*s->text.at++);
    }
    if (next.kind == T_DATA)
        take_data(s, &next);
    return next;
}

void vtgi_basic_tokenise(machine *m, text_span line)
{
    scanner s = {.m = m, .text = line, .previous = ':'};
    token end = {.kind = T_LINE_END, .source = offset(&s, line.end)};

    for (skip_blanks(&s.text); s.text.at < s.text.end; skip_blanks(&s.text)) {
        token next = take_token(&s);
        if (next.kind == T_REM)
            break;
        if (at_statement_start(&s)) {
            s.statement = next.kind;
            s.depth = 0;
        }
        s.depth += (next.kind == '(') - (next.kind == ')');
        s.previous = next.kind;
        APPEND(m, m->run.tokens, next);
    }
    APPEND(m, m->run.tokens, end);
}
