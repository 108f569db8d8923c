/* The calls of the resident package as the library makes them, which is the reference. */
#include <vintgfx/vintgfx.h>

static vtgx *g;

#define vgclear() vtgx_clear(g)
#define vgwidth() vtgx_get_info(g)->width
#define vgheight() vtgx_get_info(g)->height
#define vginks() vtgx_get_info(g)->colors
#define vghas(feature) (vtgx_support(g, feature) != VTGX_ABSENT)
#define vgshow(...) vtgx_show(g, __VA_ARGS__)
#define vgpage(...) vtgx_page(g, __VA_ARGS__)
#define vgzoom(...) vtgx_zoom(g, __VA_ARGS__)
#define vgpan(...) vtgx_pan(g, __VA_ARGS__)
#define vgcolor(...) vtgx_color(g, __VA_ARGS__)
#define vgpalette(...) vtgx_palette(g, __VA_ARGS__)
#define vgmode(...) vtgx_mode(g, __VA_ARGS__)
#define vgdash(...) vtgx_dash(g, __VA_ARGS__)
#define vghatch(...) vtgx_hatch(g, __VA_ARGS__)
#define vgpattern(...) vtgx_pattern(g, __VA_ARGS__)
#define vgsolid() vtgx_pattern(g, NULL)
#define vgwindow(...) vtgx_window(g, __VA_ARGS__)
#define vgview(...) vtgx_viewport(g, __VA_ARGS__)
#define vgnowindow() vtgx_reset_window(g)
#define vgclip(...) vtgx_clip(g, __VA_ARGS__)
#define vgnoclip() vtgx_reset_clip(g)
#define vgplot(...) vtgx_plot(g, __VA_ARGS__)
#define vgpixel(...) vtgx_get_pixel(g, __VA_ARGS__)
#define vgline(...) vtgx_line(g, __VA_ARGS__)
#define vgmove(...) vtgx_move_to(g, __VA_ARGS__)
#define vgdraw(...) vtgx_line_to(g, __VA_ARGS__)
#define vgpath(...) vtgx_polyline(g, __VA_ARGS__)
#define vgrect(...) vtgx_rect(g, __VA_ARGS__)
#define vgcircle(...) vtgx_circle(g, __VA_ARGS__)
#define vgarc(...) vtgx_arc(g, __VA_ARGS__)
#define vgoval(...) vtgx_ellipse(g, __VA_ARGS__)
#define vgbar(...) vtgx_fill_rect(g, __VA_ARGS__)
#define vgdisc(...) vtgx_fill_circle(g, __VA_ARGS__)
#define vgpie(...) vtgx_fill_pie(g, __VA_ARGS__)
#define vgarea(...) vtgx_fill_polygon(g, __VA_ARGS__)
#define vgflood(...) vtgx_flood(g, __VA_ARGS__)
#define vgsize(factor) vtgx_cell_font(g, 6 * (factor), 8 * (factor))
#define vgangle(...) vtgx_text_angle(g, __VA_ARGS__)
#define vgtext(...) vtgx_text(g, __VA_ARGS__)
#define vgget(...) vtgx_get_block(g, __VA_ARGS__)
#define vgput(...) vtgx_put_block(g, __VA_ARGS__)
#define vgbitmap(...) vtgx_put_bitmap(g, __VA_ARGS__)
#define vgcursor(...) vtgx_cursor(g, __VA_ARGS__)
#define vgnocursor() vtgx_hide_cursor(g)

static int vgerror(void)
{
    int status = vtgx_error(g);

    vtgx_clear_error(g);
    return status;
}
