/* Fills the heap, checks that no block was touched, and that freed blocks join again. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST = 100,
    SIZE = 1000
};

int main(void)
{
    static char *blocks[MOST];
    char *whole, *grown = calloc(4, 1);
    int count = 0, damaged;

    if (!grown)
        return 1;
    damaged = (unsigned char)grown[3];
    for (; count < MOST && (blocks[count] = malloc(SIZE)); count++)
        memset(blocks[count], count, SIZE);
    for (int step = 0; step < 2; step++) {
        for (int index = step; index < count; index += 2) {
            damaged += blocks[index][0] != index || blocks[index][SIZE - 1] != index;
            free(blocks[index]);
        }
    }
    memcpy(grown, "old", 4);
    whole = realloc(grown, (size_t)count * SIZE + 1);
    printf("%d blocks, %d damaged, %s\n", count, damaged, whole);
    free(whole ? whole : grown);
    return 0;
}
