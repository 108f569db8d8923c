/* Tells BASIC programs from other files. */
#include <vintgfx/basic_run.h>

#include "words.h"

#define SAMPLE_SIZE 4096
#define MAX_TOKENIZED_LINE 256

static unsigned word_at(const uint8_t *bytes)
{
    return bytes[0] | (unsigned)bytes[1] << 8;
}

/*
 * A .prg file is a load address, then lines of link, number, tokens and a zero. BASIC starts at
 * xx01h on every Commodore, and the first link points just past the first line's zero.
 */
static bool is_tokenised(const uint8_t *bytes, size_t size)
{
    const size_t header = 2, first_token = 6;

    if (size <= first_token || bytes[0] != 0x01 || bytes[1] == 0)
        return false;
    size_t zero = first_token;
    while (zero < size && zero < MAX_TOKENIZED_LINE && bytes[zero] != 0)
        zero++;
    /* Some tools save with another machine's address, which leaves the link's low byte right. */
    return zero < size && bytes[zero] == 0 &&
           (uint8_t)word_at(bytes + header) == (uint8_t)(word_at(bytes) + zero + 1 - header);
}

static bool begins_remark(const text_span *text)
{
    return *text->at == '\'' || vtgi_basic_match(text, T_REM) > 0 ||
           vtgi_basic_match(text, T_DATA) > 0;
}

/* Strings, remarks and DATA may hold the PET's cursor codes. Elsewhere they mean another format. */
static bool is_plain_text(text_span text)
{
    letter quoted = 0;
    bool at_start = true, in_remark = false;

    for (; text.at < text.end; text.at++) {
        letter code = *text.at;
        in_remark = code != '\n' && (in_remark || (at_start && !quoted && begins_remark(&text)));
        at_start = code == '\n' || code == ':' || (at_start && (is_digit(code) || is_blank(code)));
        quoted = code == '\n' ? 0 : quote_after(quoted, code);
        if (code < ' ' && code != '\n' && !is_blank(code) && !quoted && !in_remark)
            return false;
    }
    return true;
}

/* Prose may begin with "on" or "if" too, but lacks these marks. */
static bool looks_like_code(const text_span *line)
{
    for (const letter *at = line->at; at < line->end; at++) {
        if (*at == '(' || *at == '=' || *at == '$' || *at == ':' || is_quote(*at) || is_digit(*at))
            return true;
    }
    return false;
}

static bool is_statement(text_span line)
{
    bool numbered = is_digit(peek_letter(&line, 0));
    size_t length;

    while (is_digit(peek_letter(&line, 0)) || is_blank(peek_letter(&line, 0)) ||
           peek_letter(&line, 0) == ':')
        line.at++;
    letter first = peek_letter(&line, 0);
    if (first == '\'' || first == '?')
        return true;
    if (!is_alphabetic(first))
        return false;
    /* A misspelt statement after a line number deserves the interpreter's own message. */
    if (numbered || vtgi_basic_is_assignment(line))
        return true;
    token_kind word = vtgi_basic_match_command(&line, &length);
    if (word == T_NONE) {
        word = vtgi_basic_match_reserved(&line, &length);
        if (word == T_NONE || word > T_LAST_STATEMENT)
            return false;
    }
    text_span rest = {line.at + length, line.end};
    skip_blanks(&rest);
    return word == T_REM || rest.end - rest.at <= 2 || looks_like_code(&rest);
}

/* The first line that is not blank decides, or else most of them. */
static bool has_statements(text_span text)
{
    int balance = 0;
    bool first = true;

    while (text.at < text.end) {
        text_span line = {text.at, text.at};
        while (line.end < text.end && *line.end != '\n')
            line.end++;
        text.at = line.end + (line.end < text.end);
        skip_blanks(&line);
        if (line.at == line.end || *line.at == ';')
            continue;
        bool statement = is_statement(line);
        if (statement && first)
            return true;
        first = false;
        balance += statement ? 1 : -1;
    }
    return !first && balance >= 0;
}

vtgx_program_kind vtgx_interpreter_identify(const void *data, size_t size)
{
    letter letters[SAMPLE_SIZE];

    if (data == NULL)
        return VTGX_PROGRAM_NONE;
    if (is_tokenised(data, size))
        return VTGX_PROGRAM_TOKENIZED;
    size_t count = vtgi_basic_decode(data, size < SAMPLE_SIZE ? size : SAMPLE_SIZE, letters);
    text_span text = {letters, letters + count};
    return is_plain_text(text) && has_statements(text) ? VTGX_PROGRAM_TEXT : VTGX_PROGRAM_NONE;
}
