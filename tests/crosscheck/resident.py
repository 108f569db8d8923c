#!/usr/bin/python3
"""Drives the resident packages from programs of our own, and compares with the host library."""
# needs: sdcc cc65 libz80ex-dev python3-numpy python3-pil
import os
import shutil
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "support"))
from cpm_programs import BUILD, SOURCE, VINTAGE, make, picture, run, strays  # noqa: E402

HERE = Path(__file__).with_suffix("")
WORK = BUILD / "resident"
# The device, the package's options, and the scenes.
ALL = "EXACT FLOOD NEAR VIEW MISTAKES"
SETUPS = [("crt3", "", ALL), ("vis3", "", ALL), ("grip4", "", ALL),
          ("crt3:base=40,leftmost=msb,lit=high", "/P:40 /F:3", "FLOOD"),
          ("vis3:memory=256k,crystal=8", "/F:3", "FLOOD"),
          ("grip4:interlace,color", "/F:3", "EXACT VIEW")]
# With a BDOS at EC06h MBASIC 5.21 has 34,872 bytes free, and the glue takes 2,000.
LARGEST_PACKAGE = 34872 - 2000 - 10240
FROZEN_CALLS = """version open close error report width height inks has clear show page zoom pan
color palette mode dash hatch pattern solid window view nowindow clip noclip plot pixel line move
draw path rect circle arc oval bar disc pie area flood size angle text get put bitmap cursor
nocursor locate locx locy""".split()


def build():
    make("resident", "runtime")
    shutil.rmtree(WORK, ignore_errors=True)
    shutil.copytree(VINTAGE / "resident", WORK)
    for source in HERE / "scenes.c", HERE / "basic.c", WORK / "fan.c":
        subprocess.run([VINTAGE / "vintgfx-cc", "-d", "crt3", "--small", "-D__Z88DK", f"-I{HERE}",
                        f"-I{WORK}", source, "-o", WORK / f"{source.stem}.com"], check=True,
                       stdout=subprocess.DEVNULL)
    subprocess.run([os.environ.get("CC", "cc"), *os.environ.get("CFLAGS", "").split(),
                    f"-I{SOURCE}/include", HERE / "scenes.c", f"-L{BUILD}", f"-Wl,-rpath,{BUILD}",
                    "-lvintgfx", "-o", WORK / "reference"], check=True)


def package(device):
    return f"vg{device.split(':')[0]}.com"


def check_scene(device, options, scene):
    got, wanted = (WORK / f"{device[:4]}-{scene}-{side}.png" for side in ("z80", "host"))
    printed = run(WORK, package(device), *options.split(), "scenes", scene, "-d", device, "-o", got)
    reference = device + ("," if ":" in device else ":") + "exact"
    answers = subprocess.check_output([WORK / "reference", scene, reference, wanted], text=True)
    assert printed == answers, (device, scene, printed, answers)
    got, wanted = picture(got), picture(wanted)
    # The runner's picture has square pixels, so it repeats the rows of tall ones.
    got = got[::got.shape[0] // wanted.shape[0]]
    reach = 1 if scene == "NEAR" else 0
    faults = strays(got, wanted, reach), strays(wanted, got, reach)
    assert wanted.any() and faults == (0, 0), (device, scene, faults)


def check_pen(device):
    seen, x, y = map(int, run(WORK, package(device), "scenes", "pen", "-d", device,
                              "--pen", "200,60").split())
    assert seen and abs(x - 200) <= 4 and abs(y - 60) <= 2, (device, x, y)
    assert run(WORK, package(device), "scenes", "pen", "-d", device).startswith("0")


def check_entry():
    """Programs have the numbers built in."""
    equates = [line.split() for line in (WORK / "vgfx.mac").read_text().splitlines()]
    numbers = {words[0]: words[2] for words in equates if words[1:2] == ["EQU"]}
    assert all(numbers[f"VG{name.upper()}"] == str(at) for at, name in enumerate(FROZEN_CALLS))
    assert len({name[:8] for name in numbers}) == len(numbers), "Aztec C would confuse two names"
    printed = run(WORK, "vgvis3.com", "a:basic.com", "b:one.x", "t*.abc", "-d", "vis3")
    assert printed == "3 T*.ABC 2ONE     X   T???????ABC 384 1 1 0 ", printed


def check_loader():
    (WORK / "huge.com").write_bytes(bytes(50000))
    (WORK / "empty.com").write_bytes(b"")
    for words, message in [("", "Usage"), ("/X:1 fan", "Usage"), ("/P:123 fan", "Usage"),
                           ("fan.c", "Usage"), ("absent", "no such program"), ("empty", "is empty"),
                           ("huge", "does not fit"), ("/F:80 fan", "does not know these flags")]:
        printed = run(WORK, "vgvis3.com", *words.split(), "-d", "vis3")
        assert message in printed, (words, printed)
    assert "No vintgfx package" in run(WORK, "fan.com")
    # In 36K the package's place overlaps its copy in the loader.
    assert run(WORK, "vgvis3.com", "fan", "-d", "vis3", "--memory", 36, "-o", "fan.png") == ""
    assert len(set(picture(WORK / "fan.png").flat)) == 8


def check_size(board):
    header = (VINTAGE / f"z80/work/resident/{board}.prl").read_bytes()
    size = int.from_bytes(header[1:3], "little") + int.from_bytes(header[4:6], "little")
    print(f"{board}: the package takes {size} bytes")
    assert size + 255 <= LARGEST_PACKAGE


build()
check_entry()
check_loader()
for device, options, scenes in SETUPS:
    for scene in scenes.split():
        check_scene(device, options, scene)
    if not options:
        check_pen(device)
        check_size(device)
