#include "host/png/png_deflate.h"

#include <stdlib.h>

enum {
    SYMBOL_BITS = 9,
    LONGEST_WORD = 15
};

static int compare_leaves(const void *a, const void *b)
{
    uint64_t first = *(const uint64_t *)a, second = *(const uint64_t *)b;
    return (first > second) - (first < second);
}

/* The symbols in use, rarest first, each under its count. A complete code needs at least two. */
static int list_leaves(const vtgi_code *code, int symbols, uint64_t *leaves)
{
    int count = 0;
    for (int symbol = 0; symbol < symbols; symbol++) {
        if (code->counts[symbol] || symbol + 2 - count >= symbols)
            leaves[count++] = (uint64_t)code->counts[symbol] << SYMBOL_BITS | symbol;
    }
    qsort(leaves, count, sizeof *leaves, compare_leaves);
    return count;
}

/*
 * Huffman's tree with the counts divided by 2^`coarseness`. Joined nodes arise in order of weight,
 * so the lightest is always at the head of the leaves or of the joined. Returns the greatest depth.
 */
static int grow_tree(const uint64_t *leaves, int count, int coarseness, uint8_t *lengths)
{
    uint64_t weights[2 * VTGI_MOST_SYMBOLS] = {0};
    int parents[2 * VTGI_MOST_SYMBOLS] = {0}, depths[2 * VTGI_MOST_SYMBOLS] = {0};
    int leaf = 0, joined = count, root = 2 * count - 2, deepest = 0;
    for (int i = 0; i < count; i++)
        weights[i] = (leaves[i] >> SYMBOL_BITS >> coarseness) + 1;
    for (int node = count; node <= root; node++) {
        for (int side = 0; side < 2; side++) {
            bool take_leaf = leaf < count && (joined == node || weights[leaf] <= weights[joined]);
            int child = take_leaf ? leaf++ : joined++;
            weights[node] += weights[child];
            parents[child] = node;
        }
    }
    for (int node = root - 1; node >= 0; node--)
        depths[node] = depths[parents[node]] + 1;
    for (int i = 0; i < count; i++) {
        lengths[leaves[i] & ((1 << SYMBOL_BITS) - 1)] = (uint8_t)depths[i];
        deepest = depths[i] > deepest ? depths[i] : deepest;
    }
    return deepest;
}

static uint16_t reversed(unsigned word, int length)
{
    unsigned result = 0;
    for (; length; length--, word >>= 1)
        result = result << 1 | (word & 1);
    return (uint16_t)result;
}

void vtgi_make_code(vtgi_code *code, int symbols, int longest)
{
    uint64_t leaves[VTGI_MOST_SYMBOLS];
    int count = list_leaves(code, symbols, leaves), coarseness = 0;
    while (grow_tree(leaves, count, coarseness, code->lengths) > longest)
        coarseness++;

    unsigned of_length[LONGEST_WORD + 1] = {0}, next[LONGEST_WORD + 1] = {0};
    for (int symbol = 0; symbol < symbols; symbol++)
        of_length[code->lengths[symbol]]++;
    for (int length = 2; length <= longest; length++)
        next[length] = (next[length - 1] + of_length[length - 1]) * 2;
    for (int symbol = 0; symbol < symbols; symbol++) {
        int length = code->lengths[symbol];
        code->bits[symbol] = reversed(next[length]++, length);
    }
}
