"""Draws recorded shapes on a canvas."""

from __future__ import annotations

from itertools import chain
from typing import Any, Iterator

import numpy
import PIL.Image
import PIL.ImageChops
import PIL.ImageDraw

from ..canvas import Canvas
from ..enums import Align, Dash, Feature, Mode
from ..image import Color
from .inks import Inks, over
from .shapes import Box, Fill, Label, Outline, Picture, Rgba, Shape, Stroke

# Contrasts, on a device without a palette.
LIKE_PAPER = 0.09
FAINT = 0.35  # a grid line; it is dotted

MESH_CELL_POINTS = 5


def _turns_left(outline: Outline) -> bool:
    following = outline[1:] + outline[:1]
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in zip(outline, following)) > 0


def _runs_inside(outlines: list[Outline], clip: Box) -> Iterator[Box]:
    """The rows of an area with holes, which no single polygon describes."""
    points = numpy.concatenate(outlines)
    left, bottom = numpy.maximum(points.min(axis=0), clip[:2]).tolist()
    right, top = numpy.minimum(points.max(axis=0), clip[2:]).tolist()
    if left > right or bottom > top:
        return
    size = (right - left + 1, top - bottom + 1)
    inside, edges = PIL.Image.new("1", size), PIL.Image.new("1", size)
    for outline in outlines:
        corners = [(x - left, y - bottom) for x, y in outline]
        layer = PIL.Image.new("1", size)
        PIL.ImageDraw.Draw(layer).polygon(corners, fill=1)
        PIL.ImageDraw.Draw(edges).polygon(corners, outline=1)
        inside = PIL.ImageChops.logical_xor(inside, layer)
    mask = numpy.asarray(PIL.ImageChops.logical_or(inside, edges).convert("L")) > 0
    rows, columns = numpy.nonzero(numpy.diff(mask, axis=1, prepend=False, append=False))
    for row, start, end in zip(rows[::2].tolist(), columns[::2].tolist(), columns[1::2].tolist()):
        yield left + start, bottom + row, left + end - 1, bottom + row


class Painter:
    def __init__(self, canvas: Canvas, facecolor: Rgba) -> None:
        self.canvas = canvas
        self.inks = Inks(canvas, facecolor)
        self.can_erase = bool(canvas.supports(Feature.ERASE))
        self.is_blank = True

    def flatten(self, picture: Picture) -> Any:
        paper = PIL.Image.new("RGBA", picture.image.size, self.inks.paper)
        return PIL.Image.alpha_composite(paper, picture.image).convert("RGB")

    def colors_of(self, shape: Shape) -> list[Color]:
        if not isinstance(shape, Picture):
            return [over(shape.color, self.inks.paper)]
        typical = self.flatten(shape).quantize(self.canvas.info.colors).convert("RGB")
        return [color for _, color in typical.getcolors()]

    def choose_ink(self, color: Color) -> bool:
        """False if there is no need, or no way, to draw in it."""
        if self.inks.has_palette or self.inks.contrast(color) >= LIKE_PAPER:
            index = self.inks.index_of(color)
        else:
            index = 0
        if index == 0 and (self.is_blank or not self.can_erase):
            return False
        self.canvas.color(index)
        self.is_blank = False
        return True

    def stroke(self, stroke: Stroke, color: Color) -> None:
        is_faint = not self.inks.has_palette and LIKE_PAPER <= self.inks.contrast(color) < FAINT
        self.canvas.dash(Dash.DOTTED if is_faint and stroke.dash == Dash.SOLID else stroke.dash)
        self.canvas.line_width(stroke.width)
        for outline in stroke.outlines:
            self.canvas.polyline(outline)

    def is_shaded(self, fill: Fill, color: Color) -> bool:
        return not (self.inks.has_palette or fill.solid or self.inks.contrast(color) < LIKE_PAPER)

    def choose_pattern(self, fill: Fill, color: Color) -> None:
        if fill.hatch is not None:
            self.canvas.hatch(fill.hatch)
        elif not self.is_shaded(fill, color):
            self.canvas.pattern(None)
        else:
            self.canvas.gray(255 * self.inks.contrast(color))
            if self.can_erase and fill.color[3] == 1:
                self.canvas.mode(Mode.REPLACE)

    def fill(self, fill: Fill, color: Color) -> None:
        self.choose_pattern(fill, color)
        if len(fill.outlines) > 1 and len(set(map(_turns_left, fill.outlines))) > 1:
            for run in _runs_inside(fill.outlines, fill.clip):
                self.canvas.fill_rect(*run)
        else:
            for outline in fill.outlines:
                self.fill_outline(outline[:-1] if outline[0] == outline[-1] else outline)
        self.canvas.mode(Mode.SET)
        # Shading alone does not part the slices of a pie or the bands of a contour plot.
        if self.is_shaded(fill, color) and len(fill.outlines[0]) > MESH_CELL_POINTS:
            self.stroke(Stroke(fill.clip, fill.color, fill.outlines, Dash.SOLID, 1), color)

    def fill_outline(self, outline: Outline) -> None:
        xs, ys = (set(values) for values in zip(*outline))
        is_box = len(xs) <= 2 and len(ys) <= 2 and len(set(outline)) == len(xs) * len(ys)
        if is_box:
            self.canvas.fill_rect(min(xs), min(ys), max(xs), max(ys))
        else:
            self.canvas.fill_polygon(outline)

    def label(self, label: Label) -> None:
        font = label.font
        self.canvas.dash(Dash.SOLID)
        self.canvas.line_width(1)
        choose_font = self.canvas.stroke_font if font.strokes else self.canvas.cell_font
        choose_font(font.width, font.height)
        self.canvas.text_angle(label.angle)
        self.canvas.text(label.x, label.y, label.text)

    def picture(self, picture: Picture) -> None:
        dot = self.canvas.info.dot
        left, bottom, right, top = (edge - edge % dot for edge in picture.box)
        size = (max(right - left, dot), max(top - bottom, dot))
        image = self.flatten(picture).resize([side // dot for side in size], PIL.Image.NEAREST)
        self.is_blank = False
        if self.inks.has_palette:
            palette = PIL.Image.new("P", (1, 1))
            palette.putpalette(list(chain(*self.inks.palette)))
            image = image.quantize(palette=palette).resize(size, PIL.Image.NEAREST)
            self.canvas.put_block(left, bottom, *size, image.tobytes())
        else:
            paper = PIL.Image.new("RGB", image.size, self.inks.paper).convert("L")
            ink = PIL.ImageChops.difference(image.convert("L"), paper).convert("1")
            self.canvas.color(1)
            self.canvas.put_bitmap(left, bottom, *size,
                                   ink.resize(size, PIL.Image.NEAREST).tobytes())

    def draw(self, shape: Shape) -> None:
        if shape.clip[0] > shape.clip[2] or shape.clip[1] > shape.clip[3]:
            return
        self.canvas.clip(*shape.clip)
        if isinstance(shape, Picture):
            self.picture(shape)
            return
        color = over(shape.color, self.inks.paper)
        if shape.color[3] == 0 or not self.choose_ink(color):
            return
        if isinstance(shape, Stroke):
            self.stroke(shape, color)
        elif isinstance(shape, Fill):
            self.fill(shape, color)
        else:
            self.label(shape)


def paint(canvas: Canvas, shapes: list[Shape], facecolor: Rgba) -> None:
    painter = Painter(canvas, facecolor)
    if painter.inks.has_palette:
        painter.inks.load_palette(chain.from_iterable(map(painter.colors_of, shapes)))
    canvas.reset_window()
    canvas.mode(Mode.SET)
    canvas.text_slant(False)
    canvas.text_align(Align.CENTER, Align.BOTTOM)
    for shape in shapes:
        painter.draw(shape)
    canvas.reset_clip()
    canvas.text_align()
