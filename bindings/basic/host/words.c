/* Finds words in text that may have no blanks between them. */
#include "words.h"

#define WORD_SPELLING(name, spelling) spelling,
static const char *const spellings[] = {ALL_WORDS(WORD_SPELLING)};

const char *vtgi_basic_spelling(token_kind word)
{
    return spellings[word - T_FIRST_WORD];
}

static size_t common_length(const text_span *text, token_kind word)
{
    const char *spelling = vtgi_basic_spelling(word);
    size_t length = 0;

    while (spelling[length] != '\0' && upper_case(peek_letter(text, length)) == spelling[length])
        length++;
    return length;
}

size_t vtgi_basic_match(const text_span *text, token_kind word)
{
    size_t length = common_length(text, word);

    return vtgi_basic_spelling(word)[length] == '\0' ? length : 0;
}

static token_kind match_full(const text_span *text, token_kind first, token_kind last,
                             size_t *length)
{
    for (token_kind word = first; word <= last; word++) {
        *length = vtgi_basic_match(text, word);
        if (*length > 0)
            return word;
    }
    return T_NONE;
}

static token_kind match_start(const text_span *text, token_kind first, token_kind last,
                              size_t length)
{
    for (token_kind word = first; length >= 2 && word <= last; word++) {
        if (common_length(text, word) >= length)
            return word;
    }
    return T_NONE;
}

/* Lower-case letters and the shifted one that ends them; 0 if there is none. */
static size_t abbreviation_length(const text_span *text)
{
    size_t length = 0;

    while (peek_letter(text, length) >= 'a' && peek_letter(text, length) <= 'z')
        length++;
    return is_alphabetic(peek_letter(text, length)) ? length + 1 : 0;
}

token_kind vtgi_basic_match_reserved(const text_span *text, size_t *length)
{
    size_t shortened = abbreviation_length(text);
    token_kind abbreviated = match_start(text, T_FIRST_WORD, T_LAST_RESERVED, shortened);
    token_kind full = match_full(text, T_FIRST_WORD, T_LAST_RESERVED, length);

    /* "gO" and "goS" start with the whole word GO. */
    if (full != T_NONE && (full != T_GO || abbreviated == T_NONE))
        return full;
    *length = shortened;
    return abbreviated;
}

token_kind vtgi_basic_match_command(const text_span *text, size_t *length)
{
    if (vtgi_basic_is_assignment(*text))
        return T_NONE;
    token_kind word = match_full(text, T_FIRST_BOARD, T_LAST_COMMAND, length);
    if (word != T_NONE || vtgi_basic_match_reserved(text, length) != T_NONE)
        return word;

    /* Any start of a board's command will do, since listings lose the case of abbreviations. */
    *length = abbreviation_length(text);
    if (*length < 2) {
        for (*length = 0; is_alphabetic(peek_letter(text, *length));)
            ++*length;
    }
    return match_start(text, T_FIRST_BOARD, T_LAST_BOARD, *length);
}

size_t vtgi_basic_word_length(const text_span *text)
{
    size_t length = 0;

    while (is_alphabetic(peek_letter(text, length)) || is_digit(peek_letter(text, length)) ||
           peek_letter(text, length) == '_')
        length++;
    return length;
}

static void skip_parentheses(text_span *text)
{
    int depth = 0;
    letter quoted = 0;

    do {
        letter code = *text->at++;
        quoted = quote_after(quoted, code);
        if (!quoted)
            depth += (code == '(') - (code == ')');
    } while (depth > 0 && text->at < text->end);
}

bool vtgi_basic_is_assignment(text_span text)
{
    text.at += vtgi_basic_word_length(&text);
    if (peek_letter(&text, 0) == '$' || peek_letter(&text, 0) == '%')
        text.at++;
    skip_blanks(&text);
    if (peek_letter(&text, 0) == '(')
        skip_parentheses(&text);
    skip_blanks(&text);
    return peek_letter(&text, 0) == '=';
}
