#!/usr/bin/python3
"""Draws a Maurer rose.    usage: rose.py [DEVICE [OUTPUT]]"""

import math
import sys

import vintgfx


def petal(degrees: int) -> tuple[float, float]:
    angle = math.radians(degrees)
    radius = 1000 * math.sin(6 * angle)
    return radius * math.cos(angle), radius * math.sin(angle)


def main(device: str = "png", output: str = "rose.png") -> None:
    with vintgfx.open(device, output) as g:
        g.fit_window(-1100, -1100, 1100, 1100)
        g.color(5)
        g.polygon(petal(71 * step) for step in range(360))
        g.color(2)
        g.polygon(map(petal, range(360)))
        g.color(1)
        g.stroke_font(height=90)
        g.text(-1080, 990, "n=6, d=71°")


if __name__ == "__main__":
    main(*sys.argv[1:])
