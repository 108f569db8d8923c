/* What would leave the card as a program that ends properly does, from wherever the stream is. */
#include <string.h>

#include "grip/host/card.h"

static bool is_inside_command(const grip_card *card)
{
    const grip_parser *parser = &card->parser;

    if (parser->phase == PHASE_HEX_DATA)
        return parser->nibble >= 0;
    return parser->phase != PHASE_GROUND || card->now.plotter.parts ||
           card->now.plotter.corners_wanted;
}

int vtgi_grip_wind_up(void *state, uint8_t bytes[VTGI_WIND_UP_SIZE])
{
    const grip_card *card = state;
    const grip_state *now = &card->now;
    const uint8_t *mask = card->ram + (GRIP_LINE_MASK_ADDRESS - GRIP_RAM_START);
    bool textured = now->plotter.texture != TEXTURE_MASK || (mask[0] & mask[1]) != 0xFF;
    bool moded = now->plotter.write_mode != GRIP_DRAW;
    const struct {
        bool needed;
        const char *bytes;
    } steps[] = {{card->parser.phase == PHASE_HEX_DATA, "\r"},
                 {now->behind, "\033\03353"},
                 {now->channels.target != CHANNEL_PRINTER, "\033\033C0"},
                 {now->attributes != GRIP_PLAIN, "\033G0"},
                 {now->charset != 0, "\033\03370"},
                 {now->plane || now->plane_inverted, "\033\033v0"},
                 {!now->tek && (textured || moded), "\033\033T"},
                 {textured, "\033`"},
                 {moded, "\023"},
                 {now->tek || now->in_color || textured || moded, "\033\033A"},
                 {now->console.line_graphics, "\033%"},
                 {now->dark, "\033n"}};
    size_t count = 0;

    if (is_inside_command(card))
        return -1;
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
        if (steps[i].needed) {
            memcpy(bytes + count, steps[i].bytes, strlen(steps[i].bytes));
            count += strlen(steps[i].bytes);
        }
    }
    return (int)count;
}
