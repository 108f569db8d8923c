"""The matplotlib backend, beside matplotlib's own Agg."""

import io
import os
import runpy
import subprocess
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy
import PIL.Image

import vintgfx
import vintgfx.mpl
from canvas_cases import SOURCE, InFolder, lit


def saved(figure, **options):
    stream = io.BytesIO()
    figure.savefig(stream, **options)
    return stream.getvalue()


def as_rgb(png):
    return numpy.asarray(PIL.Image.open(io.BytesIO(png)).convert("RGB")).astype(int)


class Backend(InFolder):
    def tearDown(self):
        plt.close("all")

    def test_areas_lie_where_agg_puts_them(self):
        figure, axes = plt.subplots(2, 2)
        field = numpy.hypot(*numpy.mgrid[-8:8, -5:11])
        axes[0, 0].bar([0, 1], [1, 2], color=["red", "blue"])
        axes[0, 1].contourf(field, levels=[2, 4, 6])
        axes[1, 0].imshow(field[3:], cmap="gray")
        axes[1, 1].pie([1, 2])
        for each in axes.flat:
            each.axis("off")
        ours = as_rgb(saved(figure, format="grip", device="png:size=640x480,colors=256"))
        differs = abs(ours - as_rgb(saved(figure, format="png"))).max(axis=2) > 40
        self.assertLess(differs.mean(), 0.02)
        self.assertGreater((ours.min(axis=2) < 200).mean(), 0.2)

    def test_a_curve_is_sent_as_vectors(self):
        figure = plt.figure()
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, 1), ylim=(-2, 2))
        axes.axis("off")
        x = numpy.linspace(0, 1, 5000)
        axes.plot(x, numpy.sin(2 * numpy.pi * x))
        for device in ("grip4", "tek4014"):
            stream = saved(figure, format=device)
            image = vintgfx.render(stream, device)
            ink = numpy.asarray(image)[:, :, 0] > 0
            rows = ink.any(axis=1).nonzero()[0] / image.height
            self.assertLess(len(stream), 1200)
            self.assertGreater(ink.any(axis=0).mean(), 0.95)
            numpy.testing.assert_allclose([rows[0], rows[-1]], [0.25, 0.75], atol=0.01)

    def test_awkward_figures_draw_on_every_device(self):
        figure, axes = plt.subplots(1, 2, constrained_layout=True)
        axes[0].loglog([1, 10, float("nan"), 100, 1e3], [1, 1e30, 1, 5, 9], "o--", label="α $")
        axes[0].set(ylim=(1, 10), title=r"$\frac{a}{\pi}$")
        axes[0].legend()
        axes[1].fill([0, 1e20, 0], [0, 1, 1], hatch="/", alpha=0.3)
        axes[1].set(xlim=(0, 1))
        for device in (*vintgfx.devices().keys() - {"png", "svg"}, "tek4010:kermit", "grip5:color"):
            with self.subTest(device):
                tight = "tight" if device == "grip4" else None
                stream = saved(figure, format="tek", device=device, bbox_inches=tight)
                self.assertGreater(lit(vintgfx.render(stream, device)), 100)

    def test_the_example_makes_a_small_stream(self):
        runpy.run_path(str(SOURCE / "examples/python/plot.py"))["main"]()
        stream = Path("plot.grip").read_bytes()
        self.assertLess(len(stream), 9000)
        self.assertGreater(lit(vintgfx.render(stream, "grip4")), 4000)

    def test_show_draws_for_xterm(self):
        program = "import matplotlib.pyplot as p; p.plot([1, 2]); print('first'); p.show()"
        stream = subprocess.run([sys.executable, "-c", program], check=True, stdout=subprocess.PIPE,
                                env={**os.environ, "MPLBACKEND": "module://vintgfx.mpl"}).stdout
        self.assertTrue(stream.startswith(b"first\n\x1b[?38h"))
        self.assertGreater(lit(vintgfx.render(stream, "tek4014")), 3000)


def shown(device):
    """The current figure's screen in RGB, bottom row first, and a way from data to its pixels."""
    figure = plt.gcf()
    with vintgfx.open(device) as g:
        vintgfx.mpl.draw(figure, g)
        screen, info = numpy.asarray(g.screen())[::-1].astype(int), g.info
    tallness = info.aspect[1] / info.aspect[0]
    scale = min((info.width - 1) / 640, (info.height - 1) * tallness / 480)

    def around(x, y, across=0, up=0):
        x, y = (figure.axes[0].transData.transform((x, y)) - (320, 240)) * scale
        column, row = round(x + (info.width - 1) / 2), round(y / tallness + (info.height - 1) / 2)
        return screen[row - up:row + up + 1, column - across:column + across + 1]

    return around


def brightness(pixels):
    return (pixels @ (0.299, 0.587, 0.114)).mean() / 255


def assert_rising(values):
    assert all(a < b for a, b in zip(values, values[1:])), values


class Legibility(InFolder):
    def tearDown(self):
        plt.close("all")

    def test_series_without_colour_have_dashes_of_their_own(self):
        for y, style in enumerate(("-", "-", "--", "-", "-", "-")):
            plt.plot([0, 1], [y, y], style)
        for device in ("grip4", "crt3", "tek4010"):
            around = shown(device)
            rows = [around(0.5, y, 60, 1).max(axis=(0, 2)) for y in range(6)]
            self.assertEqual(len({row.tobytes() for row in rows}), 6, device)
            self.assertTrue(rows[0].all())

    def test_colours_stay_different_on_vis3(self):
        plt.bar(range(9), 1, color=[f"C{index}" for index in range(9)])
        plt.bar([9], [1], alpha=0.5, color="C0")
        plt.bar([10], [1], alpha=0.5, color="C1")
        around = shown("vis3")
        found = [tuple(around(x, 0.5)[0, 0]) for x in range(11)]
        self.assertEqual(len(set(found) - {(255, 255, 255)}), 11)
        self.assertTrue(all(len(set(color)) > 1 for color in found[-2:]))

    def test_short_bars_and_mapped_markers_are_shaded(self):
        plt.bar(range(30), [1] + [30] * 29)
        around = shown("grip4:interlace")
        self.assertAlmostEqual(brightness(around(0, 0.5, 4, 4)), brightness(around(9, 15, 4, 4)),
                               delta=0.1)
        plt.clf()
        plt.scatter(range(4), range(4), c=range(4), s=120)
        around = shown("grip4:interlace")
        assert_rising([-brightness(around(x, x, 4, 4)) for x in range(4)])

    def test_a_photograph_is_no_negative_and_keeps_its_hues(self):
        plt.imshow(numpy.array([[[20, 20, 20], [200, 90, 60], [220, 220, 220]]], numpy.uint8))
        around = shown("grip4")
        numpy.testing.assert_allclose([brightness(around(x, 0, 20, 10)) for x in range(3)],
                                      [0.08, 0.47, 0.86], atol=0.05)
        numpy.testing.assert_allclose(shown("vis3")(1, 0, 20, 20).mean(axis=(0, 1)), (200, 90, 60),
                                      atol=15)

    def test_viridis_rises_on_vis3(self):
        for draw, middle in ((plt.imshow, 0), (plt.pcolormesh, 0.5)):
            plt.clf()
            draw([numpy.arange(10)])
            around = shown("vis3")
            assert_rising([brightness(around(x + middle, middle, 8, 8)) for x in range(10)])

    def test_labels_are_cleared_behind(self):
        plt.pie([1], colors=["C3"])
        plt.text(0, 0.5, "-    -", ha="center", va="center")
        for device in ("grip4", "tek4010"):
            around = shown(device)
            self.assertEqual(brightness(around(0, 0.5, 6, 2)), 0)
            self.assertGreater(brightness(around(0, -0.5, 6, 2)), 0.4)

    def test_mfa_gets_its_own_characters(self):
        plt.semilogy([1, 1000])
        plt.title("Growth")
        plt.xlabel("time")
        stream = saved(plt.gcf(), format="mfa")
        for text in (b"GROWTH", b"TIME", b"10^3", b"0.4"):
            self.assertIn(text, stream)

    def test_mfa_tells_curves_apart_by_their_characters(self):
        for level in range(5):
            plt.plot([0, 1], [level, level], label=f"{level} µΩ")
        plt.legend(loc="upper right")
        plt.title("Größe α")
        plt.grid()
        stream = saved(plt.gcf(), format="mfa").replace(b"\t", b" ")
        self.assertIn(b"GROSSE ALPHA", stream)
        for level, symbol in enumerate(b"*OX#="):
            self.assertIn(bytes([symbol]) * 20, stream)
            self.assertIn(b"%c%c %d UOHM" % (symbol, symbol, level), stream)

    def test_a_layout_makes_room_for_the_font_of_a_small_screen(self):
        def gap(draw):
            figure, (left, right) = plt.subplots(1, 2, figsize=(12, 8), layout="constrained")
            right.plot([100000, 900000])
            draw(figure)
            self.assertIsNotNone(figure.get_layout_engine())
            return 384 * (right.get_position().x0 - left.get_position().x1)

        with vintgfx.open("vis3") as g:
            self.assertGreater(gap(lambda figure: vintgfx.mpl.draw(figure, g)), 6 * len("900000"))
        self.assertGreater(gap(lambda figure: figure.savefig("x.vis3")), 6 * len("900000"))

    def test_a_formula_on_a_small_screen_keeps_its_characters_apart(self):
        def ink(text):
            figure = plt.figure(figsize=(12, 9))
            figure.text(0.5, 0.5, text)
            with vintgfx.open("crt3") as g:
                vintgfx.mpl.draw(figure, g)
                return numpy.asarray(g.screen()).any(axis=2).sum()

        self.assertEqual(ink("$88^{88}$"), 4 * ink("8"))

    def test_a_device_may_be_named_with_any_file_name(self):
        plt.plot([1, 2])
        plt.savefig("x.png", device="png:size=320x200")
        plt.savefig("own.png")
        plt.savefig("own.svg")
        for name, size in (("x.png", (320, 200)), ("own.png", (640, 480))):
            with PIL.Image.open(name) as image:
                self.assertEqual(image.size, size)
        self.assertIn("Matplotlib", Path("own.svg").read_text())
