/* A picture with every kind of call that 1.0.0 has on all its devices. */
static void draw_scene(vtgx *g)
{
    static const vtgx_point corners[] = {{40, 40}, {160, 60}, {90, 150}};

    vtgx_fit_window(g, 0, 0, 400, 300);
    vtgx_rect(g, 0, 0, 400, 300);
    vtgx_color(g, 2);
    vtgx_fill_polygon(g, corners, 3);
    vtgx_color(g, 3);
    vtgx_circle(g, 290, 100, 70);
    vtgx_arc(g, 290, 100, 50, VTGX_DEGREES(30), VTGX_DEGREES(200));
    vtgx_hatch(g, VTGX_HATCH_GRID);
    vtgx_fill_rect(g, 270, 70, 310, 110);
    vtgx_color(g, 1);
    vtgx_marker(g, 200, 30, VTGX_MARKER_STAR, 9);
    vtgx_dash(g, VTGX_DASH_SHORT);
    vtgx_line(g, 20, 190, 380, 190);
    vtgx_dash(g, VTGX_DASH_SOLID);
    vtgx_text(g, 20, 210, "vintgfx");
    vtgx_stroke_font(g, 0, 40);
    vtgx_text(g, 200, 230, "1.0.0");
}
