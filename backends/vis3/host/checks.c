/* The rules that a stream of commands can break whatever its timing. */
#include "card.h"

#define DISPLAY_MODE_BITS 0x22

static void check_mask(vtgi_vis3_card *card)
{
    if (card->lacks_mask)
        vtgi_model_warn(card->gdc.model, "%s after CURS without MASK reaches only one plane",
                        card->written.command->name);
    card->lacks_mask = false;
}

void vtgi_vis3_check_command(vtgi_vis3_card *card, uint8_t code)
{
    vtgx_model *model = card->gdc.model;
    vtgi_gdc_sequence *written = &card->written;

    vtgi_gdc_begin_sequence(written, code);
    if (vtgi_model_is_listing(model))
        vtgi_gdc_list_command(model, written);
    if (code != GDC_RESET && !card->gdc.was_reset && !card->warned_of_reset) {
        vtgi_model_warn(model, "command %02X before the first RESET", code);
        card->warned_of_reset = true;
    }
    if (!written->command)
        vtgi_model_warn(model, "the GDC has no command %02X", code);
    else if (code == GDC_MASK)
        card->lacks_mask = false;
    else if (code == GDC_FIGD || code == GDC_GCHRD || vtgi_gdc_sequence_is(written, GDC_DMAW))
        check_mask(card);
}

static void check_data(vtgi_vis3_card *card, uint8_t value)
{
    const vtgi_gdc_sequence *written = &card->written;
    bool uniform = value == 0x00 || value == 0xFF;

    check_mask(card);
    if (written->code & GDC_TRANSFER_BITS) {
        if (!uniform)
            vtgi_model_warn(card->gdc.model, "WDAT cannot write %02X, only 00 or FF", value);
    } else if (written->count % 2 && (!uniform || value != written->previous)) {
        vtgi_model_warn(card->gdc.model, "WDAT cannot write %02X%02X, only 0000 or FFFF", value,
                        written->previous);
    }
}

void vtgi_vis3_check_parameter(vtgi_vis3_card *card, uint8_t value)
{
    vtgx_model *model = card->gdc.model;
    vtgi_gdc_sequence *written = &card->written;

    if (vtgi_model_is_listing(model))
        vtgi_gdc_list_parameter(model, written, value);
    if (!vtgi_gdc_takes_parameter(written)) {
        vtgi_model_warn(model, "parameter %02X belongs to no command", value);
        return;
    }
    uint8_t command = written->command->code;
    if (command == GDC_WDAT)
        check_data(card, value);
    else if (command == GDC_CURS && written->count == 2)
        card->lacks_mask = true;
    else if ((command == GDC_RESET || command == GDC_SYNC) && !written->count &&
             (value & DISPLAY_MODE_BITS) != GDC_GRAPHICS)
        vtgi_model_warn(model, "the card works only in the GDC's graphics mode");
    written->count++;
    written->previous = value;
}
