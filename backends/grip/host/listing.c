/* The lines of `vintgfx dump`: a command's code, its name and its decoded arguments. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "grip/host/card.h"

enum {
    RUN_WIDTH = 47 /* sixteen bytes of data */
};

const char *vtgi_grip_choice_name(const char *choices, unsigned choice, int *length)
{
    for (; choice; choice--) {
        choices = strchr(choices, '|');
        if (!choices)
            return NULL;
        choices++;
    }
    *length = (int)strcspn(choices, "|");
    return choices;
}

static void describe_argument(const grip_card *card, size_t index, char *text, size_t size)
{
    const grip_command *command = card->parser.command;
    char kind = command->arguments[index];
    unsigned value = card->arguments[index];
    const char *before = index ? ", " : ": ";
    int length = 0;

    if (kind == 'c' || kind == 'k') {
        const char *name = vtgi_grip_choice_name(command->choices, value, &length);

        snprintf(text, size, "%s%.*s", before, length, name ? name : "");
    } else if (kind == 'b') {
        snprintf(text, size, "%s%02X", index ? ":" : before, value);
    } else if (kind == 'n' || kind == 'd') {
        snprintf(text, size, "%s%u", before, value);
    } else {
        snprintf(text, size, "%s%0*Xh", before, kind == 'w' || kind == 'H' ? 4 : 2, value);
    }
}

void vtgi_grip_list_command(grip_card *card)
{
    static const char *const prefixes[] = {"", "", "ESC ", "ESC ", "ESC ESC "};
    const grip_command *command = card->parser.command;
    char code[16], arguments[96] = "";
    bool control = command->code < ' ';

    if (!vtgi_model_is_listing(card->model))
        return;
    snprintf(code, sizeof code, "%s%s%c", prefixes[card->parser.prefix], control ? "^" : "",
             control ? command->code + '@' : command->code);
    for (size_t i = 0; command->arguments[i]; i++) {
        size_t length = strlen(arguments);

        describe_argument(card, i, arguments + length, sizeof arguments - length);
    }
    vtgi_model_list(card->model, "%-10s %s%s", code, command->name, arguments);
}

static void list_run(grip_card *card)
{
    const char *text = card->parser.run.text;
    int length = 0;

    if (card->parser.run.kind == RUN_DATA) {
        const char *target =
            vtgi_grip_choice_name(vtgi_grip_target_names, card->now.channels.target, &length);

        vtgi_model_list(card->model, "%-10s to %.*s:%s", "data", length, target, text);
    } else if (card->parser.run.kind == RUN_PADDING) {
        vtgi_model_list(card->model, "%-10s %" PRIu64 " NUL", "padding", card->parser.run.count);
    } else {
        vtgi_model_list(card->model, "%-10s \"%s\"",
                        card->parser.run.kind == RUN_TEXT ? "text" : "steps", text);
    }
}

void vtgi_grip_end_run(grip_card *card)
{
    grip_parser *parser = &card->parser;

    if (parser->run.count) {
        vtgi_model_at(card->model, parser->run.start);
        list_run(card);
        parser->run.count = 0;
        parser->run.length = 0;
    }
    vtgi_model_at(card->model, parser->start);
}

void vtgi_grip_list_byte(grip_card *card, grip_run_kind kind, uint8_t byte)
{
    grip_parser *parser = &card->parser;

    if (!vtgi_model_is_listing(card->model))
        return;
    if (parser->run.kind != kind || parser->run.length >= RUN_WIDTH)
        vtgi_grip_end_run(card);
    if (!parser->run.count++)
        parser->run.start = parser->start;
    parser->run.kind = kind;

    char *end = parser->run.text + parser->run.length;
    size_t room = sizeof parser->run.text - parser->run.length;

    if (kind == RUN_DATA)
        parser->run.length += (size_t)snprintf(end, room, " %02X", byte);
    else if (byte == GRIP_PATTERN_CHARACTER)
        parser->run.length += (size_t)snprintf(end, room, "\\x7F");
    else if (kind != RUN_PADDING)
        parser->run.length +=
            (size_t)snprintf(end, room, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
}
