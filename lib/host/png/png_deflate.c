/*
 * Finds the matches. The bytes are cut into runs of one value, and each run is linked to the last
 * place where it and the runs after it were seen. A match is taken if it is cheaper than the runs
 * that it covers, each of which would be a literal and a copy from one byte back.
 */
#include "host/png/png_deflate.h"

#include <stdlib.h>
#include <string.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum {
    /* Average lengths of run. */
    BUSY_RUN_LENGTH = 2,    /* up to here a picture is no drawing */
    SPARSE_RUN_LENGTH = 12, /* from here on there is time for more tries */

    GROUP = VTGI_PNG_PADDING, /* bytes compared at a time */
    MATCH_GROUP = 32,         /* most matches are shorter */
    LOOK_AHEAD = 16,          /* runs */
    MOST_RUNS = 1 << 18,      /* which bounds the memory at about 6 MB */
    HASH_BITS = 12,
    HASH_SIZE = 1 << HASH_BITS,
    SHORTEST_WORTHWHILE = 6,
    ADLER_MODULUS = 65521
};

/* Where a run and the first byte of the next but one were seen last, and before that. */
typedef struct sightings {
    uint16_t last, earlier; /* modulo 65536: a wrong distance only fails to match */
} sightings;

typedef struct parser {
    const uint8_t *bytes;
    uint32_t size, stride;
    uint32_t *starts; /* of each run, then LOOK_AHEAD times the end */
    sightings *seen;  /* for each run */
    uint32_t runs;
    vtgi_token *next;
} parser;

typedef struct match {
    uint32_t start, length, distance;
} match;

static inline unsigned lowest_bit(uint64_t bits)
{
#ifdef __GNUC__
    return __builtin_ctzll(bits);
#else
    unsigned bit = 0;
    while (!(bits >> bit & 1))
        bit++;
    return bit;
#endif
}

/* Bit i tells whether a[i] and b[i] differ. */
static inline uint64_t differences(const uint8_t *a, const uint8_t *b, unsigned count)
{
    uint64_t bits = 0;
    unsigned i = 0;
#ifdef __SSE2__
    for (; i + 16 <= count; i += 16) {
        __m128i equal = _mm_cmpeq_epi8(_mm_loadu_si128((const __m128i *)(a + i)),
                                       _mm_loadu_si128((const __m128i *)(b + i)));
        bits |= (uint64_t)(_mm_movemask_epi8(equal) ^ 0xFFFF) << i;
    }
#endif
    for (; i < count; i++)
        bits |= (uint64_t)(a[i] != b[i]) << i;
    return bits;
}

static bool find_runs(parser *p, uint32_t most)
{
    uint32_t *start = p->starts;
    *start++ = 0;
    for (uint32_t at = 1; at < p->size; at += GROUP) {
        const uint8_t *group = p->bytes + at;
        uint64_t changes = p->size - at >= GROUP ? differences(group, group - 1, GROUP)
                                                 : differences(group, group - 1, p->size - at);
        for (; changes; changes &= changes - 1)
            *start++ = at + lowest_bit(changes);
        if (start > p->starts + most)
            return false;
    }
    p->runs = (uint32_t)(start - p->starts);
    for (int i = 0; i < LOOK_AHEAD; i++)
        start[i] = p->size;
    return true;
}

/* Adler-32 is the sum of the bytes, and their sum weighed by the distance from the end. */
static uint32_t checksum(const parser *p)
{
    uint64_t sum = 1, weighed = 2 * (uint64_t)p->size;
    for (const uint32_t *start = p->starts; start < p->starts + p->runs; start++) {
        uint64_t total = (uint64_t)p->bytes[*start] * (start[1] - start[0]);
        sum += total;
        weighed += total * (2 * p->size + 1 - start[0] - start[1]);
    }
    return (uint32_t)(weighed / 2 % ADLER_MODULUS << 16 | sum % ADLER_MODULUS);
}

static void link_runs(parser *p, sightings *table)
{
    const uint64_t golden_ratio = 0x9E3779B97F4A7C15ULL;
    const uint8_t *bytes = p->bytes;
    sightings *seen = p->seen;
    for (const uint32_t *s = p->starts, *end = s + p->runs; s < end; s++) {
        uint64_t key =
            bytes[s[0]] | bytes[s[1]] << 8 | bytes[s[2]] << 16 | (uint64_t)(s[1] - s[0]) << 24;
        sightings *entry = &table[key * golden_ratio >> (64 - HASH_BITS)];
        *seen++ = *entry;
        *entry = (sightings){(uint16_t)*s, entry->last};
    }
}

static inline uint32_t match_length(const parser *p, uint32_t at, uint32_t distance)
{
    uint32_t left = p->size - at, limit = left < VTGI_LONGEST_MATCH ? left : VTGI_LONGEST_MATCH;
    const uint8_t *here = p->bytes + at;
    for (uint32_t length = 0; length < limit; length += MATCH_GROUP) {
        uint64_t bits = differences(here + length, here + length - distance, MATCH_GROUP);
        if (bits) {
            length += lowest_bit(bits);
            return length < limit ? length : limit;
        }
    }
    return limit;
}

static inline void try_distance(const parser *p, uint32_t distance, match *best)
{
    if (distance - 1 >= VTGI_FURTHEST_MATCH || distance > best->start)
        return;
    uint32_t length = match_length(p, best->start, distance);
    best->distance = length > best->length ? distance : best->distance;
    best->length = length > best->length ? length : best->length;
}

static inline match best_match(const parser *p, uint32_t run)
{
    match best = {p->starts[run], 0, 0};
    try_distance(p, p->stride, &best);
    if (p->runs < p->size / SPARSE_RUN_LENGTH) {
        try_distance(p, p->stride - 1, &best);
        try_distance(p, p->stride + 1, &best);
    }
    try_distance(p, (uint16_t)(best.start - p->seen[run].last), &best);
    try_distance(p, (uint16_t)(best.start - p->seen[run].earlier), &best);
    return best;
}

static inline void put_token(parser *p, uint32_t length, uint32_t distance)
{
    *p->next++ = (vtgi_token){(uint16_t)length, (uint16_t)distance};
}

/* `count` more of the byte before. */
static inline void put_repeats(parser *p, uint8_t value, uint32_t count)
{
    while (count >= VTGI_SHORTEST_MATCH) {
        uint32_t length = count < VTGI_LONGEST_MATCH ? count : VTGI_LONGEST_MATCH;
        put_token(p, length, 1);
        count -= length;
    }
    p->next[0] = p->next[1] = (vtgi_token){value, 0};
    p->next += count;
}

static inline void put_rest_of_run(parser *p, uint32_t run, uint32_t at)
{
    uint8_t value = p->bytes[at];
    *p->next = (vtgi_token){value, 0};
    uint32_t fresh = at == p->starts[run];
    p->next += fresh;
    put_repeats(p, value, p->starts[run + 1] - at - fresh);
}

/* Counting several at a time spares a loop whose end would be mispredicted. */
static inline uint32_t first_run_from(const parser *p, uint32_t run, uint32_t at)
{
    for (;;) {
        uint32_t before = 0;
        for (int i = 0; i < LOOK_AHEAD; i++)
            before += (int32_t)p->starts[(size_t)run + i] < (int32_t)at;
        run += before;
        if (before < LOOK_AHEAD)
            return run;
    }
}

/* Whether a match can begin at `from` instead. */
static inline bool reaches_back(const parser *p, const match *m, uint32_t from)
{
    uint32_t gained = m->start - from;
    return gained && m->length + gained <= VTGI_LONGEST_MATCH && from >= m->distance &&
           match_length(p, from, m->distance) >= gained;
}

static void parse(parser *p)
{
    uint32_t done = 0; /* where the tokens end: in the run before `run`, or at its end */
    for (uint32_t run = 0; run < p->runs;) {
        match m = best_match(p, run);
        uint32_t end = m.start + m.length;
        bool taken = m.length >= SHORTEST_WORTHWHILE;
        bool earlier = taken && reaches_back(p, &m, done);
        /* A match pays from the third run that it touches. */
        taken = taken && end > p->starts[run + 2 - earlier];
        if (done < m.start && !(taken && earlier)) {
            put_rest_of_run(p, run - 1, done);
            done = m.start;
        }
        if (taken) {
            put_token(p, end - done, m.distance);
            done = end;
        }
        run = taken ? first_run_from(p, run, end) : run + 1;
    }
    if (done < p->size)
        put_rest_of_run(p, p->runs - 1, done);
}

/* The arrays for `runs` runs, one after the other. All have elements of four bytes. */
static size_t workspace_size(size_t runs, size_t bytes)
{
    /* A run is at most a literal, a copy and two literals, beside its copies of the full length. */
    size_t tokens = 4 * (runs + 1) + bytes / VTGI_LONGEST_MATCH;
    return (runs + GROUP + LOOK_AHEAD) * sizeof(uint32_t) + (runs + HASH_SIZE) * sizeof(sightings) +
           tokens * sizeof(vtgi_token);
}

static uint8_t *deflate_runs(parser *p, size_t *size)
{
    p->seen = (sightings *)(p->starts + p->runs + LOOK_AHEAD);
    sightings *table = p->seen + p->runs;
    vtgi_token *tokens = p->next = (vtgi_token *)(table + HASH_SIZE);
    memset(table, 0, HASH_SIZE * sizeof *table);
    link_runs(p, table);
    parse(p);
    return vtgi_deflate_tokens(tokens, p->next - tokens, checksum(p), size);
}

uint8_t *vtgi_deflate_drawing(const vtgi_png_rows *rows, size_t *size)
{
    parser p = {
        .bytes = rows->bytes, .size = (uint32_t)rows->size, .stride = (uint32_t)rows->stride};
    uint32_t most = p.size / BUSY_RUN_LENGTH < MOST_RUNS ? p.size / BUSY_RUN_LENGTH : MOST_RUNS;
    /*
     * One block, of which only the front is touched. glibc keeps twice its largest freed block for
     * reuse; with several smaller ones, each picture would fault all its pages in anew.
     */
    p.starts = malloc(workspace_size(most + 1, p.size));
    uint8_t *stream = p.starts && find_runs(&p, most) ? deflate_runs(&p, size) : NULL;
    free(p.starts);
    return stream;
}
