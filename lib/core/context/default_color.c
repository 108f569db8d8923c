#include <vintgfx/driver.h>

#define NAMED_COLORS 16
#define CUBE_COLORS 216

/* Sixteen named colours, a 6x6x6 cube, and greys. */
void vtgx_default_color(uint8_t index, vtgx_rgb *rgb)
{
    static const uint16_t named[NAMED_COLORS] = {0x000, 0xFFF, 0xF00, 0x0F0, 0x00F, 0x0FF,
                                                 0xF0F, 0xFF0, 0xF80, 0x8F0, 0x0F8, 0x08F,
                                                 0x80F, 0xF08, 0x555, 0xAAA};
    unsigned rest = (unsigned)index - NAMED_COLORS;
    unsigned nibbles;

    if (index < NAMED_COLORS)
        nibbles = named[index];
    else if (rest < CUBE_COLORS)
        nibbles = (rest / 36 << 8 | rest / 6 % 6 << 4 | rest % 6) * 3;
    else
        nibbles = ((rest - CUBE_COLORS) * 14 / 24 + 1) * 0x111;
    rgb->red = (uint8_t)((nibbles >> 8) * 17);
    rgb->green = (uint8_t)((nibbles >> 4 & 15) * 17);
    rgb->blue = (uint8_t)((nibbles & 15) * 17);
}
