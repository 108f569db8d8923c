/*
 * What the opcodes know of their device in a CP/M driver: one workstation at a fixed address, on a
 * board whose measures are constants.
 */
#ifndef VTGI_GSX_ONLY_H
#define VTGI_GSX_ONLY_H

#include "bare/bare.h"

#define GSX_WIDTH(gsx) BOARD_WIDTH
#define GSX_HEIGHT(gsx) BOARD_HEIGHT
#define GSX_DOT(gsx) 1
#define GSX_COLOR_COUNT(gsx) BOARD_COLORS
#define GSX_PALETTE_CHOICES(gsx) BOARD_COLORS
#define GSX_PIXEL_MICROMETRES(gsx) ((int)(GSX_SCREEN_MILLIMETRES * 1000L / BOARD_WIDTH))
#define GSX_LEVEL(gsx, pixels) (BOARD_TALL_PIXELS ? (pixels) << 1 : (pixels))
#define GSX_FONT_COUNT(gsx) 1
#define GSX_ROWS(gsx) BOARD_ROWS
#define GSX_COLUMNS(gsx) BOARD_COLUMNS
#define GSX_CAN(gsx, feature) BOARD_CAN_##feature
#define BOARD_CAN_ERASE 1
#define BOARD_CAN_INVERT 1
#define BOARD_CAN_PALETTE BOARD_HAS_PALETTE
#define BOARD_CAN_LOCATOR (!BARE_LEAST)
#define GSX_HAS_KEYS(gsx) 1
#define GSX_LOOK_MILLISECONDS 3
/* A program that requests input means to wait for its user. */
#define GSX_GIVES_UP(gsx, looks_left) 0
#define GSX_PEN_FLASHES(gsx) BOARD_PEN_FLASHES
#define GSX_MENU_COLOR(gsx) 1
#define GSX_KEPT_COLORS (BARE_LEAST ? 0 : BOARD_HAS_PALETTE ? 16 : 2)
#define GSX_FILL_STYLES (BARE_LEAST ? 0 : 6)
#define GSX_LOSES_PIXELS (!BOARD_HEIGHT_IS_POWER_OF_2)
#define GSX_FILLS_AREAS (!BARE_LEAST)
/* GDOS keeps every point on the screen. */
#define GSX_ADD(a, b) ((int)((unsigned)(a) + (unsigned)(b)))
/* Nobody knows how large the program's arrays are. */
#define vtgi_gsx_fitting(gsx, count) limit(count, INT16_MAX)

#define vtgi_gsx_limit limit
#define vtgi_gsx_draw_cross(gsx, at) place_cross(at)
#if BOARD_HAS_PALETTE
#define vtgi_gsx_get_palette(gsx, ...) board_get_palette(__VA_ARGS__)
#else
#define vtgi_gsx_get_palette(gsx, ...) vtgi_gsx_get_palette(__VA_ARGS__)
#endif
#define vtgi_gsx_set_palette(gsx, ...) board_set_palette(__VA_ARGS__)

/* The members of the library's vtgx_gsx that the opcodes use. It begins as the parameter block. */
typedef struct only_workstation {
    int16_t *contrl;
    const int16_t *intin, *ptsin;
    int16_t *intout, *ptsout;
    struct {
        uint8_t reverse, has_text;
        uint8_t sampled[4];
        vtgx_point cell, locator;
        uint8_t attributes[VTGX_GSX_WRITING_MODE - VTGX_GSX_TEXT_HEIGHT + 1];
#if GSX_KEPT_COLORS
        int16_t colors[GSX_KEPT_COLORS][4];
#endif
    } state;
    struct {
        int size;
        uint8_t turns;
    } text;
    vtgx_point points[2];
} only_workstation;
#define vtgx_gsx only_workstation

/* An array, so that `gsx->member` is a fixed address. */
extern vtgx_gsx gsx[1];

/* head.s: BDOS function 6. Writes a character, or with CONSOLE_READ returns a waiting key or 0. */
uint8_t console(uint8_t character);
#define CONSOLE_READ 0xFF

typedef void (*vtgi_gsx_handler)(void);
#define GSX_HANDLE(handler, gsx) (handler)()

/*
 * As in the core, these macros take `gsx` out of a function's definition and calls, which leaves
 * the registers to the other arguments. A handler must be listed; others only grow if they are not.
 */
/* clang-format off */
#define vtgi_gsx_run(gsx) vtgi_gsx_run()
#define vtgi_gsx_put_word(gsx, ...) vtgi_gsx_put_word(__VA_ARGS__)
#define vtgi_gsx_put_point(gsx, ...) vtgi_gsx_put_point(__VA_ARGS__)
#define vtgi_gsx_choose(gsx, ...) vtgi_gsx_choose(__VA_ARGS__)
#define vtgi_gsx_nearest_color(gsx, ...) vtgi_gsx_nearest_color(__VA_ARGS__)
#define vtgi_gsx_set_text_height(gsx) vtgi_gsx_set_text_height()
#define vtgi_gsx_set_marker_height(gsx) vtgi_gsx_set_marker_height()
#define vtgi_gsx_set_text_angle(gsx) vtgi_gsx_set_text_angle()
#define vtgi_gsx_use_color(gsx, ...) vtgi_gsx_use_color(__VA_ARGS__)
#define vtgi_gsx_use_line(gsx) vtgi_gsx_use_line()
#define vtgi_gsx_use_fill(gsx) vtgi_gsx_use_fill()
#define vtgi_gsx_palette_index(gsx, ...) vtgi_gsx_palette_index(__VA_ARGS__)
#define vtgi_gsx_set_color(gsx) vtgi_gsx_set_color()
#define vtgi_gsx_inquire_color(gsx) vtgi_gsx_inquire_color()
#define vtgi_gsx_reset(gsx, ...) vtgi_gsx_reset(__VA_ARGS__)
#define vtgi_gsx_open(gsx) vtgi_gsx_open()
#define vtgi_gsx_escape(gsx) vtgi_gsx_escape()
#define vtgi_gsx_echo(gsx, ...) vtgi_gsx_echo(__VA_ARGS__)
#define vtgi_gsx_locator(gsx) vtgi_gsx_locator()
#define vtgi_gsx_string(gsx) vtgi_gsx_string()
#define vtgi_gsx_input_mode(gsx) vtgi_gsx_input_mode()
#define vtgi_gsx_next_key(gsx, ...) vtgi_gsx_next_key(__VA_ARGS__)
#define vtgi_gsx_clear(gsx) vtgi_gsx_clear()
#define vtgi_gsx_flush(gsx) vtgi_gsx_flush()
#define vtgi_gsx_set_ink(gsx, ...) vtgi_gsx_set_ink(__VA_ARGS__)
#define vtgi_gsx_set_dash(gsx, ...) vtgi_gsx_set_dash(__VA_ARGS__)
#define vtgi_gsx_set_pattern(gsx, ...) vtgi_gsx_set_pattern(__VA_ARGS__)
#define vtgi_gsx_draw_polyline(gsx) vtgi_gsx_draw_polyline()
#define vtgi_gsx_draw_markers(gsx) vtgi_gsx_draw_markers()
#define vtgi_gsx_draw_area(gsx, ...) vtgi_gsx_draw_area(__VA_ARGS__)
#define vtgi_gsx_draw_box(gsx, ...) vtgi_gsx_draw_box(__VA_ARGS__)
#define vtgi_gsx_draw_text(gsx, ...) vtgi_gsx_draw_text(__VA_ARGS__)
#define vtgi_gsx_read_key(gsx, ...) vtgi_gsx_read_key(__VA_ARGS__)
#define vtgi_gsx_read_pen(gsx) vtgi_gsx_read_pen()
#define vtgi_gsx_screen_move(gsx) vtgi_gsx_screen_move()
#define vtgi_gsx_screen_reverse(gsx) vtgi_gsx_screen_reverse()
#define vtgi_gsx_screen_write(gsx, ...) vtgi_gsx_screen_write(__VA_ARGS__)
#define vtgi_gsx_screen_erase(gsx, ...) vtgi_gsx_screen_erase(__VA_ARGS__)
#define vtgi_gsx_screen_clear(gsx) vtgi_gsx_screen_clear()
#define clear(gsx) clear()
#define polyline(gsx) polyline()
#define polymarker(gsx) polymarker()
#define graphic_text(gsx) graphic_text()
#define filled_area(gsx) filled_area()
#define outline_cells(gsx) outline_cells()
#define bar(gsx) bar()
#define set_attribute(gsx) set_attribute()
#define keep_thin_lines(gsx) keep_thin_lines()
#define read_no_cells(gsx) read_no_cells()
#define ignore(gsx) ignore()
#define choose_mode(gsx, ...) choose_mode(__VA_ARGS__)
#define use_pattern(gsx) use_pattern()
#define best_fit(gsx, ...) best_fit(__VA_ARGS__)
#define dots_wanted(gsx) dots_wanted()
#define level_asked(gsx, ...) level_asked(__VA_ARGS__)
#define byte_asked(gsx, ...) byte_asked(__VA_ARGS__)
#define put_level(gsx, ...) put_level(__VA_ARGS__)
#define put_bytes(gsx, ...) put_bytes(__VA_ARGS__)
#define describe_device(gsx) describe_device()
#define keep_in_margins(gsx, ...) keep_in_margins(__VA_ARGS__)
#define move_to(gsx, ...) move_to(__VA_ARGS__)
#define move_by(gsx, ...) move_by(__VA_ARGS__)
#define write_codes(gsx, ...) write_codes(__VA_ARGS__)
#define change_screens(gsx) change_screens()
#define erase_below(gsx) erase_below()
#define set_reverse(gsx, ...) set_reverse(__VA_ARGS__)
#define find_cursor(gsx) find_cursor()
#define paint_cells(gsx, ...) paint_cells(__VA_ARGS__)
#define take_key(gsx, ...) take_key(__VA_ARGS__)
#define move_locator(gsx, ...) move_locator(__VA_ARGS__)
#define steer(gsx, ...) steer(__VA_ARGS__)
#define look(gsx, ...) look(__VA_ARGS__)
#define keeps_pen(gsx) keeps_pen()
#define await_key(gsx) await_key()
#define request_position(gsx) request_position()
/* clang-format on */

#endif
