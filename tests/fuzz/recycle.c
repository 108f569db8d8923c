/*
 * ASan maps each large block afresh, and the page faults on a model's pictures would take most of
 * a run. The linker sends calloc() and free() here, where such blocks wait, poisoned, to be used
 * again at the same size.
 */
#include <sanitizer/allocator_interface.h>
#include <sanitizer/asan_interface.h>
#include <string.h>

#include "fuzz.h"

void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void real_free(void *block) __asm__("__real_free");
void *recycling_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void recycling_free(void *block) __asm__("__wrap_free");

enum {
    SMALLEST = 32 << 10,
    LARGEST = 4 << 20 /* larger blocks stay mostly untouched, so clearing them would cost more */
};

static struct {
    void *block;
    size_t size;
} waiting[48];

void *recycling_calloc(size_t count, size_t size)
{
    size_t total;
    if (__builtin_mul_overflow(count, size, &total) || total < SMALLEST)
        return real_calloc(count, size);
    for (size_t i = 0; i < COUNT(waiting); i++) {
        void *block = waiting[i].block;
        if (block && waiting[i].size == total) {
            waiting[i].block = NULL;
            __asan_unpoison_memory_region(block, total);
            return memset(block, 0, total);
        }
    }
    return real_calloc(count, size);
}

void recycling_free(void *block)
{
    static size_t next;
    size_t size = __sanitizer_get_allocated_size(block);
    if (size < SMALLEST || size > LARGEST) {
        real_free(block);
        return;
    }
    require(!__asan_address_is_poisoned(block), "a block is freed twice");
    __asan_poison_memory_region(block, size);
    for (size_t tries = 0; tries < COUNT(waiting) && (!tries || waiting[next].block); tries++)
        next = (next + 1) % COUNT(waiting);
    real_free(waiting[next].block);
    waiting[next].block = block;
    waiting[next].size = size;
}
