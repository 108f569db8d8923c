#!/usr/bin/python3
"""Has tek2plot and `vintgfx dump` read the same streams, and compares every vector and letter."""
# needs: plotutils gnuplot-nox
import os
import re
import subprocess
import sys
from pathlib import Path

BUILD = Path(os.environ["VINTGFX_BUILD"])
Y_OFFSET = 488  # tek2plot centres the page in a square
STYLES = {"solid": "solid", "dotted": "dotted", "dot-dash": "dotdashed",
          "short dash": "shortdashed", "long dash": "longdashed"}
PITCHES = {"93.3333": 56, "85": 51, "56.6667": 34, "51.6667": 31}
COLORS = {"white": (1, 1, 1), "red": (1, 0, 0), "green": (0, 1, 0), "blue": (0, 0, 1),
          "cyan": (0, 1, 1), "magenta": (1, 0, 1), "yellow": (1, 1, 0)}


def run(*command, stream=None):
    done = subprocess.run(command, input=stream, capture_output=True, check=True)
    if done.stderr:
        sys.exit(f"{command[0]} complains: {done.stderr.decode()}")
    return done.stdout


def letters(text, x, y, pitch, color):
    return [(letter, x + i * pitch, y, pitch, color)
            for i, letter in enumerate(text) if letter != " "]


def their_reading(stream):
    marks, pen, style, pitch, color = [], None, "solid", 56, None
    for line in run("tek2plot", "-T", "meta", "-O", stream=stream).decode().splitlines():
        code, rest = line[:1], line[1:]
        if code in ("$", ")", "!"):
            x, y = map(float, rest.split()[:2])
            here = (round(x), round(y) - Y_OFFSET)
            if code == ")":
                marks.append((pen, here, style, color))
            elif code == "!":
                marks.append((here, color))
            pen = here
        elif code == "f":
            style = rest
        elif code == "7":
            pitch = PITCHES[rest.strip()]
        elif code == "-":
            color = tuple(int(int(level) > 0x8000) for level in rest.split())
        elif code == "T":
            marks += letters(rest[2:], *pen, pitch, color)
    return marks


def our_reading(stream):
    marks, pen, style, pitch, color = [], None, "solid", 56, None
    for line in run(BUILD / "vintgfx", "dump", "-", "-d", "tek4014", stream=stream).splitlines():
        command = line.decode().split(maxsplit=1)[1]
        if found := re.fullmatch(r'(move|draw|point|text) (\d+),(\d+)(?: "(.*)")?', command):
            here = (int(found[2]), int(found[3]))
            if found[1] == "draw":
                marks.append((pen, here, style, color))
            elif found[1] == "point":
                marks.append((here, color))
            elif found[1] == "text":
                marks += letters(found[4], *here, pitch, color)
            pen = here
        elif found := re.match(r"style ([^,]*)", command):
            style = STYLES[found[1]]
        elif found := re.match(r"character size (\d+)", command):
            pitch = int(found[1])
        elif found := re.match(r"colour bright (\w+)", command):
            color = COLORS[found[1]]
    return marks


def compare(name, stream):
    ours, theirs = our_reading(stream), their_reading(stream)
    for index, (our, their) in enumerate(zip(ours, theirs)):
        if our != their:
            sys.exit(f"{name}: mark {index} is {our} to us and {their} to tek2plot")
    if len(ours) != len(theirs) or len(ours) < 100:
        sys.exit(f"{name}: {len(ours)} marks to us and {len(theirs)} to tek2plot")
    return ours


def vectors(marks):
    """Every unit of the level and upright ones, since the reader may join those; others whole."""
    found = set()
    for mark in marks:
        if len(mark) == 4:
            (x0, y0), (x1, y1) = sorted(mark[:2])
            if x0 == x1 or y0 == y1:
                found |= {(x, y) for x in range(x0, x1 + 1) for y in range(y0, y1 + 1)}
            else:
                found |= {(x0, y0), (x1, y1), (x0, y0, x1, y1)}
        elif len(mark) == 2:
            found.add(mark[0])
        else:
            found.add(mark)
    return found


def main():
    count = 0
    for device in ("tek4010", "tek4010:xterm", "tek4014", "tek4014:kermit", "tek4014:baud=9600"):
        for seed in (1, 2):
            stream = run(BUILD / "tests" / "tek_scene", device, "-", "all", str(seed))
            count += len(compare(f"{device}, seed {seed}", stream))

    curve = "".join(f"{i} {(i - 900) ** 3}\n" for i in range(2500)).encode()
    plots = {"gnuplot": run("gnuplot", "-e", "set terminal tek40xx; splot sin(x)*y"),
             "graph": run("graph", "-T", "tek", "-L", "cubic", stream=curve)}
    for name, stream in plots.items():
        original = compare(name, stream)
        redrawn = run(BUILD / "vintgfx", "draw", "-", "-d", "tek4014", "-o", "-", stream=stream)
        if vectors(compare(f"{name} redrawn", redrawn)) != vectors(original):
            sys.exit(f"{name}: tek2plot sees another picture after `vintgfx draw`")
        count += len(original)
    print(f"tek2plot: {count} vectors, points and letters are read alike")


main()
