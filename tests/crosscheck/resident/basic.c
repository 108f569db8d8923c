/* Calls the resident package as MBASIC's CALL does, and prints what the loader has passed on. */
#include <stdint.h>
#include <stdio.h>

#define ENTRY(number) (*(uint8_t **)6 + 16 + 3 * (number))
#define WIDTH 5
#define PIXEL 27
#define BAR 36
#define TEXT 43

static struct {
    const void *hl, *de, *bc, *entry;
} registers;

static void call(int number, const void *first, const void *second, const void *rest)
{
    registers.hl = first;
    registers.de = second;
    registers.bc = rest;
    registers.entry = ENTRY(number);
#ifdef __SDCC
    __asm__("ld hl,#00099$\n push hl\n ld hl,(_registers+6)\n push hl\n ld hl,(_registers)\n"
            "ld de,(_registers+2)\n ld bc,(_registers+4)\n ret\n00099$:");
#endif
}

int main(int count, char **words)
{
    static int low = 10, high = 20, far = 50, answer;
    static const int *const corner[] = {&high, &high};
    static const struct {
        uint8_t length;
        const char *characters;
    } string = {1, "HH"};

    printf("%d %s %d%.11s %.11s ", count, words[2], *(char *)0x5C, (char *)0x5D, (char *)0x6D);
    call(WIDTH, &answer, NULL, NULL);
    printf("%d ", answer);
    call(BAR, &low, &low, corner);
    call(PIXEL, &high, &low, &answer);
    printf("%d ", answer);
    call(TEXT, &far, &low, &string);
    for (high = 14, far = 50; far <= 56; far += 6) {
        call(PIXEL, &far, &high, &answer);
        printf("%d ", answer);
    }
    return 0;
}
