/* The GDC's command set, and how `dump` shows it. */
#include "gdc.h"

#define TRANSFER_VARIANTS (GDC_TRANSFER_BITS | GDC_MODE_BITS)

static const char *const sync_names[] = {"mode", "AW",  "HS, VS", "VS, HFP",
                                         "HBP",  "VFP", "AL low", "AL high, VBP"};
static const char *const cursor_names[] = {"EAD low", "EAD middle", "dot, EAD high"};
static const char *const mask_names[] = {"low", "high"};
static const char *const character_names[] = {"lines a row", "cursor top", "cursor bottom"};
static const char *const zoom_names[] = {"display, write"};
static const char *const pitch_names[] = {"words a line"};

static const vtgi_gdc_command commands[] = {{"CURS", GDC_CURS, 0, 6, 3, cursor_names},
                                            {"MASK", GDC_MASK, 0, 10, 2, mask_names},
                                            {"FIGS", GDC_FIGS, 0, 10, 1 + 2 * GDC_VALUES, NULL},
                                            {"FIGD", GDC_FIGD, 0, 18, 0, NULL},
                                            {"WDAT", GDC_WDAT, TRANSFER_VARIANTS, 12, -1, NULL},
                                            {"PRAM", GDC_PRAM, 0x0F, 10, 16, NULL},
                                            {"GCHRD", GDC_GCHRD, 0, 16, 0, NULL},
                                            {"RDAT", GDC_RDAT, TRANSFER_VARIANTS, 14, 0, NULL},
                                            {"ZOOM", GDC_ZOOM, 0, 10, 1, zoom_names},
                                            {"RESET", GDC_RESET, 0, 6, GDC_SYNC_BYTES, sync_names},
                                            {"SYNC", GDC_SYNC, 1, 6, GDC_SYNC_BYTES, sync_names},
                                            {"VSYNC", GDC_VSYNC, 1, 12, 0, NULL},
                                            {"CCHAR", GDC_CCHAR, 0, 10, 3, character_names},
                                            {"START", GDC_START, 0, 12, 0, NULL},
                                            {"BCTRL", GDC_BCTRL, 1, 6, 0, NULL},
                                            {"PITCH", GDC_PITCH, 0, 10, 1, pitch_names},
                                            {"CURD", GDC_CURD, 0, 14, 0, NULL},
                                            {"LPRD", GDC_LPRD, 0, 12, 0, NULL},
                                            {"DMAR", GDC_DMAR, TRANSFER_VARIANTS, 14, 0, NULL},
                                            {"DMAW", GDC_DMAW, TRANSFER_VARIANTS, 12, 0, NULL},
                                            {NULL, 0, 0, 0, 0, NULL}};

void vtgi_gdc_begin_sequence(vtgi_gdc_sequence *sequence, uint8_t code)
{
    const vtgi_gdc_command *command = commands;

    while (command->name && (code & ~command->variants) != command->code)
        command++;
    bool bad_transfer =
        command->variants == TRANSFER_VARIANTS && (code & GDC_TRANSFER_BITS) == GDC_BAD_TRANSFER;
    *sequence = (vtgi_gdc_sequence){command->name && !bad_transfer ? command : NULL, code, 0, 0};
}

bool vtgi_gdc_sequence_is(const vtgi_gdc_sequence *sequence, uint8_t code)
{
    return sequence->command && sequence->command->code == code;
}

bool vtgi_gdc_takes_parameter(const vtgi_gdc_sequence *sequence)
{
    if (!sequence->command)
        return false;
    int limit = sequence->command->parameters;
    if (sequence->command->code == GDC_PRAM)
        limit -= sequence->code - GDC_PRAM;
    return limit < 0 || sequence->count < (unsigned)limit;
}

void vtgi_gdc_list_command(vtgx_model *model, const vtgi_gdc_sequence *sequence)
{
    static const char *const modes[] = {"replace", "complement", "reset", "set"};
    static const char *const transfers[] = {"words", "", "low bytes", "high bytes"};
    const vtgi_gdc_command *command = sequence->command;
    unsigned code = sequence->code;

    if (!command)
        vtgi_model_list(model, "unknown command");
    else if (command->variants == TRANSFER_VARIANTS)
        vtgi_model_list(model, "%s %s, %s", command->name, transfers[code >> 3 & 3],
                        modes[code & GDC_MODE_BITS]);
    else if (command->code == GDC_PRAM)
        vtgi_model_list(model, "PRAM from byte %u", code - GDC_PRAM);
    else if (command->code == GDC_VSYNC)
        vtgi_model_list(model, "VSYNC %s", code & 1 ? "master" : "slave");
    else if (command->variants)
        vtgi_model_list(model, "%s %s", command->name, code & 1 ? "show" : "blank");
    else
        vtgi_model_list(model, "%s", command->name);
}

static const char *figure_name(uint8_t type)
{
    switch (type & ~7) {
    case 0:
        return "dot or words";
    case GDC_LINE:
        return "line";
    case GDC_AREA:
        return "character or area";
    case GDC_AREA | GDC_SLANT:
        return "slanted character";
    case GDC_ARC:
        return "arc";
    case GDC_RECTANGLE:
        return "rectangle";
    default:
        return "unknown figure";
    }
}

static void list_figure(vtgx_model *model, const vtgi_gdc_sequence *sequence, uint8_t value)
{
    static const char *const names[GDC_VALUES] = {"DC", "D", "D2", "D1", "DM"};

    if (!sequence->count) {
        vtgi_model_list(model, "  %s, direction %d", figure_name(value), value & 7);
        return;
    }
    unsigned index = (sequence->count - 1) / 2;
    unsigned whole = (value * 256U + sequence->previous) & GDC_VALUE_BITS;
    if (sequence->count % 2)
        vtgi_model_list(model, "  %s low", names[index]);
    else
        vtgi_model_list(model, "  %s = %d", names[index],
                        index == GDC_DC ? (int)whole : vtgi_gdc_signed(whole));
}

void vtgi_gdc_list_parameter(vtgx_model *model, const vtgi_gdc_sequence *sequence, uint8_t value)
{
    const vtgi_gdc_command *command = sequence->command;

    if (!vtgi_gdc_takes_parameter(sequence))
        vtgi_model_list(model, "  stray parameter");
    else if (command->code == GDC_FIGS)
        list_figure(model, sequence, value);
    else if (command->code == GDC_PRAM)
        vtgi_model_list(model, "  byte %u", sequence->code - GDC_PRAM + sequence->count);
    else
        vtgi_model_list(model, "  %s",
                        command->parameter_names ? command->parameter_names[sequence->count]
                                                 : "data");
}
