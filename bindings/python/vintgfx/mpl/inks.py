"""From a figure's colours to a device's. Colour 0 always stands for the figure's paper."""

from __future__ import annotations

from typing import Iterable

import numpy

from ..canvas import Canvas
from ..enums import Feature
from ..image import Color
from .shapes import Rgba

WHITE = (255, 255, 255)
LUMINANCE = (0.299, 0.587, 0.114)
GREYISH = 48  # the largest spread of red, green and blue that is no hue


def over(color: Rgba, paper: Color) -> Color:
    red, green, blue = (round(255 * level * color[3] + below * (1 - color[3]))
                        for level, below in zip(color, paper))
    return red, green, blue


def choose_palette(paper: Color, wanted: Iterable[Color], size: int) -> list[Color]:
    """Starts with the paper, and keeps adding the colour that is served worst so far."""
    colors = numpy.array([paper, *dict.fromkeys(wanted)])
    distances = numpy.full(len(colors), numpy.inf)
    palette: list[Color] = []
    while len(palette) < size and distances.max() > 0:
        red, green, blue = colors[distances.argmax()].tolist()
        palette.append((red, green, blue))
        distances = numpy.minimum(distances, ((colors - palette[-1]) ** 2).sum(axis=1))
    return palette


class Inks:
    """With a palette the device shows the figure's own colours, otherwise light on dark."""

    def __init__(self, canvas: Canvas, facecolor: Rgba) -> None:
        self.paper = over(facecolor, WHITE)
        self.has_palette = bool(canvas.supports(Feature.PALETTE)) and canvas.info.colors > 2
        self.palette = [canvas.get_palette(index) for index in range(canvas.info.colors)]
        self._canvas = canvas
        self._indices: dict[Color, int] = {}

    def load_palette(self, wanted: Iterable[Color]) -> None:
        self.palette = choose_palette(self.paper, wanted, self._canvas.info.colors)
        for index, color in enumerate(self.palette):
            self._canvas.palette(index, *color)

    def contrast(self, color: Color) -> float:
        """From 0 for the paper to 1 for black on white."""
        return abs(sum(weight * (level - paper)
                       for weight, level, paper in zip(LUMINANCE, color, self.paper))) / 255

    def index_of(self, color: Color) -> int:
        if color not in self._indices:
            self._indices[color] = self._nearest(color)
        return self._indices[color]

    def _nearest(self, color: Color) -> int:
        wanted = numpy.array(color, dtype=float)
        first = 0
        if not self.has_palette:
            spread = max(color) - min(color)
            if spread <= GREYISH or len(self.palette) == 2:
                return 1
            wanted, first = (wanted - min(color)) * 255 / spread, 1
        return first + int(((self.palette[first:] - wanted) ** 2).sum(axis=1).argmin())
