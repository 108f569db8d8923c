"""The renderer. It only records, since the palette depends on every colour of the figure."""

from __future__ import annotations

import math
from typing import Any

import numpy
import PIL.Image
from matplotlib.backend_bases import RendererBase
from matplotlib.mathtext import MathTextParser
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.transforms import Affine2D

from ..canvas import Canvas
from ..enums import Dash, Hatch
from .shapes import Box, Fill, Font, Label, Outline, Picture, Rgba, Shape, Stroke

FAR = 1e9
CELL_WIDTH, CELL_HEIGHT = 6, 8
CELL_PER_EM = (0.62, 1.0)
SMALLEST_STROKE_FONT = 12  # dots high; below that the cell font reads better
WIDEST_SINGLE_VECTOR = 2.0  # points; a wide line costs a board many vectors
LARGEST_MARKER = 12.0  # points
HATCHES = {"|": Hatch.VERTICAL, "-": Hatch.HORIZONTAL, "/": Hatch.RISING, "\\": Hatch.FALLING,
           "+": Hatch.GRID}
TO_LATIN1 = str.maketrans("\u2212\u2013\u2014\u2018\u2019\u201c\u201d\u03bc\u22c5", "---''\"\"µ·")

_math_parser = MathTextParser("path")


def _rgba(color: Any) -> Rgba:
    red, green, blue, alpha = map(float, color)
    return red, green, blue, alpha


def _in_font(text: str) -> bool:
    return all(ord(character) <= 0xFF for character in text.translate(TO_LATIN1))


def _dash_of(gc: Any) -> Dash:
    """The nearest of the dashes that boards draw themselves."""
    lengths = gc.get_dashes()[1]
    if lengths is None or len(lengths) < 2 or not any(lengths[1::2]):
        return Dash.SOLID
    if len(lengths) > 2:
        return Dash.DOT_DASH
    if lengths[0] < lengths[1]:
        return Dash.DOTTED
    return Dash.LONG if lengths[0] > 2.5 * lengths[1] else Dash.SHORT


def _outlines_of(path: Any) -> list[Outline]:
    """Takes a cleaned path. Points that round to the same pixel count once."""
    outlines: list[Outline] = []
    pixels = numpy.floor(numpy.clip(numpy.nan_to_num(path.vertices), -FAR, FAR) + 0.5)
    for (x, y), code in zip(pixels.astype(int).tolist(), path.codes.tolist()):
        if code == Path.STOP:
            break
        if code == Path.MOVETO or not outlines:
            outlines.append([(x, y)])
            continue
        point = outlines[-1][0] if code == Path.CLOSEPOLY else (x, y)
        if point != outlines[-1][-1] or len(outlines[-1]) == 1:
            outlines[-1].append(point)
    return [outline for outline in outlines if len(outline) > 1]


class Recorder(RendererBase):
    def __init__(self, figure: Any, canvas: Canvas) -> None:
        super().__init__()
        self.shapes: list[Shape] = []
        self._info = info = canvas.info
        self._size: tuple[float, float] = (figure.bbox.width, figure.bbox.height)
        self.dpi: float = figure.dpi
        tallness = info.aspect[1] / info.aspect[0]
        scale = min((info.width - 1) / self._size[0], (info.height - 1) * tallness / self._size[1])
        self._scale = (scale, scale / tallness)
        self._to_device = Affine2D().scale(*self._scale).translate(
            (info.width - 1 - self._size[0] * self._scale[0]) / 2,
            (info.height - 1 - self._size[1] * self._scale[1]) / 2)
        corners = (0, 0), (info.width - 1, info.height - 1)
        self._screen = tuple(self._to_device.inverted().transform(corners).flat)

    def flipy(self) -> bool:
        return False

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self._size

    def points_to_pixels(self, points: float) -> float:
        return points * self.dpi / 72

    def get_image_magnification(self) -> float:
        return max(self._scale) / self._info.dot

    def _clip_of(self, gc: Any) -> Box:
        """A clip path counts as the box round it."""
        bounds = [self._screen]
        if gc.get_clip_rectangle() is not None:
            bounds.append(gc.get_clip_rectangle().extents)
        path, transform = gc.get_clip_path()
        if path is not None:
            corners = transform.transform(path.vertices)
            bounds.append((*corners.min(axis=0), *corners.max(axis=0)))
        x0, y0, x1, y1 = zip(*bounds)
        corners = self._to_device.transform([(max(x0), max(y0)), (min(x1), min(y1))])
        left, bottom, right, top = (math.floor(value + 0.5) for value in corners.flat)
        return left, bottom, right, top

    def _width_of(self, gc: Any) -> int:
        if gc.get_linewidth() <= WIDEST_SINGLE_VECTOR and self._info.name != "png":
            return 1
        pixels = self.points_to_pixels(gc.get_linewidth()) * min(self._scale)
        return max(1, min(int(pixels / self._info.dot), 255))

    def _is_small(self, outlines: list[Outline]) -> bool:
        extent = numpy.ptp(numpy.concatenate(outlines), axis=0) / self._scale
        return bool(extent.max() <= self.points_to_pixels(LARGEST_MARKER))

    def draw_path(self, gc: Any, path: Any, transform: Any, rgbFace: Any = None) -> None:
        is_area = rgbFace is not None or gc.get_hatch() is not None
        screen = (0, 0, self._info.width, self._info.height)
        outlines = _outlines_of(path.cleaned(
            transform + self._to_device, remove_nans=True, clip=None if is_area else screen,
            simplify=path.should_simplify and not is_area))
        if not outlines:
            return
        clip = self._clip_of(gc)
        if rgbFace is not None:
            red, green, blue, alpha = (*rgbFace, 1.0)[:4]
            if gc.get_forced_alpha() or len(rgbFace) == 3:
                alpha = gc.get_alpha()
            is_marker = path.codes is not None and self._is_small(outlines)
            self.shapes.append(Fill(clip, (red, green, blue, alpha), outlines, is_marker))
        for symbol in dict.fromkeys(gc.get_hatch() or ""):
            self.shapes.append(Fill(clip, _rgba(gc.get_hatch_color()), outlines, True,
                                    HATCHES.get(symbol, Hatch.DIAGONAL_GRID)))
        if gc.get_linewidth() > 0:
            self.shapes.append(Stroke(clip, _rgba(gc.get_rgb()), outlines, _dash_of(gc),
                                      self._width_of(gc)))

    def draw_gouraud_triangles(self, gc: Any, triangles: Any, colors: Any, transform: Any) -> None:
        for corners, corner_colors in zip(triangles, colors):
            outline = _outlines_of(Path(corners).cleaned(transform + self._to_device))
            self.shapes.append(Fill(self._clip_of(gc), _rgba(corner_colors.mean(axis=0)), outline))

    def draw_image(self, gc: Any, x: float, y: float, im: Any, transform: Any = None) -> None:
        height, width = (side / self.get_image_magnification() for side in im.shape[:2])
        corners = self._to_device.transform([(x, y), (x + width, y + height)])
        left, bottom, right, top = (math.floor(value + 0.5) for value in corners.flat)
        if right > left and top > bottom:
            image = PIL.Image.fromarray(numpy.ascontiguousarray(im[::-1]))
            self.shapes.append(Picture(self._clip_of(gc), image, (left, bottom, right, top)))

    def _font_for(self, em: float, angle: float) -> Font:
        width, height = em * CELL_PER_EM[0], em * CELL_PER_EM[1]
        dot = self._info.dot
        if angle % 90 != 0 or em * min(self._scale) >= SMALLEST_STROKE_FONT * dot:
            return Font(True, max(round(width * self._scale[0]), 1),
                        max(round(height * self._scale[1]), 1), 3 / 16)
        # The cell font turns pixel for pixel, so its width may lie along the coarser axis.
        along, up = self._scale[::-1] if angle % 180 == 90 else self._scale
        width, height = width * along, height * up
        return Font(False, max(round(width / CELL_WIDTH / dot - 0.1), 1) * CELL_WIDTH * dot,
                    max(round(height / CELL_HEIGHT / dot - 0.1), 1) * CELL_HEIGHT * dot, 1 / 8)

    def get_text_width_height_descent(self, s: str, prop: Any,
                                      ismath: Any) -> tuple[float, float, float]:
        if ismath or not _in_font(s):
            width, height, descent = super().get_text_width_height_descent(s, prop, ismath)
            return width, height, descent
        font = self._font_for(self.points_to_pixels(prop.get_size_in_points()), 0)
        height = font.height / self._scale[1]
        return len(s) * font.width / self._scale[0], height, height * font.descent

    def _add_label(self, gc: Any, place: Any, text: str, width: float, em: float,
                   angle: float) -> None:
        """Centres the text on a stretch of baseline that `place` puts on the figure."""
        font = self._font_for(em, angle)
        up = self._scale[0] if angle % 180 == 90 and not font.strokes else self._scale[1]
        x, y = (place + self._to_device).transform((width / 2, -font.descent * font.height / up))
        if angle == 0:
            # A layout made for matplotlib's narrower digits may push a label off the screen.
            half = len(text) * font.width / 2
            overhang = min(x - half, 0) + max(x + half - self._info.width, 0)
            x -= overhang if abs(overhang) <= 2 * font.width else 0
        if max(abs(x), abs(y)) < FAR:
            self.shapes.append(Label(self._clip_of(gc), _rgba(gc.get_rgb()),
                                     text.translate(TO_LATIN1), x, y, angle, font))

    def _add_glyphs(self, gc: Any, path: Any, transform: Any) -> None:
        color = _rgba(gc.get_rgb())
        if len(path.vertices) > 0:
            outlines = _outlines_of(path.cleaned(transform + self._to_device))
            self.shapes.append(Fill(self._clip_of(gc), color, outlines, True))

    def _add_math(self, gc: Any, place: Any, s: str, prop: Any, angle: float) -> bool:
        """Sets a formula in the library's font, if that has all of its characters."""
        _, _, _, glyphs, rules = _math_parser.parse(s, self.dpi, prop)
        if not all("DejaVu" in font.family_name and _in_font(chr(code))
                   for font, _, code, *_ in glyphs):
            return False
        for _, size, code, *_, x, y in glyphs:
            em = self.points_to_pixels(size)
            self._add_label(gc, Affine2D().translate(x, y) + place, chr(code),
                            em * CELL_PER_EM[0], em, angle)
        for x, y, width, height in rules:
            self._add_glyphs(gc, Path.unit_rectangle(),
                             Affine2D().scale(width, height).translate(x, y) + place)
        return True

    def draw_text(self, gc: Any, x: float, y: float, s: str, prop: Any, angle: float,
                  ismath: Any = False, mtext: Any = None) -> None:
        place = Affine2D().rotate_deg(angle).translate(x, y)
        em = self.points_to_pixels(prop.get_size_in_points())
        if not ismath and _in_font(s):
            width = self.get_text_width_height_descent(s, prop, False)[0]
            self._add_label(gc, place, s, width, em, angle)
        elif not (ismath and self._add_math(gc, place, s, prop, angle)):
            literal = s if ismath else s.replace("$", r"\$")
            self._add_glyphs(gc, TextPath((0, 0), literal, em, prop), place)
