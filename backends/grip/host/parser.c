/* Splits the stream into commands, data and text, whatever the sizes of its chunks. */
#include <string.h>

#include "grip/host/card.h"

const grip_command *const vtgi_grip_command_tables[GRIP_COMMAND_TABLES] = {
    vtgi_grip_console_commands, vtgi_grip_tek_commands,     vtgi_grip_color_commands,
    vtgi_grip_font_commands,    vtgi_grip_channel_commands, vtgi_grip_hardcopy_commands,
    vtgi_grip_system_commands};

void vtgi_grip_index_commands(grip_parser *parser)
{
    for (int table = 0; table < GRIP_COMMAND_TABLES; table++)
        for (const grip_command *command = vtgi_grip_command_tables[table]; command->name;
             command++)
            for (int prefix = 0; prefix < GRIP_PREFIXES; prefix++)
                if (command->scope & 1 << prefix)
                    parser->lookup[prefix][command->code] = command;
}

static int hex_value(uint8_t digit)
{
    if (digit >= '0' && digit <= '9')
        return digit - '0';
    return digit >= 'A' && digit <= 'F' ? digit - 'A' + 10 : -1;
}

static long hex_number(const uint8_t *digits, size_t count)
{
    long value = 0;

    for (size_t i = 0; i < count; i++) {
        if (hex_value(digits[i]) < 0)
            return -1;
        value = value * 16 + hex_value(digits[i]);
    }
    return value;
}

static size_t argument_size(char kind)
{
    if (kind == 'H')
        return 4;
    return kind == 'h' || kind == 'w' ? 2 : 1;
}

/* Negative if the bytes are no argument of this kind. */
static long decode(char kind, const uint8_t *bytes, const char *choices)
{
    long value = kind == 'k' ? hex_value(*bytes) : *bytes - '0';
    int length;

    switch (kind) {
    case 'x':
        return *bytes;
    case 'w':
        return bytes[0] | bytes[1] << 8;
    case 'b':
    case 'n':
        return *bytes & GRIP_HIGH_BIT ? -1 : *bytes - GRIP_BIAS;
    case 'd':
        return value < 16 ? value : -1;
    case 'h':
    case 'H':
        return hex_number(bytes, argument_size(kind));
    default:
        return value >= 0 && vtgi_grip_choice_name(choices, (unsigned)value, &length) ? value : -1;
    }
}

static bool decode_arguments(grip_card *card)
{
    const grip_command *command = card->parser.command;
    const uint8_t *bytes = card->parser.bytes;

    for (size_t i = 0; command->arguments[i]; i++) {
        long value = decode(command->arguments[i], bytes, command->choices);

        if (value < 0) {
            vtgi_model_warn(card->model, "%s: bad argument %02Xh", command->name, *bytes);
            return false;
        }
        card->arguments[i] = (unsigned)value;
        bytes += argument_size(command->arguments[i]);
    }
    return true;
}

static void run_command(grip_card *card)
{
    const grip_command *command = card->parser.command;

    card->parser.phase = PHASE_GROUND;
    card->code = command->code;
    if (!decode_arguments(card))
        return;
    vtgi_grip_list_command(card);
    if ((command->scope & NEEDS_COLOR) && card->colors == 2 && !card->warned_of_color) {
        card->warned_of_color = true;
        vtgi_model_warn(card->model, "%s needs a colour card: add the option `color`",
                        command->name);
    }
    if (((command->scope & NEEDS_5) && !card->is_5) ||
        ((command->scope & NEEDS_53) && !card->is_53))
        vtgi_model_warn(card->model, "%s needs firmware 5.53: use grip5", command->name);
    else if (command->run)
        command->run(card);
}

static void begin_command(grip_card *card, int prefix, uint8_t code)
{
    static const char *const kinds[] = {"control code", "control code", "command ESC",
                                        "command ESC", "command ESC ESC"};
    grip_parser *parser = &card->parser;
    const grip_command *command = code < 128 ? parser->lookup[prefix][code] : NULL;

    parser->phase = PHASE_GROUND;
    if (!command) {
        vtgi_model_warn(card->model, "unknown %s %02Xh in the %s emulation", kinds[prefix], code,
                        card->now.tek ? "Tektronix" : "TVI");
        return;
    }
    parser->command = command;
    parser->prefix = prefix;
    parser->have = 0;
    parser->wanted = 0;
    for (const char *kind = command->arguments; *kind; kind++)
        parser->wanted += argument_size(*kind);
    if (parser->wanted)
        parser->phase = PHASE_ARGUMENTS;
    else
        run_command(card);
}

static void take_data(grip_card *card, uint8_t byte)
{
    vtgi_grip_list_byte(card, RUN_DATA, byte);
    vtgi_grip_deliver(card, byte);
}

static void take_ground(grip_card *card, uint8_t byte)
{
    card->parser.start = card->parser.offset;
    if (byte & GRIP_HIGH_BIT) {
        take_data(card, byte ^ GRIP_HIGH_BIT);
    } else if (byte >= ' ') {
        (card->now.tek ? vtgi_grip_tek_byte : vtgi_grip_console_byte)(card, byte);
    } else if (!byte) {
        vtgi_grip_list_byte(card, RUN_PADDING, byte);
    } else {
        vtgi_grip_end_run(card);
        if (byte == GRIP_ESC)
            card->parser.phase = PHASE_ESCAPE;
        else
            begin_command(card, card->now.tek ? TEK_CONTROL : TVI_CONTROL, byte);
    }
}

static bool begins_with_space(const grip_parser *parser, uint8_t code)
{
    return parser->prefix == DOUBLE_ESCAPE && parser->command->code == code && parser->have == 1 &&
           parser->bytes[0] == ' ';
}

/* ESC ESC Y or y with a space is complete, so neither can begin a blink hue for index 0. */
static void stop_blinking(grip_card *card)
{
    card->parser.phase = PHASE_GROUND;
    vtgi_model_list(card->model, "ESC ESC %c  stop blinking", card->parser.command->code);
    memcpy(card->now.hues[1], card->now.hues[0], sizeof card->now.hues[0]);
}

/*
 * The manual gives ESC ESC w with a lone space as a reset, yet its example sets the hue of index 0
 * that way. It is read as a reset where no level follows. Returns whether this is one.
 */
static bool run_hue_reset(grip_card *card)
{
    if (!begins_with_space(&card->parser, 'w'))
        return false;
    card->parser.phase = PHASE_GROUND;
    vtgi_model_list(card->model, "ESC ESC w  default hues");
    vtgi_grip_reset_hues(card);
    return true;
}

static void take_argument(grip_card *card, uint8_t byte)
{
    grip_parser *parser = &card->parser;

    if (byte >> 4 != '0' >> 4 && run_hue_reset(card)) {
        take_ground(card, byte);
        return;
    }
    parser->bytes[parser->have++] = byte;
    if (parser->have == parser->wanted)
        run_command(card);
    else if (begins_with_space(parser, 'Y') || begins_with_space(parser, 'y'))
        stop_blinking(card);
}

static void take_hex_data(grip_card *card, uint8_t byte)
{
    grip_parser *parser = &card->parser;
    int value = hex_value(byte);

    parser->start = parser->offset - (parser->nibble >= 0);
    if (value >= 0 && parser->nibble >= 0) {
        take_data(card, (uint8_t)(parser->nibble << 4 | value));
        parser->nibble = -1;
    } else if (value >= 0) {
        parser->nibble = value;
    } else if (byte != ' ' || parser->nibble >= 0) {
        vtgi_grip_end_run(card);
        parser->phase = PHASE_GROUND;
        if (byte != GRIP_CR || parser->nibble >= 0)
            vtgi_model_warn(card->model, "%02Xh where a hexadecimal digit should be", byte);
        if (byte == GRIP_ESC)
            take_ground(card, byte);
    }
}

static void take(grip_card *card, uint8_t byte)
{
    grip_parser *parser = &card->parser;

    switch (parser->phase) {
    case PHASE_GROUND:
        take_ground(card, byte);
        break;
    case PHASE_ESCAPE:
        if (byte == GRIP_ESC)
            parser->phase = PHASE_DOUBLE_ESCAPE;
        else
            begin_command(card, card->now.tek ? TEK_ESCAPE : TVI_ESCAPE, byte);
        break;
    case PHASE_DOUBLE_ESCAPE:
        begin_command(card, DOUBLE_ESCAPE, byte);
        break;
    case PHASE_ARGUMENTS:
        take_argument(card, byte);
        break;
    case PHASE_HEX_DATA:
        take_hex_data(card, byte);
        break;
    case PHASE_COUNTED_DATA:
        parser->start = parser->offset;
        take_data(card, byte);
        if (!--parser->data_left)
            parser->phase = PHASE_GROUND;
        break;
    }
}

void vtgi_grip_feed(void *state, const uint8_t *bytes, size_t count, uint64_t offset)
{
    grip_card *card = state;

    if (card->odd_baud)
        vtgi_model_warn(card->model,
                        "the card has no rate of %ld baud: jumper J3a sets 9600, 4800 or 1200; "
                        "with a clock on J6, add the option `clock=external`",
                        card->odd_baud);
    card->odd_baud = 0;
    for (size_t i = 0; i < count; i++) {
        uint8_t byte = bytes[i];

        card->parser.offset = offset + i;
        if (card->seven_bits && (byte & GRIP_HIGH_BIT)) {
            vtgi_model_at(card->model, offset + i);
            vtgi_model_warn(card->model, "%02Xh loses bit 7 on a line of seven bits", byte);
            byte ^= GRIP_HIGH_BIT;
        }
        take(card, byte);
    }
}

void vtgi_grip_finish(void *state)
{
    grip_card *card = state;
    grip_parser *parser = &card->parser;

    vtgi_grip_end_run(card);
    if (parser->phase == PHASE_ARGUMENTS && run_hue_reset(card))
        return;
    if (parser->phase == PHASE_COUNTED_DATA)
        vtgi_model_warn(card->model, "the stream ends %u bytes short of a transfer's count",
                        parser->data_left);
    else if (parser->phase != PHASE_GROUND)
        vtgi_model_warn(card->model, "the stream ends inside a command");
    else if (card->now.plotter.parts || card->now.plotter.corners_wanted)
        vtgi_model_warn(card->model, "the stream ends inside an address");
}
