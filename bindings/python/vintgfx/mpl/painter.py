"""Draws recorded shapes on a canvas."""

from __future__ import annotations

from itertools import cycle
from typing import Any, Callable

from ..canvas import Canvas
from ..enums import Align, Dash, Feature, Mode
from .inks import FAINT, LightOnDark, Shade, choose_inks
from .lettering import choose_face
from .shapes import Box, Face, Fill, Label, Picture, Rgba, Role, Shape, Stroke, overlap, without

SYMBOLS = "*OX#=@%&"


class Painter:
    def __init__(self, canvas: Canvas, facecolor: Rgba, shapes: list[Shape],
                 terminal: Face | None) -> None:
        self.canvas = canvas
        self.terminal = terminal
        self.inks = choose_inks(canvas, facecolor, shapes)
        self.is_shading = isinstance(self.inks, LightOnDark)
        self.can_erase = bool(canvas.supports(Feature.ERASE))
        self.has_color_map = any(shape.role is Role.CELL for shape in shapes)
        self.is_blank = True
        # Those still to be drawn that need a clear place.
        self.labels = [shape for shape in shapes if isinstance(shape, Label) and self.is_shading]
        self.legends = [shape for shape in shapes if shape.role is Role.LEGEND
                        and isinstance(shape, Fill) and not self.can_erase]
        self.cleared: set[int] = set()
        self.settings: dict[str, Any] = {}
        series = dict.fromkeys((shape.color, shape.dash) for shape in shapes
                               if isinstance(shape, Stroke) and shape.cells)
        self.symbols = dict(zip(series, cycle(SYMBOLS))) if len(series) > 1 else {}

    def choose(self, setting: str, call: Callable[..., None], *values: Any) -> None:
        """Leaves out a call that would change nothing, as most would in a mesh."""
        if self.settings.get(setting) != (call, values):
            self.settings[setting] = call, values
            call(*values)

    def choose_ink(self, index: int) -> bool:
        """False if there is no need, or no way, to draw in it."""
        if index == 0 and (self.is_blank or not self.can_erase):
            return False
        self.choose("color", self.canvas.color, index)
        self.is_blank = False
        return True

    def outline(self, shape: Stroke | Fill, dash: int, width: int) -> None:
        self.choose("mode", self.canvas.mode, Mode.SET)
        self.choose("dash", self.canvas.dash, dash)
        self.choose("width", self.canvas.line_width, width)
        self.canvas.stroke_path(shape.path)

    def stroke_on_terminal(self, stroke: Stroke, face: Face) -> None:
        """Dashes and a grid would be mere noise there, so several curves differ by character."""
        if stroke.cells and self.symbols:
            self.choose("mode", self.canvas.mode, Mode.SET)
            choose_face(self.canvas, face, 0)
            for x, y in stroke.cells:
                self.canvas.text(x, y, self.symbols[stroke.color, stroke.dash])
        elif (stroke.role not in (Role.PLAIN, Role.LEGEND)
              or self.inks.contrast(self.inks.color_of(stroke)) >= FAINT):
            self.outline(stroke, Dash.SOLID, 1)

    def stroke(self, stroke: Stroke) -> None:
        if not self.choose_ink(self.inks.index_of(self.inks.color_of(stroke))):
            return
        if self.terminal:
            self.stroke_on_terminal(stroke, self.terminal)
        else:
            self.outline(stroke, self.inks.dash_of(stroke), stroke.width)

    def fill_with(self, fill: Fill, shade: Shade) -> None:
        replaces = shade.gaps == 0 and shade.level < 1 and self.can_erase
        if shade.gaps:
            self.fill_with(fill, Shade(shade.gaps))
        if not self.choose_ink(shade.index):
            return
        if fill.hatch is not None:
            self.choose("pattern", self.canvas.hatch, fill.hatch)
        elif shade.level < 1:
            self.choose("pattern", self.canvas.gray, 255 * shade.level)
        else:
            self.choose("pattern", self.canvas.pattern, None)
        self.choose("mode", self.canvas.mode, Mode.REPLACE if replaces else Mode.SET)
        self.canvas.fill_path(fill.path)

    def fill(self, fill: Fill) -> None:
        shade = self.inks.shade_of(fill)
        self.fill_with(fill, shade)
        # Shading alone does not part the slices of a pie or the bands of a contour plot.
        if self.is_shading and shade.level < 1 and fill.role is not Role.CELL:
            self.outline(fill, Dash.SOLID, 1)

    def label(self, label: Label) -> None:
        index = self.inks.index_of(self.inks.color_of(label))
        if self.choose_ink(index or int(id(label) in self.cleared)):
            self.choose("mode", self.canvas.mode, Mode.SET)
            self.choose("width", self.canvas.line_width, 1)
            choose_face(self.canvas, label.face, label.angle)
            self.canvas.text(label.x, label.y, label.text)

    def picture(self, picture: Picture) -> None:
        left, bottom, right, top = picture.bounds
        self.is_blank = False
        self.choose("mode", self.canvas.mode, Mode.SET)
        self.canvas.viewport(left, bottom, max(right, left + 1), max(top, bottom + 1))
        may_invert = self.is_shading and not self.has_color_map
        self.canvas.draw_image(self.inks.flatten(picture), fill=True, keep_palette=True,
                               invert=None if may_invert else False)
        self.settings.clear()

    def visible_parts(self, shape: Shape) -> list[Box]:
        """The clip box, less the places of what comes later and could not be read on the shape."""
        covers = isinstance(shape, Picture) or (
            isinstance(shape, Fill) and shape.role not in (Role.PLAIN, Role.MARKER)
            and self.is_shading and self.inks.shade_of(shape).index != 0)
        parts = [shape.clip] if overlap(shape.clip, shape.bounds) else []
        for later in [*self.legends, *(self.labels if covers else ())]:
            if overlap(later.bounds, shape.bounds) and overlap(later.bounds, shape.clip):
                parts = [rest for part in parts for rest in without(part, later.bounds)
                         if overlap(rest, shape.bounds)]
                self.cleared.add(id(later))
        return parts

    def draw(self, shape: Shape) -> None:
        if self.labels and self.labels[0] is shape:
            del self.labels[0]
        if self.legends and self.legends[0] is shape:
            del self.legends[0]
        for part in self.visible_parts(shape):
            self.choose("clip", self.canvas.clip, *part)
            if isinstance(shape, Stroke):
                self.stroke(shape)
            elif isinstance(shape, Fill):
                self.fill(shape)
            elif isinstance(shape, Label):
                self.label(shape)
            elif isinstance(shape, Picture):
                self.picture(shape)


def paint(canvas: Canvas, shapes: list[Shape], facecolor: Rgba, terminal: Face | None) -> None:
    shapes = [shape for shape in shapes if shape.color[3] > 0]
    painter = Painter(canvas, facecolor, shapes, terminal)
    canvas.reset_window()
    canvas.text_slant(False)
    canvas.text_align(Align.CENTER, Align.BOTTOM)
    for shape in shapes:
        painter.draw(shape)
    canvas.reset_window()
    canvas.reset_clip()
    canvas.mode(Mode.SET)
    canvas.text_angle(0)
    canvas.text_align()
