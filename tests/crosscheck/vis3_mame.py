#!/usr/bin/python3
"""Replays seeded VIS3 scenes in MAME's uPD7220 and compares its whole memory with our model's."""
# needs: mame
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
import gdc_oracle  # noqa: E402

PROGRAM = Path(os.environ["VINTGFX_BUILD"], "tests", "vis3_scene")
SMALL = ("vis3", 128, 0x10000)
LARGE = ("vis3:memory=256k", 255, 0x40000)
SCENES = ([(SMALL, "exact", seed) for seed in range(1, 9)] + [(LARGE, "exact", 9)]
          + [(SMALL, "arcs", seed) for seed in range(1, 5)])


def draw(card, kind, seed):
    with tempfile.TemporaryDirectory() as folder:
        trace = Path(folder, "scene.trace")
        listing = subprocess.check_output([PROGRAM, card[0], kind, str(seed), trace], text=True)
        numbers = [int(number, 16) for number in listing.split()]
        return trace.read_text(), dict(zip(numbers[::2], numbers[1::2]))


def lit_bits(memory, pitch, words):
    """(x, line, plane) of each. The smaller memory repeats through MAME's 256K words."""
    return {(address % words % pitch * 4 + bit % 4, address % words // pitch, bit // 4)
            for address, word in memory.items() for bit in range(16) if word >> bit & 1}


def strays(these, those, reach):
    steps = range(-reach, reach + 1)
    return [(x, line, plane) for x, line, plane in these - those
            if not any((x + dx, (line + dy) % 512, plane) in those for dx in steps for dy in steps)]


def compare(scene, trace, memory, result):
    (device, pitch, words), kind, seed = scene
    ours, theirs = lit_bits(memory, pitch, words), lit_bits(result.memory, pitch, words)
    wrong = (strays(ours, theirs, 1) + strays(theirs, ours, 1) if kind == "arcs"
             else list(ours ^ theirs))
    replies = [int(value, 16) for value in re.findall(r"^R ...0 (..)", trace, re.MULTILINE)]
    verdict = ("nothing drawn" if not ours
               else f"{len(wrong)} wrong, the first (x, line, plane) {min(wrong)}" if wrong
               else "replies differ" if replies != result.replies else "ok")
    print(f"{device} {kind} seed {seed}: {len(ours)} bits lit, {len(replies)} read: {verdict}")
    return verdict == "ok"


def main():
    drawn = [draw(*scene) for scene in SCENES]
    results = gdc_oracle.play([trace for trace, _ in drawn])
    return not all([compare(scene, *ours, result)
                    for scene, ours, result in zip(SCENES, drawn, results)])


if __name__ == "__main__":
    sys.exit(main())
