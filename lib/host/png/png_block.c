/* Writes tokens as a zlib stream (RFC 1950) of one dynamic block (RFC 1951, section 3.2.7). */
#include "host/png/png_deflate.h"

#include <stdlib.h>
#include <string.h>

enum {
    ZLIB_HEADER = 0x5E78, /* low byte first: a 32 KB window, fast compression */
    LAST_DYNAMIC_BLOCK = 5,
    END_OF_BLOCK = 256,
    FIRST_LENGTH = 257,
    DISTANCE_SYMBOLS = 30,
    LONGEST_WORD = 15,
    LENGTH_SYMBOLS = 19, /* of the code that describes the other two */
    LONGEST_LENGTH_WORD = 7,
    REPEAT = 16,
    FEW_ZEROS = 17,
    MANY_ZEROS = 18,
    MOST_BYTES_A_TOKEN = 6,
    MOST_OTHER_BYTES = 1024
};

/* A symbol, and the plain bits that follow its word. */
typedef struct symbol {
    uint16_t index, extra;
    uint8_t extra_bits;
} symbol;

typedef struct bit_writer {
    uint8_t *next;
    uint64_t bits;
    unsigned count;
} bit_writer;

/* Up to 56 bits. Storing eight bytes each time is quicker than asking how many are full. */
static inline void put_bits(bit_writer *w, uint64_t bits, unsigned count)
{
    uint64_t all = w->bits | bits << w->count;
    uint8_t bytes[8];
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++)
        bytes[i] = (uint8_t)(all >> 8 * i);
    memcpy(w->next, bytes, sizeof bytes);
    count += w->count;
    *w = (bit_writer){w->next + count / 8, all >> (count & ~7U), count % 8};
}

static inline unsigned highest_bit(unsigned value)
{
#ifdef __GNUC__
    return 31 - __builtin_clz(value);
#else
    unsigned bit = 0;
    while (value >>= 1)
        bit++;
    return bit;
#endif
}

/* Lengths and distances are both coded as floating-point numbers, with `kept` bits of mantissa. */
static inline symbol floating(unsigned value, unsigned kept)
{
    unsigned dropped = highest_bit(value | 1U << kept) - kept;
    return (symbol){(uint16_t)((dropped << kept) + (value >> dropped)),
                    (uint16_t)(value & ((1U << dropped) - 1)), (uint8_t)dropped};
}

/* Every literal, then every length, so that a token's first word is one look-up. */
enum {
    LENGTHS_AT = 256,
    FIRST_WORDS = LENGTHS_AT + VTGI_LONGEST_MATCH + 1
};

static inline unsigned first_word(const vtgi_token *token)
{
    return token->length + (token->distance != 0) * LENGTHS_AT;
}

static symbol first_symbol(unsigned word)
{
    if (word < LENGTHS_AT + VTGI_SHORTEST_MATCH)
        return (symbol){(uint16_t)word, 0, 0};
    if (word == FIRST_WORDS - 1)
        return (symbol){VTGI_MOST_SYMBOLS - 1, 0, 0};
    symbol length = floating(word - LENGTHS_AT - VTGI_SHORTEST_MATCH, 2);
    length.index += FIRST_LENGTH;
    return length;
}

/* A literal gets a symbol past the last, whose word has no bits: that saves a branch. */
static inline symbol distance_symbol(const vtgi_token *token)
{
    unsigned literal = token->distance == 0;
    symbol distance = floating(token->distance - 1 + literal, 1);
    distance.index += literal * DISTANCE_SYMBOLS;
    return distance;
}

typedef struct word {
    uint32_t bits, count;
} word;

static inline word word_of(const vtgi_code *code, symbol s)
{
    unsigned length = code->lengths[s.index];
    return (word){code->bits[s.index] | (uint32_t)s.extra << length, length + s.extra_bits};
}

static void make_codes(const vtgi_token *tokens, size_t count, vtgi_code *first,
                       vtgi_code *distance)
{
    uint32_t counts[FIRST_WORDS] = {[END_OF_BLOCK] = 1};
    for (size_t i = 0; i < count; i++) {
        counts[first_word(&tokens[i])]++;
        distance->counts[distance_symbol(&tokens[i]).index]++;
    }
    for (unsigned i = 0; i < FIRST_WORDS; i++)
        first->counts[first_symbol(i).index] += counts[i];
    vtgi_make_code(first, VTGI_MOST_SYMBOLS, LONGEST_WORD);
    vtgi_make_code(distance, DISTANCE_SYMBOLS, LONGEST_WORD);
}

/* The symbol for the word lengths from `at` on; moves `at` past those that it stands for. */
static symbol next_length_symbol(const uint8_t *lengths, int count, int *at)
{
    int first = *at, same = 1, most = lengths[first] ? 6 : 138;
    while (same < most && first + same < count && lengths[first + same] == lengths[first])
        same++;
    if (same < 3 || (lengths[first] && (!first || lengths[first - 1] != lengths[first])))
        return (symbol){lengths[(*at)++], 0, 0};
    *at += same;
    if (lengths[first])
        return (symbol){REPEAT, (uint16_t)(same - 3), 2};
    return same <= 10 ? (symbol){FEW_ZEROS, (uint16_t)(same - 3), 3}
                      : (symbol){MANY_ZEROS, (uint16_t)(same - 11), 7};
}

static void put_codes(bit_writer *w, const vtgi_code *first, const vtgi_code *distance)
{
    static const uint8_t order[LENGTH_SYMBOLS] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                  11, 4,  12, 3, 13, 2, 14, 1, 15};
    uint8_t lengths[VTGI_MOST_SYMBOLS + DISTANCE_SYMBOLS];
    const int count = sizeof lengths;
    memcpy(lengths, first->lengths, VTGI_MOST_SYMBOLS);
    memcpy(lengths + VTGI_MOST_SYMBOLS, distance->lengths, DISTANCE_SYMBOLS);
    vtgi_code code = {0};
    for (int at = 0; at < count;)
        code.counts[next_length_symbol(lengths, count, &at).index]++;
    vtgi_make_code(&code, LENGTH_SYMBOLS, LONGEST_LENGTH_WORD);

    put_bits(w, VTGI_MOST_SYMBOLS - FIRST_LENGTH, 5);
    put_bits(w, DISTANCE_SYMBOLS - 1, 5);
    put_bits(w, LENGTH_SYMBOLS - 4, 4);
    for (int i = 0; i < LENGTH_SYMBOLS; i++)
        put_bits(w, code.lengths[order[i]], 3);
    for (int at = 0; at < count;) {
        word length = word_of(&code, next_length_symbol(lengths, count, &at));
        put_bits(w, length.bits, length.count);
    }
}

static bit_writer put_tokens(bit_writer w, const vtgi_token *tokens, size_t count)
{
    vtgi_code first = {0}, distance = {0};
    word words[FIRST_WORDS];
    make_codes(tokens, count, &first, &distance);
    put_codes(&w, &first, &distance);
    for (unsigned i = 0; i < FIRST_WORDS; i++)
        words[i] = word_of(&first, first_symbol(i));
    for (const vtgi_token *token = tokens; token < tokens + count; token++) {
        word head = words[first_word(token)], tail = word_of(&distance, distance_symbol(token));
        put_bits(&w, head.bits | (uint64_t)tail.bits << head.count, head.count + tail.count);
    }
    put_bits(&w, words[END_OF_BLOCK].bits, words[END_OF_BLOCK].count);
    return w;
}

uint8_t *vtgi_deflate_tokens(const vtgi_token *tokens, size_t count, uint32_t checksum,
                             size_t *size)
{
    uint8_t *stream = malloc(count * MOST_BYTES_A_TOKEN + MOST_OTHER_BYTES);
    if (!stream)
        return NULL;
    bit_writer w = {stream, 0, 0};
    put_bits(&w, ZLIB_HEADER, 16);
    put_bits(&w, LAST_DYNAMIC_BLOCK, 3);
    w = put_tokens(w, tokens, count);
    put_bits(&w, 0, -w.count % 8);
    for (int shift = 24; shift >= 0; shift -= 8)
        put_bits(&w, checksum >> shift & 0xFF, 8);
    *size = w.next - stream;
    return stream;
}
