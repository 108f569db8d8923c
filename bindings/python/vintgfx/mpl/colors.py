"""Choosing and mixing the entries of a palette."""

from __future__ import annotations

import colorsys
from typing import Iterable, Sequence

import numpy

from ..image import Color
from .shapes import Rgba

LUMINANCE = (0.299, 0.587, 0.114)
GREYISH = 20  # the largest spread of red, green and blue that is no hue
# Brightness, which must rise smoothly along a colour map, and two axes of hue.
AS_SEEN = numpy.array([[6 * weight for weight in LUMINANCE], [0.5, -0.5, 0], [0.25, 0.25, -0.5]])
GRAIN = 0.01  # how much it counts against a mixture that its two colours differ
MOST_MIXED = 32  # a larger palette has a near enough entry


def over(color: Rgba, paper: Color) -> Color:
    red, green, blue = (round(255 * level * color[3] + below * (1 - color[3]))
                        for level, below in zip(color, paper))
    return red, green, blue


def brightness(color: Color) -> float:
    return sum(weight * level for weight, level in zip(LUMINANCE, color)) / 255


def is_grey(color: Color) -> bool:
    return max(color) - min(color) <= GREYISH


def nearest(palette: Sequence[Color], color: Color) -> int:
    return int(((numpy.array(palette) - color) ** 2).sum(axis=1).argmin())


def extend_palette(palette: list[Color], wanted: Iterable[Color], size: int) -> None:
    """Keeps adding the colour that is served worst so far."""
    colors = numpy.array([*palette, *dict.fromkeys(wanted)])
    distances = numpy.min([((colors - entry) ** 2).sum(axis=1) for entry in palette], axis=0)
    while len(palette) < size and distances.max() > 0:
        red, green, blue = colors[distances.argmax()].tolist()
        palette.append((red, green, blue))
        distances = numpy.minimum(distances, ((colors - palette[-1]) ** 2).sum(axis=1))


def _unlikeness(a: Color, b: Color) -> float:
    """Hue counts most, so that a pale blue stays blue."""
    turn = abs(colorsys.rgb_to_hsv(*a)[0] - colorsys.rgb_to_hsv(*b)[0])
    return (3 if is_grey(b) else 6 * min(turn, 1 - turn)) + abs(brightness(a) - brightness(b))


def assign_apart(palette: Sequence[Color], colors: Iterable[Color],
                 taken: Iterable[int]) -> dict[Color, int]:
    """Gives each colour an entry of its own while there are any, and never entry 0."""
    inks = range(1, len(palette))
    spoken_for = {palette[0], *(palette[index] for index in taken)}
    indices = {}
    for color in dict.fromkeys(colors):
        free = [index for index in inks if palette[index] not in spoken_for]
        indices[color] = min(free or inks, key=lambda index: _unlikeness(color, palette[index]))
        spoken_for.add(palette[indices[color]])
    return indices


def mixture(palette: Sequence[Color], color: Color) -> tuple[int, int, float]:
    """Two entries, and the share of the second in the dither that looks most like the colour."""
    if color in palette or len(palette) > MOST_MIXED:
        return nearest(palette, color), 0, 0
    entries, wanted = numpy.array(palette) @ AS_SEEN.T, AS_SEEN @ color
    steps, errors = entries[None, :] - entries[:, None], (wanted - entries)[:, None]
    lengths = (steps ** 2).sum(axis=2)
    shares = ((errors * steps).sum(axis=2) / numpy.maximum(lengths, 1)).clip(0, 1)
    costs = ((errors - shares[..., None] * steps) ** 2).sum(axis=2) + GRAIN * lengths * shares
    first, second = divmod(int(costs.argmin()), len(palette))
    return first, second, float(shares[first, second])
