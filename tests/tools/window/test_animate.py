#!/usr/bin/python3
"""--animate and --all-pages. Pillow reads the animations."""
# needs: python3-pil
import os
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

from PIL import Image, ImageSequence

BUILD = Path(os.environ["VINTGFX_BUILD"])
ERASE = b"\x1b\x0c"


def vector(*points):
    return b"\x1d" + b"".join(
        bytes([0x20 | y >> 5, 0x60 | y & 31, 0x20 | x >> 5, 0x40 | x & 31]) for x, y in points)


PAGES = b"".join(ERASE + vector((100, 100), (200 + 100 * i, 700)) for i in range(5)) + ERASE


class Animate(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.folder / "pages").write_bytes(PAGES)

    def tool(self, line, status=0, says=r"\A\Z"):
        result = subprocess.run([BUILD / "vintgfx", *line.split()], cwd=self.folder, timeout=120,
                                capture_output=True, stdin=subprocess.DEVNULL)
        self.assertRegex(result.stderr.decode(), says, line)
        self.assertEqual(result.returncode, status, line)
        return result.stdout

    def frames(self, name):
        with Image.open(self.folder / name) as file:
            return [(frame.convert("RGBA"), frame.info.get("duration"))
                    for frame in ImageSequence.Iterator(file)]

    def boxes(self, name):
        """The width and height that each frame stores."""
        data, at = (self.folder / name).read_bytes(), 8
        while at < len(data):
            size, kind = struct.unpack_from(">I4s", data, at)
            if kind == b"fcTL":
                yield struct.unpack_from(">II", data, at + 12)
            at += size + 12

    def assert_same(self, picture, name):
        [(wanted, _)] = self.frames(name)
        self.assertEqual(picture.size, wanted.size)
        self.assertTrue(picture.tobytes() == wanted.tobytes(), name)

    def check_frames_are_pages(self, line, count):
        for old in self.folder.glob("page-*"):
            old.unlink()
        self.tool(line + " --animate film.png --delay 70 --all-pages page.png")
        frames = self.frames("film.png")
        self.assertEqual([duration for _, duration in frames], [70] * count, line)
        self.assertEqual(len(list(self.folder.glob("page-*"))), count, line)
        for number, (frame, _) in enumerate(frames, 1):
            self.assert_same(frame, f"page-{number:03}.png")

    def test_a_drawing_on_each_kind_of_device(self):
        for device in ("png", "png:reorder", "svg", "tek4014", "grip5:color", "crt3:buffered",
                       "vis3"):
            self.check_frames_are_pages(f"draw pages -d {device}", 5)
        self.check_frames_are_pages("draw pages -d crt3 --scale 2", 5)
        self.check_frames_are_pages("draw pages -d png:size=90x70,aspect=4:3 --scale 3", 5)

    def test_numbered_pages_are_those_of_the_page_option(self):
        self.tool("render pages -d tek4010 --all-pages p%02d-%s.png")
        for number in range(1, 6):
            self.tool(f"render pages -d tek4010 --page {number} -o one.png")
            self.assert_same(self.frames(f"p{number:02}-%s.png")[0][0], "one.png")

    def test_flipped_pages_store_only_what_changed(self):
        for device in ("cbm-b", "grip4"):
            subprocess.run([BUILD / "examples/cube", device, "cube"], cwd=self.folder, check=True)
            self.check_frames_are_pages(f"render cube -d {device}", 40)
            whole, *rest = self.boxes("film.png")
            self.assertTrue(all(w < whole[0] and h < whole[1] for w, h in rest))

    def test_real_time_lasts_as_long_as_the_line_takes(self):
        stream = vector(*[(i * 37 % 1024, i * 101 % 780) for i in range(240)])
        (self.folder / "scribble").write_bytes(stream)
        self.tool("render scribble -d tek4010 --baud 4800 --real-time --animate film.png "
                  "-o last.png")
        frames = self.frames("film.png")
        self.assertAlmostEqual(sum(duration for _, duration in frames[:-1]), 2000, delta=80)
        self.assertGreater(len(frames), 40)
        self.assert_same(frames[-1][0], "last.png")

    def test_more_colours_than_a_palette_holds(self):
        (self.folder / "glow.bas").write_text(
            "10 for i=1 to 300: cscr: palette(1,i/2,(i and 1)*255,9): iplot(0,0,0): "
            "iplot(511,511,1): if i=300 then end\n20 next\n")
        self.check_frames_are_pages("draw glow.bas -d png:size=16x16", 300)
        self.check_frames_are_pages("draw glow.bas -d png:size=16x16,transparent", 300)

    def test_the_transparent_colour_stays_so(self):
        for device in ("png:transparent", "png:transparent=1"):
            self.check_frames_are_pages(f"draw pages -d {device}", 5)
            self.assertEqual(self.frames("film.png")[-1][0].getextrema()[3], (0, 255), device)

    def test_a_page_that_cannot_be_written_keeps_the_earlier_ones_back(self):
        (self.folder / "page-001.png").write_bytes(b"old")
        (self.folder / "page-003.png").mkdir()
        self.tool("render pages -d tek4010 --all-pages page.png", 1, "cannot write page-003.png")
        self.assertEqual((self.folder / "page-001.png").read_bytes(), b"old")

    def test_the_highest_resolution_counts(self):
        for name, device in (("low", "grip4"), ("high", "grip4:interlace")):
            self.tool(f"draw pages -d {device} --page 1 -o {name} --preview {name}.png")
        (self.folder / "both").write_bytes(
            b"".join((self.folder / name).read_bytes() for name in ("low", "high")))
        self.tool("render both -d grip4 --animate film.png")
        frames = self.frames("film.png")
        self.assert_same(frames[0][0].resize((768, 280), Image.NEAREST), "low.png")
        self.assert_same(frames[-1][0], "high.png")

    def test_standard_output(self):
        self.tool("render pages -d tek4010 --animate film.png")
        self.assertEqual(self.tool("render pages -d tek4010 --animate -"),
                         (self.folder / "film.png").read_bytes())

    def test_a_failure_keeps_the_old_files(self):
        (self.folder / "many.bas").write_text(
            "10 for i=0 to 30000: cscr: iplot((i and 1)*511,0,0): iplot(255,511,1): next\n")
        (self.folder / "film.png").write_bytes(b"old")
        for line, status, says in (
                ("draw many.bas -d png:size=8x8 --steps 0 --animate film.png", 1, "30000 frames"),
                ("draw pages -d crt3 --animate film.png --preview /dev/full", 1, "/dev/full"),
                ("draw pages -d crt3 --animate /dev/full -o film.png", 1, "/dev/full"),
                ("render pages -d tek4010 --animate film.png -o /dev/full", 1, "/dev/full"),
                ("render pages -d tek4010 --animate /dev/full -o film.png", 1, "/dev/full"),
                ("render pages -d tek4010 --all-pages page.png -o /dev/full", 1, "/dev/full"),
                ("draw pages -d crt3 --all-pages page.png --preview /dev/full", 1, "/dev/full"),
                ("draw pages -d crt3 --all-pages page.png --hardcopy /dev/full", 1, "/dev/full"),
                ("draw pages -d crt3 --animate no/film.png", 1, "cannot write no/film.png"),
                ("draw pages -d crt3 --all-pages no/page.png", 1, "cannot write no/page-001.png"),
                ("draw pages -d png --animate film.png --real-time", 1, "no clock"),
                ("draw pages -d png --animate film.png -o film.png", 2, "two outputs"),
                ("render pages -d tek4010 --animate pages", 2, "is the input"),
                ("render pages -d tek4010 --animate film.png --page 2", 2, "every page"),
                ("render pages -d tek4010 -o film.png --delay 5", 2, "needs --animate")):
            self.tool(line, status, says)
            self.assertEqual((self.folder / "film.png").read_bytes(), b"old", line)
            self.assertEqual(len(list(self.folder.iterdir())), 3, line)


if __name__ == "__main__":
    unittest.main()
