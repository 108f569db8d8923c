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
        for device in (*vintgfx.devices().keys() - {"png"}, "tek4010:kermit", "grip5:color"):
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
