#!/usr/bin/python3
"""Compares the EF9365/66 models with MAME, on our driver's scenes and on random commands."""
# needs: mame python3-pil

import io
import os
import random
import subprocess
import sys
from pathlib import Path

from PIL import Image

import ef_oracle

BUILD = Path(os.environ["VINTGFX_BUILD"])
BOARDS = {"crt3": (0x30, 256), "cbm-a": (0xAF70, 512), "gdp64": (0x70, 256)}
SEEDS = range(1, 4)
# Only the last kind has falling sloped vectors, whose ties MAME moves.
TOLERANCES = {"commands": 0, "straight": 0, "dashes": 0, "text": 0, "figures": 1}
RESET = [(0, 0x07), (1, 0x03)]


def run(*command, stdin=None):
    return subprocess.run(command, input=stdin, stdout=subprocess.PIPE, check=True).stdout


def render(device, writes):
    """The model's picture of writes to the chip, with a wait after each command."""
    base, height = BOARDS[device]
    trace = "".join(f"W {base + offset:04X} {value:02X}\n" + f"P {base:04X} 04 04\n" * (not offset)
                    for offset, value in writes)
    png = run(BUILD / "vintgfx", "render", "-", "-d", device, "-o", "-", stdin=trace.encode())
    gray = Image.open(io.BytesIO(png)).convert("L").tobytes()
    return {(index % 512, height - 1 - index // 512) for index, level in enumerate(gray) if level}


def move(x, y):
    return [(8, x >> 8), (9, x & 255), (10, y >> 8), (11, y & 255)]


def model_font():
    """The model's glyphs at their smallest, so that MAME can scale, tilt and turn the same."""
    places = [(code % 16 * 6, code // 16 * 8) for code in range(96)]
    dots = render("crt3", RESET + [write for code, place in enumerate(places)
                                   for write in move(*place) + [(0, 0x20 + code)]])
    bits = "".join("01"[(x + u, y + v) in dots]
                   for x, y in places for v in range(7, -1, -1) for u in range(5))
    return int(bits, 2).to_bytes(480, "big")


def driver_scene(device, kind, seed):
    base = BOARDS[device][0]
    lines = run(BUILD / "tests" / "ef9365_scene", device, kind, str(seed)).decode().splitlines()
    writes = [(int(words[1], 16) - base, int(words[2], 16))
              for words in map(str.split, lines) if words[:1] == ["W"]]
    # MAME cannot read back, and has only the chip's own registers.
    return [write for write in writes if 0 <= write[0] < 12 and write != (0, 0x0F)]


def random_command(rng):
    """Any command and style, short of those that MAME is known to get wrong."""
    dx, dy = rng.randrange(40), rng.randrange(40)
    style = rng.randrange(4)
    kind = rng.randrange(6)
    if kind == 0:
        command = rng.choice([0x10, 0x11, 0x12, 0x15 if dx > dy else 0x13 if dy > dx else 0x11])
    elif kind == 1:
        dy, style, command = min(dx, dy), 0, rng.choice([0x14, 0x16, *range(0x18, 0x20)])
    elif kind == 2:
        command = 0x80 | rng.randrange(16) << 3 | rng.randrange(3)
    elif kind == 3:
        command = rng.choice([0x00, 0x00, 0x01, 0x02, 0x02, 0x03, 0x05, 0x0D, 0x0E])
        return [(2, 0), (0, command), (0, 0xF9)]
    else:
        style, command = rng.choice([0, 4, 8]), rng.choice([0x0A, 0x0B, rng.randrange(0x20, 0x80)])
    size = rng.randrange(1, 4) << 4 | rng.randrange(1, 4)
    return [(2, style), (3, size), (5, dx), (7, dy), (0, command), (0, command)]


def command_scene(height, seed):
    rng = random.Random(seed)
    writes = list(RESET)
    for _ in range(300):
        writes += move(rng.randrange(80, 430), rng.randrange(80, height - 80)) + random_command(rng)
    return writes


def strays(dots, others, reach):
    steps = range(-reach, reach + 1)
    return [(x, y) for x, y in dots - others
            if not any((x + dx, y + dy) in others for dx in steps for dy in steps)]


def check(device, font):
    height = BOARDS[device][1]
    cases = [(kind, seed + height) for kind in TOLERANCES for seed in SEEDS]
    scenes = [command_scene(height, seed) if kind == "commands" else
              driver_scene(device, kind, seed) for kind, seed in cases]
    failures = compared = moved = 0
    for (kind, seed), scene, theirs in zip(cases, scenes, ef_oracle.replay(scenes, height, font)):
        ours = render(device, scene)
        wrong = strays(ours, theirs, TOLERANCES[kind]) + strays(theirs, ours, TOLERANCES[kind])
        compared += len(ours)
        moved += len(ours - theirs)
        if wrong or not ours:
            failures += 1
            print(f"{device}, {kind}, seed {seed}: of {len(ours)} lit dots {len(wrong)} differ, "
                  f"first {min(wrong, default=None)}")
    print(f"{device}: {len(cases) - failures} of {len(cases)} scenes agree with MAME; "
          f"{moved} of {compared} lit dots lie elsewhere")
    return failures


if __name__ == "__main__":
    glyphs = model_font()
    sys.exit(1 if sum(check(device, glyphs) for device in BOARDS) else 0)
