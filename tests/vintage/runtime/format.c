/* Prints the same on every machine, and draws what it prints. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/vintgfx.h>

static void print_products(int a, int b)
{
    printf("%ld %ld %ld %ld\n", (long)a * b, (long)a * -b, (long)-a * b, (long)-a * -b);
}

int main(int count, char **arguments)
{
    vtgx *g = vtgx_open("crt3", "out.trace");
    char text[40];
    int index;

    sprintf(text, "Jan %d: %s %x%c", 1985, "Boards_sold", 0xBEEFU, toupper('q'));
    puts(text);
    vtgx_text(g, 10, 10, text);
    printf("[%5d] [%-5d] [%05d] [%+d] [% d] [%d]\n", 42, 42, 42, 42, 42, 0);
    printf("[%u] [%o] [%X] [%#x] [%ld] [%lu] [%lx]\n", 65535U, 8U, 255U, 255U, -2147483647L,
           4294967295UL, 0xABCDEF01UL);
    printf("[%.3s] [%6s] [%-6s] [%*d] [%c] [100%%]\n", "abcdef", "ab", "ab", 4, 7, 'Z');
    print_products(730, 700);
    print_products(32767, 129);
    index = snprintf(text, 5, "%d", -32767);
    printf("%d %s %d\n", index, text, atoi("123") + (int)strtol("fF", NULL, 16));
    for (index = 1; index < count; index++)
        printf("argument %d is %s\n", index, arguments[index]);
    if (fgets(text, sizeof text, stdin))
        printf("read %d: %s", (int)strlen(text), text);
    return vtgx_close(g) != VTGX_OK;
}
