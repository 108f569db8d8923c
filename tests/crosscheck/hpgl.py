#!/usr/bin/python3
"""hp2xx reads the example plotter's HP-GL as the reference picture; 8-bit compilers take it too."""
# needs: hp2xx python3-pil sdcc cc65
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageChops, ImageFilter

PROGRAM = Path(os.environ["VINTGFX_BUILD"]) / "tests" / "hpgl_scene"
SOURCE = Path(os.environ["VINTGFX_SOURCE"])
SEEDS = range(1, 7)
REACH = 1
# At its true size and 508 dots an inch, one of our pixels is five of hp2xx's.
HP2XX, FINENESS = ["hp2xx", "-q", "-t", "-m", "png", "-d", "508"], 5


def ink(picture):
    return picture.point(lambda level: 255 * (level > 0))


def strays(picture, other):
    near = other.filter(ImageFilter.MaxFilter(2 * REACH + 1))
    return ImageChops.subtract(picture, near).histogram()[255]


def compare(seed, folder):
    stream = subprocess.check_output([PROGRAM, str(seed), folder / "wanted.png"])
    (folder / "scene.hpgl").write_bytes(stream)
    subprocess.run([*HP2XX, "-f", "got.png", "scene.hpgl"], cwd=folder, check=True)
    wanted = ink(Image.open(folder / "wanted.png").convert("L"))
    fine = ink(ImageChops.invert(Image.open(folder / "got.png").convert("L")))
    left, top, right, bottom = fine.getbbox()
    width, height = (FINENESS * side for side in wanted.size)
    if max(abs(right - left - width), abs(bottom - top - height)) > FINENESS:
        sys.exit(f"seed {seed}: hp2xx drew {right - left}x{bottom - top}, not {width}x{height}")
    left, top = (left + right - width) // 2, (top + bottom - height) // 2
    got = ink(fine.crop((left, top, left + width, top + height)).reduce(FINENESS))
    extra, missing = strays(got, wanted), strays(wanted, got)
    if extra or missing:
        sys.exit(f"seed {seed}: hp2xx drew {extra} stray pixels and left out {missing}")


def compile_for_8_bits(folder):
    (folder / "user.c").write_text('#include "hpgl.h"\n'
                                   "void start(vtgx *g, hpgl_plotter *plotter, vtgx_link *link)\n"
                                   "{\n    hpgl_init(g, plotter, link);\n}\n")
    for compiler in (["sdcc", "-mz80", "--Werror", "-S"], ["cc65", "-O", "-W", "error"]):
        subprocess.run([*compiler, f"-I{SOURCE}/include", f"-I{SOURCE}/examples", "user.c"],
                       cwd=folder, check=True)


def main():
    with tempfile.TemporaryDirectory() as folder:
        for seed in SEEDS:
            compare(seed, Path(folder))
        compile_for_8_bits(Path(folder))
    print(f"hpgl: hp2xx draws {len(SEEDS)} scenes within a pixel of the reference")


if __name__ == "__main__":
    main()
