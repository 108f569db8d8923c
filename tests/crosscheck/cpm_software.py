#!/usr/bin/python3
"""Runs the GSX drivers and the resident packages under the programs that they are for.

Those programs are not part of the project. VINTGFX_GSX_PROGRAMS and VINTGFX_CPM_COMPILERS each may
name a folder with some of them, a product to a subfolder; what is not found is left out. The
pictures stay in the build's folder cpm_software.
"""
# needs: sdcc libz80ex-dev python3-numpy python3-pil
import os
import re
import shutil
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "support"))
from cpm_programs import BUILD, VINTAGE, make, picture, run  # noqa: E402

WORK = BUILD / "cpm_software"
BOARDS = {"crt3": (512, 256), "vis3": (384, 288), "grip4": (768, 280)}


def disk_with(variable, program, hint=""):
    """A copy of the folder that holds the program, in lower case; None if there is none."""
    found = sorted(path for path in Path(os.environ.get(variable, os.devnull)).rglob("*")
                   if path.name.lower() == program and re.search(hint, path.parent.name))
    if not found:
        print(f"{program}: not found under ${variable}")
        return None
    disk = WORK / Path(program).stem
    disk.mkdir()
    for path in [*found[0].parent.iterdir(), *(VINTAGE / "resident").iterdir(),
                 *VINTAGE.glob("dd*.prl")]:
        if path.is_file():
            shutil.copyfile(path, disk / path.name.lower())
    return disk


def inked(path):
    return (picture(path) != 0).mean()


def steer(board, start, end):
    """The keys that move the cross between two points of GSX, to within one long step."""
    steps = [((last - first) * size >> 15) // 8
             for first, last, size in zip(start, end, BOARDS[board])]
    return "".join((more if count > 0 else less) * abs(count)
                   for count, less, more in zip(steps, (r"\x13", r"\x18"), (r"\x04", r"\x05")))


def check_gsx(program, keys, ink, options=(), suffixes=("", "s")):
    """`ink` bounds the share of the pixels that the last picture lights."""
    if not (disk := disk_with("VINTGFX_GSX_PROGRAMS", program)):
        return
    for board in BOARDS:
        for suffix in suffixes:
            shown = WORK / f"{disk.name}-{board}{suffix}.png"
            (disk / "assign.sys").write_bytes(f"01 @:DD{board}{suffix}\r\n\x1A".upper().encode())
            # While a locator keeps asking for the pen, the runner cannot see that it waits.
            run(disk, program, "-d", board, "-o", shown, "--limit", 500_000_000, *options,
                keys=keys(board), ends=board == "crt3" or suffix == "s")
            assert ink[0] < inked(shown) < ink[1], (shown, inked(shown))
    print(f"{program}: drew on every board")


def check_fan(disk, *words, keys=""):
    """Each fan is lines from one hub inside a frame, and no call may fail."""
    for board in BOARDS:
        shown = WORK / f"{disk.name}-{board}.png"
        printed = run(disk, f"vg{board}.com", *words, "-d", board, "-o", shown, keys=keys)
        assert "vintgfx" not in printed and 0.03 < inked(shown) < 0.2, (shown, printed)
    assert "No vintgfx package" in run(disk, f"{words[0]}.com", *words[1:], keys=keys)
    print(f"{disk.name}: drew its fan on every board")
    return printed


def check_compilers():
    def disk_for(program, hint=""):
        return disk_with("VINTGFX_CPM_COMPILERS", program, hint)

    if disk := disk_for("mbasic.com", "521"):
        free = re.search(r"(\d+) Bytes free", check_fan(disk, "mbasic", "fan"))
        assert int(free[1]) >= 10240 + 2000
    if disk := disk_for("turbo.com", "v3"):
        check_fan(disk, "turbo", keys=r"YWFAN\rR")
    if disk := disk_for("c309.com"):
        run(disk, "c309.com", "fan.c")
        check_fan(disk, "fan")
    if disk := disk_for("cz.com", "106d"):
        for words in "cz.com fan.c", "as.com fan.asm", "ln.com fan.o c.lib":
            run(disk, *words.split())
        check_fan(disk, "fan")
    if disk := disk_for("m80.com", "^m80"):
        run(disk, "m80.com", "=fan")
        run(disk, "l80.com", "fan,fan/n/e")
        check_fan(disk, "fan")


def recall_drawing(board):
    return r"\w" + steer(board, (16535, 16535), (6500, 32400)) + r" \wsample1\r"


def draw_star(board):
    """DR Logo drops the keys that come while it starts or echoes."""
    return r"\p" * 100 + "".join(key + r"\p\p" for key in "repeat 36 [fd 100 rt 170]") + r"\r"


make("gsx", "resident")
shutil.rmtree(WORK, ignore_errors=True)
WORK.mkdir(parents=True)
check_compilers()
check_gsx("graph.com", lambda board: r"2sample1\r\w9", (0.05, 0.35))
check_gsx("draw.com", recall_drawing, (0.03, 0.2), ["--cpm3"])
check_gsx("lgload.com", draw_star, (0.002, 0.05), [], ["s"])
check_gsx("gtload.com", lambda board: r"\wrun demo0.aid\r", (0.03, 0.25), [], ["s"])
