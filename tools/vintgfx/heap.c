/*
 * Rendering a plot takes less time than the 300 page faults on its picture and the compressor's
 * tables. Where glibc and Linux allow, the heap therefore begins with huge pages.
 */
#define _DEFAULT_SOURCE

#include <stdlib.h>

#include "command.h"

#if defined(__GLIBC__) && defined(__linux__)

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    HUGE_PAGE = 2 << 20,
    FAST_HEAP = 2 * HUGE_PAGE,
    CHUNK_HEADERS = 64 /* room for malloc's own words, which must not touch the first huge page */
};

/* How far the heap reaches beyond `place`; 0 if another allocator is at work. */
static size_t room_after(const char *place)
{
    uintptr_t end = (uintptr_t)sbrk(0);
    return place && (uintptr_t)place < end ? end - (uintptr_t)place : 0;
}

void prepare_heap(void)
{
    static char *volatile kept[3];
    mallopt(M_MMAP_THRESHOLD, FAST_HEAP);
    mallopt(M_TOP_PAD, HUGE_PAGE + FAST_HEAP);
    char *top = kept[0] = malloc(1);
    size_t room = room_after(top);
    if (room && room < HUGE_PAGE) {
        /* The heap was begun before main(), and grows only when it is used up. */
        kept[1] = malloc(room);
        top = kept[1] ? kept[1] + room : NULL;
    }
    size_t gap = HUGE_PAGE - (uintptr_t)top % HUGE_PAGE;
    if (room_after(top) < gap + FAST_HEAP)
        return;
    if (gap > CHUNK_HEADERS)
        kept[2] = malloc(gap - CHUNK_HEADERS);
    madvise(top + gap, FAST_HEAP, MADV_HUGEPAGE);
}

#else

void prepare_heap(void)
{
}

#endif
