/* A page of a handbook: paths with holes, colours by RGB, and the proportional font. */
#include "example.h"

#include <vintgfx/color.h>
#include <vintgfx/font.h>

enum {
    TEETH = 18,
    SPOKES = 5
};

/* The contours may come in any order, since the even-odd rule makes a hole of each inner one. */
static void add_gear(vtgx_path *path, double x, double y, double radius)
{
    const double pitch = 360.0 / TEETH, root = 0.86 * radius, rim = 0.7 * radius;
    const double hub = 0.3 * radius, axle = 0.14 * radius;

    for (int i = 0; i < TEETH; i++) {
        vtgx_path_arc(path, x, y, root, root, pitch * i, pitch * (i + 0.4));
        vtgx_path_arc(path, x, y, radius, radius, pitch * (i + 0.55), pitch * (i + 0.85));
    }
    vtgx_path_close(path);
    for (int i = 0; i < SPOKES; i++) {
        double from = 360.0 * i / SPOKES, to = from + 360.0 / SPOKES;

        vtgx_path_arc(path, x, y, rim, rim, from + 6, to - 6);
        vtgx_path_arc(path, x, y, hub, hub, to - 14, from + 14);
        vtgx_path_close(path);
    }
    vtgx_path_arc(path, x, y, axle, axle, 0, 360);
    vtgx_path_close(path);
}

/* A font's size counts pixels, so it is taken from the distance between two points. */
static void write_text(const vtgx_real *page, double x, double y, double size, const char *text)
{
    vtgx_point foot, head;

    vtgx_real_pixel(page, x, y, &foot);
    vtgx_real_pixel(page, x, y + size, &head);
    vtgx_proportional_font(page->g, 0, head.y > foot.y ? head.y - foot.y : 1);
    vtgx_real_text(page, x, y, text);
}

int main(int count, char **arguments)
{
    vtgx *g = open_example(count, arguments, "curves.png");
    vtgx_path *path = vtgx_path_new();
    vtgx_real page;

    vtgx_real_init(&page, g);
    vtgx_real_fit_window(&page, 0, 0, 4, 3);

    add_gear(path, 1.15, 1.3, 0.95);
    vtgx_color_rgb(g, 255, 170, 0);
    if (vtgx_get_info(g)->colors == 2)
        vtgx_hatch(g, VTGX_HATCH_RISING);
    vtgx_real_fill_path(&page, path, VTGX_FILL_EVEN_ODD);
    vtgx_real_stroke_path(&page, path);

    vtgx_path_clear(path);
    vtgx_path_rect(path, 0.03, 0.03, 3.97, 2.97, 0.15, 0.15);
    vtgx_path_move_to(path, 0.9, 2.48);
    vtgx_path_curve_to(path, 1.6, 2.62, 2.4, 2.34, 3.1, 2.48);
    vtgx_color_rgb(g, 68, 187, 255);
    vtgx_real_stroke_path(&page, path);
    vtgx_path_free(path);

    vtgx_color(g, WHITE);
    vtgx_text_align(g, VTGX_ALIGN_CENTER, VTGX_ALIGN_MIDDLE);
    write_text(&page, 2, 2.72, 0.3, "Spur gear – “Stirnrad”");
    vtgx_text_align(g, VTGX_ALIGN_LEFT, VTGX_ALIGN_MIDDLE);
    write_text(
        &page, 2.3, 1.3, 0.2,
        "z = 18,  α = 20°\n∅ 40 mm ± 20 µm\nω ≤ 3·10² s⁻¹\nη ≈ 98 %\n\nŁódź → Αθήνα\n€ 12.50");
    return close_example(g);
}
