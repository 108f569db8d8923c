#!/usr/bin/python3
"""Runs every C example, and finds in its picture what it claims to draw."""
# needs: python3-pil
import colorsys
import io
import math
import os
import re
import select
import subprocess
import tempfile
import termios
import time
import unittest
from pathlib import Path

from PIL import Image, ImageChops, ImageStat

BUILD = Path(os.environ["VINTGFX_BUILD"])
SOURCE = Path(os.environ["VINTGFX_SOURCE"])
PATIENCE = 120
BLACK, WHITE, RED, GREEN = (0, 0, 0), (255, 255, 255), (255, 0, 0), (0, 255, 0)
CYAN, MAGENTA, YELLOW = (0, 255, 255), (255, 0, 255), (255, 255, 0)
CROSSHAIR_REQUEST = b"\x1b\x1a"


def run(program, *arguments, **options):
    return subprocess.run([BUILD / program, *arguments], capture_output=True, timeout=PATIENCE,
                          **options)


def colours(picture):
    return {colour for _, colour in picture.getcolors(256)}


def lit(picture, colour=None):
    """The pixels of one colour, or of any ink, with y up."""
    difference = ImageChops.difference(picture, Image.new("RGB", picture.size, colour or BLACK))
    levels = difference.convert("L").tobytes()
    places = (divmod(found.start(), picture.width)
              for found in re.finditer(b"\0" if colour else b"[^\0]", levels))
    return {(x, picture.height - 1 - row) for row, x in places}


def has_ink_near(pixels, x, y, reach=2):
    around = range(-reach, reach + 1)
    return any((round(x) + dx, round(y) + dy) in pixels for dx in around for dy in around)


class Examples(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def render(self, stream, device, *options):
        if not device.startswith("png"):
            result = run("vintgfx", "render", "-", "-d", device, "-o", "-", *options, input=stream)
            self.assertEqual(result.returncode, 0, result.stderr)
            self.assertNotRegex(result.stderr.decode(), r"(offset|line) \d+:")
            stream = result.stdout
        return Image.open(io.BytesIO(stream)).convert("RGB")

    def stream(self, name, *arguments):
        result = run(f"examples/{name}", *arguments, cwd=self.folder)
        self.assertEqual((result.returncode, result.stderr), (0, b""))
        return result.stdout

    def picture(self, name, device, *arguments):
        return self.render(self.stream(name, device, *arguments), device)

    def test_every_example_has_a_test(self):
        bindings = "".join(test.read_text() for test in SOURCE.glob("tests/bindings/*/test_*"))
        for source in SOURCE.glob("examples/*.c"):
            self.assertTrue(hasattr(self, f"test_{source.stem}") or source.stem in bindings,
                            source.name)

    def test_without_arguments_a_png_is_written(self):
        self.stream("demo")
        self.assertEqual((self.folder / "demo.png").read_bytes(), self.stream("demo", "png"))

    def test_what_a_device_lacks_is_named(self):
        result = run("examples/rings", "crt3")
        self.assertEqual(result.returncode, 1)
        self.assertEqual(result.stderr, b"crt3: palette is not supported\n")

    def test_demo(self):
        for device in ("png", "tek4010:kermit", "grip5:color,interlace", "vis3:binary"):
            with self.subTest(device):
                picture = self.picture("demo", device)
                found = [lit(picture, colour) for colour in (GREEN, MAGENTA, RED, YELLOW, WHITE)]
                self.assertGreater(min(map(len, found)), 100)
                # From the bottom up: the caption, the ground, the sun's two halves and the title.
                heights = [sum(y for _, y in pixels) / len(pixels) for pixels in found]
                self.assertEqual(heights, sorted(heights))
                sun = [x for x, _ in found[3]]
                self.assertAlmostEqual((min(sun) + max(sun)) / 2, picture.width / 2, delta=2)

    def test_plot(self):
        curve = dict(sorted(lit(self.picture("plot", "png"), (68, 187, 255))))
        right = max(curve)
        left, bottom = min(curve), min(curve.values())
        # The first trough of exp(-t/5) cos 3t lies at t = 1.025, of 12.
        trough = [x for x, y in curve.items() if y == bottom]
        self.assertAlmostEqual((sum(trough) / len(trough) - left) / (right - left), 1.025 / 12,
                               delta=0.005)
        for device in ("tek4010", "crt3", "grip4", "mfa"):
            with self.subTest(device):
                picture = self.picture("plot", device)
                share = len(lit(picture)) / (picture.width * picture.height)
                self.assertTrue(0.01 < share < 0.1, share)

    def test_curves(self):
        for device in ("png", "grip5:color,interlace"):
            with self.subTest(device):
                picture = self.picture("curves", device)
                gear = lit(picture, (255, 170, 0))
                xs, ys = zip(*gear)
                centre = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
                self.assertGreater(len(gear), 20000)
                self.assertFalse(has_ink_near(gear, *centre, 10))  # the hole for the axle
                self.assertGreater(len(lit(picture, WHITE)), 3000)

    def test_surface(self):
        for device in ("png", "tek4014:reorder"):
            with self.subTest(device):
                picture = self.picture("surface", device)
                pixels = lit(picture)
                peak_x, peak_y = max(pixels, key=lambda pixel: pixel[1])
                self.assertAlmostEqual(peak_x / picture.width, 0.49, delta=0.02)
                # Thirty rows pass behind the peak's upper half. Only the few on its face may show.
                face = [(peak_x, y) in pixels for y in range(peak_y * 2 // 3, peak_y + 2)]
                crossings = sum(below and not above for below, above in zip(face, face[1:]))
                self.assertIn(crossings, range(4, 10))

    def test_cube(self):
        stream = self.stream("cube", "cbm-b:binary")
        early = lit(self.render(stream, "cbm-b", "--page", "3"))
        last = lit(self.render(stream, "cbm-b"))
        self.assertGreater(min(len(early), len(last)), 3000)
        self.assertLess(len(early & last), len(last) / 2)
        # Three faces can be seen at once, and nothing is left of the earlier frames.
        self.assertEqual(len(colours(self.picture("cube", "png")) - {BLACK, WHITE}), 3)

    def test_snake(self):
        # The terminal is the keyboard. A key is read at each step.
        keyboard, terminal = os.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        os.write(keyboard, b"..w..dq")
        before = termios.tcgetattr(terminal)
        result = run("examples/snake", "png:size=320x212", stdin=terminal)
        self.assertEqual((result.returncode, result.stderr), (0, b""))
        self.assertEqual(termios.tcgetattr(terminal), before)
        cells = {(x // 10, y // 10) for x, y in lit(self.render(result.stdout, "png"), GREEN)}
        self.assertEqual(cells, {(4, 11), (4, 12), (4, 13), (5, 13)})

    def test_rings(self):
        for device, hues in (("png", 12), ("vis3:binary", 4)):
            with self.subTest(device):
                picture = self.picture("rings", device)
                self.assertGreaterEqual(len(colours(picture)), hues)
                self.assertNotIn(WHITE, colours(picture))
                row = [picture.getpixel((x, picture.height // 2)) for x in range(picture.width)]
                edges = [x for x in range(1, picture.width) if row[x] != row[x - 1]]
                self.assertGreater(len(edges), 5)
                # It ends zoomed twice, so every ring is an even number of pixels wide.
                self.assertEqual(len({x % 2 for x in edges}), 1)

    def test_dither(self):
        def mean(picture, x, y):
            x, y = x * picture.width // 768, (560 - y) * picture.height // 560
            return ImageStat.Stat(picture.crop((x - 8, y - 8, x + 8, y + 8))).mean

        for device in ("png", "grip5:color,interlace", "vis3:binary"):
            with self.subTest(device):
                picture = self.picture("dither", device)
                for x, y, hue in ((150, 300, 0.6), (400, 240, 0.065), (630, 380, 0.375)):
                    self.assertAlmostEqual(colorsys.rgb_to_hsv(*mean(picture, x, y))[0], hue,
                                           delta=0.04)
        picture = self.picture("dither", "tek4010")
        self.assertEqual(colours(picture), {BLACK, WHITE})
        fading = [mean(picture, 350 + 40 * step, 300 - 50 * step)[0] for step in range(4)]
        self.assertTrue(all(a > b + 10 for a, b in zip(fading, fading[1:])), fading)

    def test_dither_takes_a_file(self):
        ramp = Image.linear_gradient("L").resize((512, 512))
        ramp.save(self.folder / "ramp.png", compress_level=0)
        picture = self.picture("dither", "cbm-a:binary", "-", "ramp.png").convert("L")
        for top in range(0, 512, 64):
            band = (0, top, 512, top + 64)
            self.assertAlmostEqual(ImageStat.Stat(picture.crop(band)).mean[0],
                                   ImageStat.Stat(ramp.crop(band)).mean[0], delta=4)

    def test_dither_keeps_the_output_after_bad_input(self):
        (self.folder / "kept").write_text("text")
        for name, says in (("absent", b"absent: No such file"), ("kept", b"PNG"), (".", b".: ")):
            result = run("examples/dither", "png", "kept", name, cwd=self.folder)
            self.assertEqual(result.returncode, 1)
            self.assertIn(says, result.stderr)
            self.assertEqual((self.folder / "kept").read_text(), "text")

    def test_plotter(self):
        stream = self.stream("plotter").decode()
        self.assertRegex(stream, r"\AIN;.*;PU;SP0;\n\Z")
        center_x, center_y, radius = map(int, re.search(r"PU(\d+),(\d+);CI(\d+);", stream).groups())
        areas = []
        for strokes in re.split(r"SP\d;", stream)[1:5]:
            rows = [map(int, row) for row in re.findall(r"PU(\d+),(\d+);PD(\d+),\2;", strokes)]
            areas.append(sum(right - left for left, y, right in rows
                             if math.hypot(left - center_x, y - center_y) < radius + 20))
        self.assertEqual([round(24 * area / sum(areas)) for area in areas], [8, 7, 6, 3])

    def converse(self, device, replies):
        """Plays a terminal: answers each request for the crosshair, and returns all it was sent."""
        far, near = os.openpty()
        self.addCleanup(os.close, far)
        self.addCleanup(os.close, near)
        process = self.enterContext(
            subprocess.Popen([BUILD / "examples/sketch", device, os.ttyname(near)]))
        self.addCleanup(process.kill)
        received, answered, deadline = b"", 0, time.monotonic() + PATIENCE
        while process.poll() is None or select.select([far], [], [], 0.1)[0]:
            self.assertLess(time.monotonic(), deadline)
            if select.select([far], [], [], 0.02)[0]:
                received += os.read(far, 65536)
            if received.count(CROSSHAIR_REQUEST) > answered:
                key, x, y = replies[answered]
                position = bytes(0x20 | part for part in (x >> 5, x & 31, y >> 5, y & 31))
                os.write(far, key.encode() + position + b"\r")
                answered += 1
        self.assertEqual((process.returncode, answered), (0, len(replies)))
        return received

    def test_sketch(self):
        replies = [("m", 900, 100), (" ", 900, 700), ("e", 0, 0), ("m", 100, 100), (" ", 500, 400),
                   ("c", 530, 440), ("q", 0, 0)]
        for device in ("tek4010", "tek4014"):
            with self.subTest(device):
                pixels = lit(self.render(self.converse(device, replies), device))
                for x, y in ((100, 100), (300, 250), (500, 400), (550, 400), (500, 350)):
                    self.assertTrue(has_ink_near(pixels, x, y, 1), (x, y))
                self.assertFalse(has_ink_near(pixels, 520, 420))
                self.assertFalse(has_ink_near(pixels, 900, 400))


if __name__ == "__main__":
    unittest.main()
