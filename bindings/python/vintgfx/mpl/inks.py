"""From a figure's colours to a device's. Colour 0 always stands for the figure's paper."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import chain, cycle
from typing import Any

import PIL.Image

from .. import raw
from ..canvas import Canvas
from ..enums import Dash, Feature
from ..image import Color
from . import colors
from .shapes import Fill, Picture, Rgba, Role, Shape, Stroke

WHITE, BLACK = (255, 255, 255), (0, 0, 0)
# Contrasts with the paper.
LIKE_PAPER = 0.09
FAINT = 0.35  # a grid line; without a palette it is dotted
SHADES_APART = 0.12

SERIES_DASHES = (Dash.SOLID, Dash.LONG, Dash.DOT_DASH, Dash.SHORT, Dash.DOTTED, 0xFE48, 0x8888,
                 0xFCF0, 0xAAAA, 0xE0E0)
MARKER_SHADES = (1, 0, 0.5, 0.25, 0.75)
# In eighths, by the number of patches. Such dithers are made of lines, which cost few bytes.
PATCH_SHADES = {2: (2, 6), 3: (1, 4, 8), 4: (1, 2, 4, 8), 5: (0, 1, 2, 4, 8), 6: (0, 1, 2, 4, 6, 8),
                7: (0, 1, 2, 3, 4, 6, 8), 8: (0, 1, 2, 3, 4, 5, 6, 8)}


@dataclass(frozen=True)
class Shade:
    """A dither with the share `level` of `index`. Its gaps take `gaps`, unless that is None."""

    index: int
    level: float = 1
    gaps: int | None = None


class Inks:
    """The common part of the two ways to show a figure."""

    def __init__(self, canvas: Canvas, facecolor: Rgba) -> None:
        self.paper = colors.over(facecolor, WHITE)
        self.palette = [canvas.get_palette(index) for index in range(canvas.info.colors)]
        self._indices: dict[Color, int] = {}
        self._dashes: dict[tuple[Color, int], int] = {}

    def color_of(self, shape: Shape) -> Color:
        return colors.over(shape.color, self.paper)

    def contrast(self, color: Color) -> float:
        """From 0 for the paper to 1 for black on white."""
        return abs(colors.brightness(color) - colors.brightness(self.paper))

    def index_of(self, color: Color) -> int:
        raise NotImplementedError

    def shade_of(self, fill: Fill) -> Shade:
        raise NotImplementedError

    def flatten(self, picture: Picture) -> Any:
        raise NotImplementedError

    def dash_of(self, stroke: Stroke) -> int:
        if stroke.role is Role.SERIES:
            return self._dashes[self.color_of(stroke), stroke.dash]
        return stroke.dash

    def _flat_colors(self, shapes: list[Shape]) -> list[Color]:
        """Those that tell things apart, and stand for no value. Opaque ones come first."""
        flat = (shape for shape in shapes if shape.role not in (Role.MAPPED, Role.CELL))
        ordered = sorted(flat, key=lambda shape: shape.color[3] < 1)
        return list(dict.fromkeys(map(self.color_of, ordered)))

    def _assign_hues(self, flat: list[Color]) -> None:
        greys = {self.index_of(color) for color in flat if colors.is_grey(color)}
        hues = (color for color in flat if not colors.is_grey(color) and color != self.paper)
        self._indices.update(colors.assign_apart(self.palette, hues, greys))

    def _assign_dashes(self, shapes: list[Shape]) -> None:
        """Series that would look alike get dashes that the figure does not use in that ink."""
        series = dict.fromkeys((self.color_of(shape), shape.dash) for shape in shapes
                               if isinstance(shape, Stroke) and shape.role is Role.SERIES)
        by_ink = defaultdict(list)
        for color, dash in series:
            by_ink[self.index_of(color)].append((color, dash))
        for alike in by_ink.values():
            unclaimed = {dash for _, dash in alike}
            spare = chain([dash for dash in SERIES_DASHES if dash not in unclaimed],
                          cycle(SERIES_DASHES))
            for color, dash in alike:
                self._dashes[color, dash] = dash if dash in unclaimed else next(spare)
                unclaimed.discard(dash)


class OwnColors(Inks):
    """For a device with a palette, which is loaded with the figure's colours."""

    def __init__(self, canvas: Canvas, facecolor: Rgba, shapes: list[Shape]) -> None:
        super().__init__(canvas, facecolor)
        self._shades: dict[Color, Shade] = {}
        flat = self._flat_colors(shapes)
        has_all = 2 ** canvas._call(raw.vtgx_get_info).contents.palette_bits <= len(self.palette)
        if has_all:
            self._put_paper_first()
        else:
            self._choose_palette(flat, shapes)
        for index, color in enumerate(self.palette):
            canvas.palette(index, *color)
        if has_all:
            self._assign_hues(flat)
        self._assign_dashes(shapes)

    def _put_paper_first(self) -> None:
        index = colors.nearest(self.palette, self.paper)
        self.palette[0], self.palette[index] = self.palette[index], self.palette[0]

    def _choose_palette(self, flat: list[Color], shapes: list[Shape]) -> None:
        size, self.palette = len(self.palette), [self.paper]
        others = [self.color_of(shape) for shape in shapes]
        for picture in (shape for shape in shapes if isinstance(shape, Picture)):
            typical = self.flatten(picture).quantize(size).convert("RGB")
            others += [color for _, color in typical.getcolors()]
        colors.extend_palette(self.palette, flat, size)
        colors.extend_palette(self.palette, others, size)

    def index_of(self, color: Color) -> int:
        if color not in self._indices:
            first = int(self.contrast(color) >= LIKE_PAPER and len(self.palette) > 1)
            self._indices[color] = first + colors.nearest(self.palette[first:], color)
        return self._indices[color]

    def shade_of(self, fill: Fill) -> Shade:
        color = self.color_of(fill)
        if fill.role not in (Role.MAPPED, Role.CELL):
            return Shade(self.index_of(color))
        if color not in self._shades:
            gaps, index, level = colors.mixture(self.palette, color)
            self._shades[color] = Shade(index, level, gaps) if level else Shade(gaps)
        return self._shades[color]

    def flatten(self, picture: Picture) -> Any:
        return _over(picture, self.paper)


class LightOnDark(Inks):
    """For a device without a palette. Areas are shaded by their contrast with the paper."""

    def __init__(self, canvas: Canvas, facecolor: Rgba, shapes: list[Shape]) -> None:
        super().__init__(canvas, facecolor)
        # A picture is no negative, so the colour bar beside it must not be one either.
        self._maps_brightness = any(isinstance(shape, Picture) for shape in shapes)
        self._levels: dict[tuple[bytes, Color], float] = {}
        flat = self._flat_colors(shapes)
        if len(self.palette) > 2:
            self._assign_hues(flat)
        else:
            self._assign_levels([shape for shape in shapes if isinstance(shape, Fill)])
        self._assign_dashes(shapes)

    def _assign_levels(self, fills: list[Fill]) -> None:
        """Markers of one form are solid, hollow or shaded. Patches get shades that differ."""
        by_form: dict[bytes, dict[Color, None]] = defaultdict(dict)
        for fill in fills:
            color = self.color_of(fill)
            if fill.role in (Role.MARKER, Role.PATCH) and self.index_of(color):
                by_form[fill.form][color] = None
        patches = sorted(by_form.pop(b"", ()), key=self.contrast)
        steps = [self.contrast(b) - self.contrast(a) for a, b in zip(patches, patches[1:])]
        if len(patches) in PATCH_SHADES and min(steps) < SHADES_APART:
            for rank, color in enumerate(patches):
                self._levels[b"", color] = PATCH_SHADES[len(patches)][rank] / 8
        for form, markers in by_form.items():
            for color, level in zip(markers, cycle(MARKER_SHADES)):
                self._levels[form, color] = level

    def index_of(self, color: Color) -> int:
        if self.contrast(color) < LIKE_PAPER:
            return 0
        if colors.is_grey(color) or len(self.palette) == 2:
            return 1
        if color not in self._indices:
            self._indices.update(colors.assign_apart(self.palette, [color], ()))
        return self._indices[color]

    def dash_of(self, stroke: Stroke) -> int:
        is_faint = LIKE_PAPER <= self.contrast(self.color_of(stroke)) < FAINT
        if is_faint and stroke.dash == Dash.SOLID and stroke.role in (Role.PLAIN, Role.LEGEND):
            return Dash.DOTTED
        return super().dash_of(stroke)

    def shade_of(self, fill: Fill) -> Shade:
        color = self.color_of(fill)
        index, gaps = self.index_of(color), 0 if fill.color[3] == 1 else None
        if self._maps_brightness and fill.role in (Role.MAPPED, Role.CELL):
            return Shade(1, colors.brightness(color), gaps)
        if not index or fill.role is Role.PLAIN:
            return Shade(index)
        usual = 1 if fill.role is Role.MARKER else self.contrast(color)
        is_flat = fill.role in (Role.MARKER, Role.PATCH)
        return Shade(index, self._levels.get((fill.form, color), usual) if is_flat else usual, gaps)

    def flatten(self, picture: Picture) -> Any:
        return _over(picture, BLACK)


def _over(picture: Picture, color: Color) -> Any:
    below = PIL.Image.new("RGBA", picture.image.size, color)
    return PIL.Image.alpha_composite(below, picture.image).convert("RGB")


def choose_inks(canvas: Canvas, facecolor: Rgba, shapes: list[Shape]) -> Inks:
    has_palette = canvas.supports(Feature.PALETTE) and canvas.info.colors > 2
    return (OwnColors if has_palette else LightOnDark)(canvas, facecolor, shapes)
