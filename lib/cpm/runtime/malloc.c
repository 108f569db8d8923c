/* A heap that grows from the variables towards the stack. SDCC's own has a fixed size of 1 KB. */
#include "cpm/runtime/runtime.h"

#include <stdlib.h>
#include <string.h>

/* What is left to the stack, below the place from which malloc() is called. */
#define STACK_RESERVE 2048U

/* Blocks follow each other without gaps. */
typedef struct block {
    size_t size; /* with this header */
    bool is_free;
} block;

#define FIRST ((block *)vtgi_heap_start)
#define AFTER(at) ((block *)((uint8_t *)(at) + (at)->size))

static block *end = FIRST;

/* The first free block that is large enough, or `end`. Free neighbours are joined on the way. */
static block *find(size_t size)
{
    block *at;

    for (at = FIRST; at != end; at = AFTER(at)) {
        if (!at->is_free)
            continue;
        while (AFTER(at) != end && AFTER(at)->is_free)
            at->size += AFTER(at)->size;
        if (AFTER(at) == end)
            end = at;
        if (at == end || at->size >= size)
            break;
    }
    return at;
}

void *malloc(size_t size)
{
    const size_t whole = size + sizeof(block);
    block *found;

    if (whole < size)
        return NULL;
    found = find(whole);
    if (found == end) {
        const size_t gap = (size_t)&size - (size_t)end;

        if (gap < STACK_RESERVE || gap - STACK_RESERVE < whole)
            return NULL;
        found->size = whole;
        end = AFTER(found);
    } else if (found->size - whole > sizeof(block)) {
        const size_t rest = found->size - whole;

        found->size = whole;
        AFTER(found)->size = rest;
        AFTER(found)->is_free = true;
    }
    found->is_free = false;
    return found + 1;
}

void free(void *memory)
{
    if (memory)
        ((block *)memory - 1)->is_free = true;
}

void *realloc(void *memory, size_t size)
{
    size_t old_size;
    void *moved;

    if (!memory)
        return malloc(size);
    old_size = ((block *)memory - 1)->size - sizeof(block);
    if (size <= old_size)
        return memory;
    moved = malloc(size);
    if (moved) {
        memcpy(moved, memory, old_size);
        free(memory);
    }
    return moved;
}
