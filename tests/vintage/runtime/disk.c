/* The BDOS as programs without a run time use it. Prints what it answers. */
#include <stdio.h>
#include <string.h>
#include <vintgfx/cpm.h>

static uint8_t fcb[36], buffer[128];

static int call(uint8_t function, const void *argument)
{
    return (uint8_t)vtgx_cpm_bdos(function, (unsigned)(uintptr_t)argument);
}

static void name(const char *letters)
{
    memset(fcb, 0, sizeof fcb);
    memcpy(fcb + 1, letters, 11);
}

static int at_random(uint8_t function, unsigned record)
{
    fcb[33] = (uint8_t)record;
    fcb[34] = (uint8_t)(record >> 8);
    return call(function, fcb);
}

int main(void)
{
    call(26, buffer);
    name("DATA    BIN");
    printf("open %d", call(15, fcb));
    printf(", make %d\n", call(22, fcb));
    for (buffer[0] = 0; buffer[0] < 130; buffer[0]++)
        call(21, fcb);
    call(16, fcb);
    call(35, fcb);
    printf("size %d", fcb[33]);
    printf(", read %d", at_random(33, 127));
    for (int count = 0; count < 4; count++)
        printf(" %d", call(20, fcb) ? 999 : buffer[0]);
    printf(", past the end %d", at_random(33, 130));
    printf(" %d\n", at_random(33, 300));
    name("????????BIN");
    fcb[12] = '?';
    for (int found = call(17, fcb); found != 0xFF; found = call(18, NULL))
        printf("%.11s %d %d\n", buffer + 32 * found + 1, buffer[12], buffer[15]);
    name("../OUT  BIN");
    printf("outside the folder %d, unknown %d\n", call(22, fcb), call(115, NULL));
    printf("status %d", (uint8_t)vtgx_cpm_bdos(6, 0xFE));
    printf(", key %d", (uint8_t)vtgx_cpm_bdos(6, 0xFF));
    printf(", none %d\n", (uint8_t)vtgx_cpm_bdos(6, 0xFF));
    return 0;
}
