/* Every command that the model knows has a typed call, which the model takes without complaint. */
#include <stdio.h>

#include "fixture.h"

static void use_the_console(vtgx *g)
{
    int row, column;

    for (int action = 0; action <= VTGX_GRIP_CLEAR_AND_HOME; action++)
        vtgx_grip_console(g, (vtgx_grip_action)action);
    for (int on = 0; on < 2; on++) {
        vtgx_grip_inverse(g, on);
        vtgx_grip_display(g, on);
        vtgx_grip_line_graphics(g, on);
        vtgx_grip_foreground(g, 3, on);
        vtgx_grip_background(g, 3, on);
        vtgx_grip_hue(g, on, 1, 2, 3);
        vtgx_grip_blink(g, on, 1, 2, 3);
    }
    for (int i = 0; i < 4; i++) {
        vtgx_grip_scroll(g, (vtgx_grip_direction)i);
        vtgx_grip_emulation(g, (vtgx_grip_emulation_kind)i);
    }
    vtgx_grip_cursor_style(g, VTGX_GRIP_STEADY_LINE);
    vtgx_grip_set_cursor(g, 1, 1);
    vtgx_grip_get_cursor(g, &row, &column);
    vtgx_grip_line_spacing(g, 9, VTGX_GRIP_STEADY_SCROLL);
    vtgx_grip_text_format(g, 20, 40);
    vtgx_grip_status_lines(g, VTGX_GRIP_USER_STATUS);
    vtgx_grip_attributes(g, VTGX_GRIP_WIDE);
    vtgx_grip_charset(g, VTGX_GRIP_LOAD_GREEK_SMALL);
    vtgx_grip_plane(g, 1, 1);
}

static void use_the_plotter(vtgx *g)
{
    for (int kind = VTGX_GRIP_BLOCKS; kind >= 0; kind--)
        vtgx_grip_plot_mode(g, (vtgx_grip_plot_kind)kind);
    for (int i = 0; i < 4; i++) {
        vtgx_grip_move_label(g, (vtgx_grip_direction)i);
        vtgx_grip_write_mode(g, (vtgx_write_mode)i);
    }
    for (int kind = 0; kind <= VTGX_GRIP_PATTERN; kind++)
        vtgx_grip_line_type(g, (vtgx_grip_line_kind)kind);
    vtgx_grip_spray(g, 3);
    vtgx_grip_triangle(g, (vtgx_point[]){{0, 0}, {9, 9}, {0, 9}});
    vtgx_grip_fill_area(g, 50, 50);
    vtgx_grip_origin(g, 480);
    vtgx_clear(g);
}

static void use_the_channels(vtgx *g)
{
    uint8_t byte = 1;

    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_BUS);
    vtgx_grip_source(g, VTGX_GRIP_CHANNEL_STATUS);
    for (int form = 0; form <= VTGX_GRIP_FAST; form++) {
        vtgx_grip_send(g, (vtgx_grip_form)form, &byte, 1);
        if (form <= VTGX_GRIP_BINARY_SINGLY)
            vtgx_grip_receive(g, (vtgx_grip_form)form, &byte, 1);
        if (form <= VTGX_GRIP_BINARY) {
            vtgx_grip_video_address(g, (vtgx_grip_form)form, 0);
            vtgx_grip_port(g, (vtgx_grip_form)form, 1, 2);
        }
    }
    vtgx_grip_character_address(g, 0);
    vtgx_grip_patch_address(g, 0x4675);
    vtgx_grip_start_program(g, 0);
    vtgx_grip_call_program(g, 0);
    vtgx_grip_printer(g, VTGX_GRIP_STAR_10X);
    vtgx_grip_hardcopy(g);
    vtgx_grip_clear_spooler(g);
}

static void use_the_rest(vtgx *g)
{
    vtgx_point at;
    int time[3];

    for (int line = 0; line <= VTGX_GRIP_KEYBOARD_LINE; line++)
        vtgx_grip_baud(g, (vtgx_grip_line)line, 0);
    vtgx_grip_serial(g, 7, 4, VTGX_GRIP_EVEN_PARITY, 1);
    vtgx_grip_keyboard(g, VTGX_GRIP_IBM_KEYBOARD, 1, VTGX_GRIP_KEYS_7_BITS);
    vtgx_grip_monitor(g, 1, 2, 3, 0);
    vtgx_grip_set_clock(g, 0, 59, 59);
    vtgx_grip_get_clock(g, &time[0], &time[1], &time[2]);
    vtgx_grip_light_pen(g, &at);
    vtgx_grip_memory(g, VTGX_GRIP_SPOOLER_DARK);
    vtgx_grip_test_picture(g);
    vtgx_grip_reset(g);
}

/* The manual has two codes for a form feed; the model takes four, not knowing the second. */
static bool is_guess(const grip_command *command)
{
    return command->scope == ESC_TVI && strchr("*:;", command->code);
}

static void every_command_has_a_call(void **state)
{
    static const char *const prefixes[] = {"", "", "ESC ", "ESC ", "ESC ESC "};
    vtgx *g = open_grip("grip5:color");
    const grip_parser *parser = &card_of(g)->parser;
    transcript listing = {""};
    char line[100], code[16];

    (void)state;
    vtgx_model_on_listing(vtgx_get_model(g), add_line, &listing);
    use_the_console(g);
    use_the_plotter(g);
    use_the_channels(g);
    use_the_rest(g);
    vtgx_get_screen(g);
    for (int i = 0; i < GRIP_PREFIXES * 128; i++) {
        const grip_command *command = parser->lookup[i / 128][i % 128];

        if (!command || is_guess(command))
            continue;
        snprintf(code, sizeof code, "%s%s%c", prefixes[i / 128], command->code < ' ' ? "^" : "",
                 command->code < ' ' ? command->code + '@' : command->code);
        snprintf(line, sizeof line, "%-10s %s", code, command->name);
        if (!strstr(listing.text, line))
            fail_msg("no call has sent %s", line);
    }
    close_grip(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_command_has_a_call),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
