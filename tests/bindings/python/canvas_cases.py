"""The Pythonic layer."""

import io
import math
import os
import re
import runpy
import tempfile
import unittest
from pathlib import Path

import numpy
import PIL.Image

import vintgfx
from vintgfx import Feature, Mode, raw

SOURCE = Path(os.environ["VINTGFX_SOURCE"])


def lit(image):
    return len(image.pixels) - image.pixels.count(0)


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)


class Drawing(InFolder):
    def test_every_drawing_call_has_a_method(self):
        headers = ("vintgfx", "state", "color", "font", "real", "path", "axes", "pages")
        text = "".join((SOURCE / f"include/vintgfx/{name}.h").read_text() for name in headers)
        names = set(re.findall(r"^\w.*?vtgx_(?:real_)?(\w+)\((?:const )?vtgx(?:_real)? \*", text,
                               re.M))
        otherwise = {"scratch", "error", "clear_error", "error_message", "get_info", "support",
                     "save_state", "restore_state", "color_rgb", "init", "log", "pixel"}
        self.assertGreater(len(names), 80)
        self.assertEqual(names - otherwise - set(dir(vintgfx.Canvas)), set())
        names = set(re.findall(r"^\w.*?vtgx_path_(\w+)\(vtgx_path", text, re.M))
        self.assertEqual(names - set(dir(vintgfx.Path)), {"free"})

    def test_every_named_value_has_its_enum_member(self):
        for kind in (vintgfx.Align, vintgfx.Dash, Feature, vintgfx.Hatch, vintgfx.Marker, Mode):
            prefix = f"VTGX_{kind.__name__.upper()}_"
            constants = {name[len(prefix):]: value for name, value in vars(raw).items()
                         if name.startswith(prefix)}
            self.assertEqual(dict(kind.__members__), constants)

    def test_pillow_reads_what_was_drawn(self):
        with vintgfx.open("png", Path("é.png"), size=(40, 30), colors=8) as g:
            g.palette(3, 17, 34, 51)
            g.color(3)
            g.fill_rect(0, 0, 9.4, 4.6)
            self.assertEqual((g.get_pixel(9, 5), g.get_pixel(10, 5), g.get_pixel(-1, 0)),
                             (3, 0, None))
            screen = g.screen()
        with PIL.Image.open("é.png") as image:
            self.assertEqual(image.convert("RGB").getpixel((9, 24)), (17, 34, 51))
            self.assertTrue((numpy.asarray(image.convert("RGB")) == numpy.asarray(screen)).all())
        self.assertEqual(lit(screen), 60)

    def test_angles_are_degrees_and_points_come_from_arrays(self):
        with vintgfx.open(size=(41, 41)) as g:
            g.fill_pie(20, 20, 20, 0, 90)
            g.polyline(numpy.array([[0.0, 0.2], [5.0, 0.0]]))
            self.assertEqual([g.get_pixel(*p) for p in ((21, 35), (19, 35), (5, 0))], [1, 0, 1])
            self.assertEqual(g.text_extent("a\0ä"), (18, 8))

    def test_a_stream_renders_as_its_preview_on_every_board(self):
        for device in vintgfx.devices().keys() - {"png", "svg"}:
            with self.subTest(device), vintgfx.open(device) as g:
                g.line(0, 0, g.info.width - 1, g.info.height - 1)
                preview = g.screen()
                g.close()
                self.assertGreater(lit(preview), 0)
                self.assertEqual(vintgfx.render(g.output, device).pixels, preview.pixels)

    def test_file_objects_and_dropped_canvases_are_written(self):
        stream = io.BytesIO()
        with vintgfx.open("tek4010", stream) as g:
            g.line(0, 0, 500, 200)
        vintgfx.open("tek4010", "dropped").line(0, 0, 500, 200)
        self.assertIn(b"&h/T", stream.getvalue())
        self.assertEqual(Path("dropped").read_bytes(), stream.getvalue())

    def test_the_crosshair_gives_an_event(self):
        with vintgfx.open("tek4010") as g:
            raw.vtgx_model_point_at(raw.vtgx_get_model(g.handle), 100, 200, ord("k"))
            self.assertEqual(g.locate(1), (100, 200, "k"))

    def test_the_example_and_the_manual_run(self):
        runpy.run_path(str(SOURCE / "examples/python/rose.py"))["main"]("grip4", "rose.grip")
        self.assertGreater(lit(vintgfx.render(Path("rose.grip").read_bytes(), "grip4")), 9000)
        blocks = re.findall(r"```python\n(.*?)```", (SOURCE / "docs/python.md").read_text(), re.S)
        self.assertGreater(len(blocks), 2)
        for block in blocks:
            exec(block, {})


class RealNumbers(InFolder):
    def test_a_sine_is_no_staircase(self):
        with vintgfx.open(size=(629, 241)) as g:
            g.window(0, -1.2, 6.28, 1.2)
            g.polyline((x / 10, math.sin(x / 10)) for x in range(63))
            screen = g.screen()
            self.assertEqual(g.get_pixel(1, math.sin(1)), 1)
            numpy.testing.assert_allclose(g.from_device(100, 20), (1, -1))
            numpy.testing.assert_allclose(g.text_extent("abc"), (0.18, 0.08))
        for x in range(0, 621, 10):
            self.assertEqual(screen.pixel(x, round(120 + 100 * math.sin(x / 100))), 1)

    def test_huge_values_are_clipped_and_a_nan_breaks_a_line(self):
        with vintgfx.open(size=(40, 30)) as g:
            g.polyline([(-10 ** 400, 5), (9, 5), (math.nan, 5), (30, 5), (math.inf, 5)])
            self.assertEqual(lit(g.screen()), 20)

    def test_a_window_of_whole_numbers_draws_and_answers_as_the_c_calls_do(self):
        with vintgfx.open("crt3") as g, vintgfx.open("crt3") as c:
            g.fit_window(0, 0, 400, 300)
            g.stroke_font(0, 33)
            g.text(7, 9, "Ag")
            g.line_to(123, 45)
            g.circle(200, 150, 77)
            g.flood(200, 150)
            raw.vtgx_line(g.handle, 0, 300, 400, 0)
            raw.vtgx_fit_window(c.handle, 0, 0, 400, 300)
            raw.vtgx_stroke_font(c.handle, 0, 33)
            raw.vtgx_text(c.handle, 7, 9, b"Ag")
            raw.vtgx_line_to(c.handle, 123, 45)
            raw.vtgx_circle(c.handle, 200, 150, 77)
            raw.vtgx_flood(c.handle, 200, 150)
            raw.vtgx_line(c.handle, 0, 300, 400, 0)
            self.assertEqual(g.screen(), c.screen())
            self.assertEqual(repr((g.get_pen(), g.from_device(0, 0))), "((123, 45), (0, -48))")

    def test_methods_and_c_calls_share_window_and_pen(self):
        with vintgfx.open("crt3") as g, vintgfx.open("crt3") as c:
            raw.vtgx_fit_window(g.handle, 0, 0, 400, 300)
            g.move_to(10, 20)
            raw.vtgx_line_to(g.handle, 100, 200)
            g.line_by(50, -60)
            raw.vtgx_line_by(g.handle, 30, 30)
            raw.vtgx_viewport(g.handle, 0, 0, 99, 99)
            g.circle(200, 150, 77)
            raw.vtgx_reset_window(g.handle)
            g.line(0, 250, 500, 240)
            c.fit_window(0, 0, 400, 300)
            c.polyline([(10, 20), (100, 200), (150, 140), (180, 170)])
            c.viewport(0, 0, 99, 99)
            c.circle(200, 150, 77)
            c.reset_window()
            c.line(0, 250, 500, 240)
            self.assertEqual(g.screen(), c.screen())
            self.assertEqual(g.get_pen(), (180, 170))

    def test_paths_have_holes_and_colours_have_names(self):
        with vintgfx.open(size=(41, 41)) as g:
            g.color("red")
            g.fill_path(vintgfx.Path().rect(0, 0, 40, 40, 9).arc(20, 20, 9, 9),
                        vintgfx.FillRule.EVEN_ODD)
            self.assertEqual([g.get_pixel(x, x) for x in (0, 5, 20)], [0, 2, 0])
            g.color((1, 2, 200))
            self.assertEqual(g.get_palette(g.get_color()), (1, 2, 200))

    def test_a_plot_can_be_drawn_into(self):
        with vintgfx.open() as g:
            g.draw_axes(vintgfx.Axes("Ω", log_y=True).line([0, 2], numpy.array([1, 100])), True)
            self.assertGreater(g.get_pixel(0, 1), 1)
            self.assertAlmostEqual(g.to_device(1, 10)[1], sum(g.get_viewport()[1::2]) / 2, delta=1)
        with self.assertRaisesRegex(ValueError, "2 x values but 1 y"):
            vintgfx.Axes().line([1, 2], [1])

    def test_a_saved_state_comes_back(self):
        with vintgfx.open() as g:
            g.window(0, 0, 1.0, 1.0)
            with g.saved_state():
                g.reset_window()
                g.proportional_font(0, 30)
                g.gray(128)
                self.assertEqual(g.get_font()[:3], (vintgfx.Font.PROPORTIONAL, 15, 30))
            self.assertEqual((g.get_font().font, g.get_pattern(), g.to_device(1, 1)),
                             (vintgfx.Font.CELL, None, (767, 559)))


class Outputs(InFolder):
    def test_a_function_gets_the_bytes_at_each_flush(self):
        pieces = []
        with vintgfx.open("tek4010", pieces.append) as g:
            g.line(0, 0, 500, 200)
            g.flush()
            self.assertIn(b"&h/T", b"".join(pieces))
            self.assertEqual(g.destination, vintgfx.Destination.STREAM)
        with self.assertRaises(ZeroDivisionError), vintgfx.open("tek4010", lambda _: 1 / 0) as g:
            g.plot(0, 0)

    def test_pages_are_handed_over_and_animated(self):
        pages = []
        with vintgfx.open("crt3") as g:
            g.on_page(pages.append)
            g.animate("film.png", 0.5)
            for length in (9, 19, 29):
                g.clear()
                g.line(0, 0, length, 0)
        self.assertEqual(list(map(lit, pages)), [10, 20, 30])
        with PIL.Image.open("film.png") as film:
            self.assertEqual((film.n_frames, film.info["duration"]), (3, 500))

    def test_a_finished_file_waits_for_closing(self):
        with vintgfx.open("png", "held.png") as g:
            g.finish()
            self.assertFalse(Path("held.png").exists())
        self.assertTrue(Path("held.png").exists())


class Pictures(InFolder):
    def test_images_come_in_every_form(self):
        grey = numpy.zeros((2, 4), numpy.uint8)
        grey[0, :2] = 255
        pillow = PIL.Image.fromarray(grey)
        pillow.save("in.png")
        own = vintgfx.Image(4, 2, bytes([1, 1, 0, 0, 0, 0, 0, 0]), ((0, 0, 0), (255, 255, 255)))
        for source in (grey, numpy.dstack([grey] * 3), pillow, "in.png", own, own.to_png()):
            with self.subTest(type(source)), vintgfx.open(size=(4, 2), colors=2) as g:
                g.draw_image(source)
                self.assertEqual(g.screen().to_rgb(), own.to_rgb())

    def test_images_take_options(self):
        clear = numpy.zeros((2, 2, 4), numpy.uint8)
        with vintgfx.open(size=(4, 2)) as g:
            g.draw_image(clear, background="lime", fill=True, keep_palette=True)
            self.assertEqual(g.screen().to_rgb(), b"\0\xff\0" * 8)
        with vintgfx.open(size=(4, 1), colors=2) as g:
            g.draw_image(numpy.array([[0, 40, 60, 255]], numpy.uint8), invert=False,
                         dither=vintgfx.Dither.NONE, threshold=50)
            self.assertEqual(g.screen().to_rgb()[::3], b"\0\0\xff\xff")

    def test_svg_is_drawn_and_what_it_lacks_is_a_warning(self):
        svg = b"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1">
                  <rect width="1" height="1" fill="red"/><foreignObject/></svg>"""
        with vintgfx.open(size=(40, 20)) as g:
            with self.assertWarnsRegex(vintgfx.StreamWarning, "foreignObject"):
                g.draw_svg(svg, background="black")
            self.assertEqual([g.get_palette(g.get_pixel(x, 9)) for x in (9, 30)],
                             [(255, 0, 0), (0, 0, 0)])
            with self.assertRaisesRegex(vintgfx.FormatError, "line 2"):
                g.draw_image(svg[:-9])

    def test_blocks_come_back(self):
        with vintgfx.open() as g:
            g.put_block(3, 4, 2, 2, b"\1\2\3\4")
            self.assertEqual(g.get_block(3, 4, 2, 2), b"\1\2\3\4")
            self.assertEqual(g.screen().pixel(3, 4), 3)

    def test_tektronix_and_basic_draw(self):
        with vintgfx.open(size=(1024, 780)) as g:
            g.draw_tek(b"\x1d ` @ `/T")
            self.assertEqual(lit(g.screen()), 501)
            self.assertEqual(g.run_basic("input a: cscr: idplot 0,0,1: ? a*2", "21"), "?  42 \n")
            self.assertEqual(lit(g.screen()), 1)

    def test_a_broken_rule_of_the_board_is_a_warning(self):
        with self.assertWarnsRegex(vintgfx.StreamWarning, "line 3"):
            vintgfx.render(b"# vintgfx trace 1 crt3\nW 0030 07\nW 0030 10\n", "crt3")


class Errors(InFolder):
    def test_each_names_its_cause_and_the_canvas_goes_on(self):
        with vintgfx.open("tek4010") as g:
            for kind, words, call in (
                (vintgfx.UnsupportedError, "tek4010.*invert", lambda: g.mode(Mode.INVERT)),
                (ValueError, "1099511627776", lambda: g.line_width(2 ** 40)),
                (ValueError, "nan", lambda: g.to_device(float("nan"), 0)),
                (ValueError, "'redd'", lambda: g.color("redd")),
                (ValueError, "expected 4 bytes", lambda: g.put_block(0, 0, 2, 2, b"abc")),
                (ValueError, "uint8", lambda: g.draw_image(numpy.zeros((2, 2)))),
                (vintgfx.FormatError, "PNG", lambda: g.draw_image(b"junk")),
                (vintgfx.FormatError, "line 1", lambda: g.run_basic("plto")),
            ):
                with self.subTest(words), self.assertRaisesRegex(kind, words):
                    call()
            self.assertFalse(g.supports(Feature.INVERT))
            g.plot(1, 1)
        with self.assertRaisesRegex(ValueError, "closed"):
            g.plot(1, 1)

    def test_opening_and_saving_fail_clearly(self):
        with self.assertRaisesRegex(ValueError, "grip4"):
            vintgfx.open("grip9")
        with self.assertRaisesRegex(OSError, "missing/out.png"):
            vintgfx.open("png", "missing/out.png").close()
        with self.assertRaisesRegex(OSError, "No such file"):
            vintgfx.open().screen().save("missing/out.png")
        with self.assertRaisesRegex(vintgfx.FormatError, "line 2"):
            vintgfx.render(b"# vintgfx trace 1 crt3\nX\n", "crt3")

    def test_an_exception_leaves_the_old_file(self):
        Path("old.png").write_text("old")
        with self.assertRaises(KeyError), vintgfx.open("png", "old.png"):
            raise KeyError
        self.assertEqual([path.read_text() for path in Path().iterdir()], ["old"])
