#!/usr/bin/python3
"""What was written and stored with each release still builds, runs and shows its pictures.

A folder tests/release/VERSION/ holds programs, streams and the headers of that release, and the
pictures that it made. `release.py --record VERSION` makes the streams and pictures with the build
that $VINTGFX_BUILD names, which is to be one of that version.
"""
# needs: sdcc cc65 libz80ex-dev mame binutils fp-compiler python3-pil
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from PIL import Image, ImageChops, ImageFilter

SOURCE = Path(os.environ["VINTGFX_SOURCE"])
BUILD = Path(os.environ["VINTGFX_BUILD"])
FIXTURES = Path(__file__).resolve().parents[1] / "release"
ENVIRONMENT = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}", "S": str(SOURCE),
               "B": str(BUILD), "V": str(SOURCE / "build/vintage"), "LD_LIBRARY_PATH": str(BUILD),
               "PYTHONPATH": str(SOURCE / "bindings/python"), "PYTHONDONTWRITEBYTECODE": "1",
               "VINTGFX_LIBRARY": str(BUILD / "libvintgfx.so")}

STREAMS = {"grip4": "grip4", "grip5": "grip5:color,interlace", "tek4010": "tek4010",
           "tek4014": "tek4014:kermit", "mfa": "mfa", "crt3": "crt3:base=50", "cbm-b": "cbm-b",
           "crt3-binary": "crt3:binary", "cbm-a-binary": "cbm-a:binary",
           "vis3-binary": "vis3:binary"}
OWNED = "own", "crt3", "cbm-b", "vis3", "grip4", "mfa", "tek4010"
MFA_PIXEL = 8  # its pixels are characters, this wide in the picture

# With the old headers a program is, byte for byte, the binary that was built then.
C_BUILDS = {"source": '-I"$S/include" -L"$B" -lvintgfx',
            "binary": '-Iheaders -L"$B" -lvintgfx',
            "static": '-I"$S/include" "$B/libvintgfx.a" -lpng -ldeflate -lm'}
CPM_RECIPE = """sdcc -mz80 -I"$V/include" -c cpm.c
sdcc -mz80 --no-std-crt0 --code-loc 0x100 --data-loc 0 -o hello.ihx \
    "$V/z80/crt0.rel" cpm.rel "$V/z80/{library}"
objcopy -I ihex -O binary hello.ihx hello.com
"$V/vintgfx-run" hello.com -d crt3 -o out.png"""
PET_RECIPE = """cl65 -t pet -O -I"$V/include" pet.c "$V/6502/{library}" -o hello.prg
"$V/vintgfx-run" hello.prg -d cbm-b -o out.png"""


def ways_to_draw():
    """Each is the name of a picture, and commands that draw it into out.png; or None, and steps."""
    for flags in C_BUILDS.values():
        yield None, f"for p in opened owned; do cc -Wall -Werror $p.c {flags} -o $p; done"
        yield "png", "./opened png:size=320x240 out.png"
        for name, device in STREAMS.items():
            yield name, f"./opened {device} {name} && vintgfx render {name} -d {device} -o out.png"
        for device in OWNED:
            yield f"owned-{device}", f"./owned {device} out.png"
    yield "python", "/usr/bin/python3 rose.py png:size=300x300 out.png"
    yield "basic", "vintgfx draw chart.bas -d png:size=512x512 -o out.png"
    yield "pascal", ('fpc -Fu"$S/bindings/pascal" -Fl"$B" -FE. hello.pas >log && ./hello && '
                     "vintgfx render hello.grip -d grip4 -o out.png")
    for library in "vintgfx.lib", "vintgfx-small.lib":
        yield "cpm", CPM_RECIPE.format(library=library)
        yield "pet", PET_RECIPE.format(library=library)


def run(commands, folder):
    subprocess.run(["sh", "-ec", commands], cwd=folder, env=ENVIRONMENT, check=True)


def ink_of(picture, index):
    indices = Image.frombytes("L", picture.size, picture.tobytes())
    return indices.point(lambda value: 255 * (value == index))


def strays(picture, other, reach):
    """Whether `picture` has ink of a colour that `other` lacks within `reach` pixels."""
    for _, index in picture.getcolors():
        ink, other_ink = ink_of(picture, index), ink_of(other, index)
        near = other_ink.filter(ImageFilter.MaxFilter(2 * reach + 1)) if reach else other_ink
        if (index or not reach) and ImageChops.subtract(ink, near).getbbox():
            return True
    return False


def compare(found, wanted, reach, how):
    with Image.open(found) as a, Image.open(wanted) as b:
        assert len(b.getcolors()) > 1, f"{wanted} is blank"
        if a.size != b.size or strays(a, b, reach) or strays(b, a, reach):
            sys.exit(f"not the picture {wanted}, from: {how}")
    found.unlink()


def lay_out(release, folder):
    shutil.copytree(release / "programs", folder, dirs_exist_ok=True)
    with tarfile.open(release / "headers.tar.gz") as headers:
        headers.extractall(folder / "headers")


def check(release, folder):
    """A stored stream gives the same pixels. A program may be drawn otherwise, within a pixel."""
    out = folder / "out.png"
    for name, device in STREAMS.items():
        commands = f"vintgfx render '{release}/streams/{name}' -d {device} -o out.png"
        run(commands, folder)
        compare(out, release / f"pictures/{name}.png", 0, commands)
    for name, commands in ways_to_draw():
        run(commands, folder)
        if name:
            compare(out, release / f"pictures/{name}.png", MFA_PIXEL if "mfa" in name else 1,
                    commands)


def record(release, folder):
    for name, commands in ways_to_draw():
        run(commands, folder)
        if name:
            shutil.copy(folder / "out.png", release / f"pictures/{name}.png")
    for name in STREAMS:
        shutil.copy(folder / name, release / "streams")


def main():
    recording = sys.argv[1:2] == ["--record"]
    releases = [FIXTURES / sys.argv[2]] if recording else sorted(FIXTURES.glob("*.*.*/"))
    assert releases
    subprocess.run([SOURCE / "dev", "vintage"], check=True)
    for release in releases:
        with tempfile.TemporaryDirectory() as folder:
            lay_out(release, Path(folder))
            (record if recording else check)(release, Path(folder))
        print(f"{release.name}: its programs and streams show their pictures")


if __name__ == "__main__":
    main()
