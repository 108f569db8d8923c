#!/usr/bin/python3
"""The command with pictures, SVG files, and files that it must refuse."""
import os
import select
import subprocess
import tempfile
import unittest
from pathlib import Path

COMMAND = Path(os.environ["VINTGFX_BUILD"]) / "vintgfx"
GREY = b"P2 2 2 255 100 100 100 100\n"
DRAWING = "<svg viewBox='0 0 9 9'><path d='M1 1L8 8' stroke='red'/><text>\xe9</text>{}</svg>"
DAMAGE = b"\x1d`H`O" + b"\x1eqwertyuiop\x1dH`O" * 20


def draw(data, *options, device="tek4010"):
    return subprocess.run([COMMAND, "draw", "-", "-d", device, "-o", "-", *options], input=data,
                          capture_output=True, timeout=60)


class Pictures(unittest.TestCase):
    def output(self, data, *options, device="svg:size=16x8,colors=2"):
        done = draw(data, *options, device=device)
        self.assertEqual((done.returncode, done.stderr), (0, b""))
        return done.stdout

    def refusal(self, data, *options, status=1):
        done = draw(data, *options)
        self.assertEqual((done.returncode, done.stdout), (status, b""))
        return done.stderr.decode()

    def test_each_option_changes_the_picture(self):
        choices = [[], ["--invert"], ["--linear"], ["--fill"], ["--dither", "ordered"],
                   ["--dither", "none"], ["--threshold", "90"]]
        pictures = {self.output(GREY, "--keep-palette", *options) for options in choices}
        self.assertEqual(len(pictures), len(choices))
        self.assertIn(b"#123456", self.output(DRAWING.format("").encode(), "--background=#123456",
                                              device="svg"))

    def test_bad_options_are_bad_usage(self):
        for options in (["--dither", "fine"], ["--background", "blurple"], ["--fit", "--fill"],
                        ["--invert", "--no-invert"], ["--threshold=9", "--dither=ordered"]):
            self.assertIn(options[0].split("=")[0], self.refusal(GREY, *options, status=2))

    def test_an_svg_is_the_same_however_it_was_saved(self):
        text = DRAWING.format("\r\n")
        wanted = self.output(text.encode())
        self.assertIn(b"&#233;", self.output(text.replace("<text", "<text y='5'").encode()))
        for data in (text.encode("utf-16"), text.encode("utf-8-sig"), text.encode() + b"\x1a" * 9,
                     f"<?xml version='1.0' encoding='windows-1252'?>{text}".encode("cp1252"),
                     f"<?xml version='1.0' encoding='UTF-8'?>{text}".encode("utf-16"),
                     f"<!--{'-x' * 40000}-->{text}".encode()):
            self.assertEqual(self.output(data), wanted)

    def test_drawings_on_an_open_pipe_are_drawn_as_they_come(self):
        pages = [DRAWING.format(f"<text y='5' font-size='.25'>page{n}</text>\n").encode() + b"\n"
                 for n in (1, 2)]
        with subprocess.Popen([COMMAND, "draw", "-", "-d", "tek4010", "-o", "-"], bufsize=0,
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE) as command:
            for number, page in enumerate(pages, 1):
                command.stdin.write(page)
                sent = b""
                while b"page%d" % number not in sent:
                    self.assertTrue(select.select([command.stdout], [], [], 30)[0])
                    sent += command.stdout.read(4096) or self.fail("the command has ended")
            command.communicate()
        self.assertEqual(command.returncode, 0)
        self.assertEqual(self.output(b"".join(pages), "--page", "2"), self.output(pages[1]))

    def test_an_svg_loads_no_file(self):
        with tempfile.NamedTemporaryFile("w") as other:
            other.write("elsewhere")
            other.flush()
            done = draw((f"<!DOCTYPE svg [<!ENTITY e SYSTEM '{other.name}'>]>" +
                         DRAWING.format("<text y='5'>a&e;b</text>")).encode(), device="svg")
        self.assertIn(b">ab</text>", done.stdout)
        self.assertIn(b"external entities are not loaded", done.stderr)

    def test_other_formats_are_refused_with_a_command(self):
        for data, words in [(b"GIF89a....", "a GIF image; convert it: convert FILE out.png"),
                            (b"%PDF-1.4\n", "a PDF document; convert it: pdftocairo -svg"),
                            (b"IN;SP1;PU0,0;", "an HP-GL plot; convert it: hp2xx"),
                            (b"#PLOT 2\no\n", "a GNU plot metafile; convert it: plot -T svg"),
                            (b"\0\0\0\x18ftypheic", "a HEIC image; convert it: heif-convert"),
                            (b"\x1f\x8b\x08\0", "compressed with gzip; unpack it: gzip -dc")]:
            self.assertIn(words, self.refusal(data))

    def test_damage_is_refused_before_anything_is_sent(self):
        self.assertRegex(self.refusal(DAMAGE), "mostly damage.*--force")
        self.assertEqual(draw(DAMAGE, "--force").returncode, 0)


if __name__ == "__main__":
    unittest.main()
