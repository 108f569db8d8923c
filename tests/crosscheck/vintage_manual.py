#!/usr/bin/python3
"""Unpacks the 8-bit archive elsewhere, and follows its manual from an empty folder."""
# needs: sdcc cc65 libz80ex-dev mame binutils python3-pil
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from PIL import Image

SOURCE = Path(os.environ["VINTGFX_SOURCE"])
BUILD = Path(os.environ["VINTGFX_BUILD"])
ON_THE_HOST = f"""sed 's/vtgx_open(.*);/vtgx_open("crt3", "host.trace");/' hello.c >host.c
cc -I'{SOURCE}/include' host.c -L'{BUILD}' -lvintgfx -Wl,-rpath,'{BUILD}'
./a.out
'{BUILD}/vintgfx' render host.trace -d crt3 -o hello.png
"""


def recipes(page):
    """Each block of commands, with the program that comes last before it."""
    for language, code in re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(), re.M | re.S):
        if language == "c":
            program = code
        else:
            yield program, code


class Archive(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        newest = max(SOURCE.glob("build/vintage/vintgfx-vintage-*.tar.gz"), key=os.path.getmtime)
        subprocess.run(["tar", "-xf", newest, "-C", folder], check=True)
        cls.home = next(folder.iterdir())

    def picture(self, program, commands):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "hello.c").write_text(program)
            subprocess.run(["sh", "-ec", commands], cwd=folder, check=True,
                           stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                           env={"PATH": os.environ["PATH"], "V": str(self.home)})
            picture = Image.open(Path(folder, "hello.png")).convert("L").tobytes()
        self.assertTrue(any(picture))
        return picture

    def test_every_recipe_draws_the_picture_of_the_host(self):
        found = list(recipes(self.home / "docs/vintage.md"))
        self.assertEqual(len(found), 4, "with vintgfx-cc and by hand, for each machine")
        expected = self.picture(found[0][0], ON_THE_HOST)
        for program, commands in found:
            small = commands.replace("vintgfx.lib", "vintgfx-small.lib")
            for variant in commands, small.replace('-cc"', '-cc" --small'):
                with self.subTest(variant):
                    self.assertEqual(self.picture(program, variant), expected)

    def test_the_first_program_of_the_readme_builds_unchanged(self):
        program = re.search(r"```c\n(.*?)```", (SOURCE / "README.md").read_text(), re.S)[1]
        expected = self.picture(program, ON_THE_HOST)
        for _, commands in list(recipes(self.home / "docs/vintage.md"))[:2]:
            self.assertEqual(self.picture(program, commands), expected)

    def test_it_has_the_programs(self):
        for name in ("play.com", "play.prg", "ddcrt3.prl", "resident/vgvis3.com",
                     "selftest/tstgdp64.com", "examples/snake.c"):
            self.assertTrue((self.home / name).is_file(), name)

    def test_nothing_in_it_knows_where_it_was_built(self):
        self.assertEqual([path for path in self.home.rglob("*") if path.is_file() and
                          bytes(SOURCE / "build") in path.read_bytes()], [])


if __name__ == "__main__":
    subprocess.run([SOURCE / "dev", "vintage"], check=True)
    unittest.main()
