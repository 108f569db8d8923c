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

from .. import path as own
from .. import raw
from ..canvas import Canvas
from ..enums import Dash, Font, Hatch
from .lettering import TO_LATIN1, Lettering, in_ascii, in_font
from .shapes import Box, Fill, Label, Picture, Rgba, Role, Shape, Stroke, widened

FAR = 1e9
WIDEST_SINGLE_VECTOR = 2.0  # points; a wide line costs a board many vectors
FILE_DEVICES = ("png", "svg")  # on which it costs nothing
INKED = 0.85  # the share of a proportional line that holds anything but the accents of capitals
HATCHES = {"|": Hatch.VERTICAL, "-": Hatch.HORIZONTAL, "/": Hatch.RISING, "\\": Hatch.FALLING,
           "+": Hatch.GRID}
PATH_CALLS = {int(Path.MOVETO): (raw.vtgx_path_move_to, 2),
              int(Path.LINETO): (raw.vtgx_path_line_to, 2),
              int(Path.CURVE3): (raw.vtgx_path_quad_to, 4),
              int(Path.CURVE4): (raw.vtgx_path_curve_to, 6)}

_math_parser = MathTextParser("path")


def _rgba(color: Any) -> Rgba:
    red, green, blue, alpha = map(float, color)
    return red, green, blue, alpha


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


def _box_round(points: Any) -> Box:
    edges = points.min(axis=0).tolist() + points.max(axis=0).tolist()
    left, bottom, right, top = (math.floor(max(-FAR, min(FAR, edge)) + 0.5) for edge in edges)
    return left, bottom, right, top


def _convert(cleaned: Any) -> tuple[own.Path, Any]:
    """Returns the path and the points that matter. Its numbers are floats, and need no checks."""
    path = own.Path()
    values: list[float] = []
    codes = cleaned.codes
    for point, code in zip(cleaned.vertices.tolist(), codes.tolist()):
        if code in PATH_CALLS:
            values += point
            call, count = PATH_CALLS[code]
            if len(values) == count:
                call(path.handle, *values)
                values = []
        elif code:
            path.close()
    return path, cleaned.vertices[(codes != Path.CLOSEPOLY) & (codes != Path.STOP)]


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
        self._lettering = Lettering(canvas, self._scale)
        self.terminal = self._lettering.terminal
        self._groups: list[str] = []
        self._clips: dict[Any, Box] = {}  # by rectangle, for the artist that is being drawn
        self._marker = b""
        self._legend_begins = False

    def open_group(self, s: str, gid: Any = None) -> None:
        self._groups.append(s)
        self._clips.clear()
        self._legend_begins = s == "legend" or (self._legend_begins and s == "patch")

    def close_group(self, s: str) -> None:
        self._legend_begins = False
        if s in self._groups:
            while self._groups.pop() != s:
                pass

    def _role_of(self, is_area: bool) -> Role:
        """matplotlib names each artist's group after its kind."""
        group = self._groups[-1] if self._groups else ""
        if self._legend_begins:
            return Role.LEGEND
        if "matplotlib.axis" in self._groups:
            return Role.PLAIN
        if self._marker:
            return Role.MARKER
        if group.endswith("Mesh"):
            return Role.CELL
        if group.endswith(("Collection", "ContourSet")):
            return Role.MAPPED
        return Role.SERIES if group == "line2d" else Role.PATCH if is_area else Role.PLAIN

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
        if gc.get_clip_path()[0] is not None:
            return self._find_clip(gc)
        rectangle = gc.get_clip_rectangle()
        if rectangle not in self._clips:
            self._clips[rectangle] = self._find_clip(gc)
        return self._clips[rectangle]

    def _find_clip(self, gc: Any) -> Box:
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
        if gc.get_linewidth() <= WIDEST_SINGLE_VECTOR and self._info.name not in FILE_DEVICES:
            return 1
        pixels = self.points_to_pixels(gc.get_linewidth()) * min(self._scale)
        return max(1, min(int(pixels / self._info.dot), 255))

    def draw_markers(self, gc: Any, marker_path: Any, marker_trans: Any, path: Any, trans: Any,
                     rgbFace: Any = None) -> None:
        self._marker = marker_path.vertices.tobytes()
        try:
            super().draw_markers(gc, marker_path, marker_trans, path, trans, rgbFace)
        finally:
            self._marker = b""

    def draw_path(self, gc: Any, path: Any, transform: Any, rgbFace: Any = None) -> None:
        is_area = rgbFace is not None or gc.get_hatch() is not None
        cleaned = path.cleaned(
            transform + self._to_device, remove_nans=True, curves=True,
            clip=None if is_area else (0, 0, self._info.width, self._info.height),
            simplify=path.should_simplify and not is_area)
        outline, points = _convert(cleaned)
        if len(points) < 2:
            return
        clip, bounds, role = self._clip_of(gc), _box_round(points), self._role_of(is_area)
        if rgbFace is not None:
            red, green, blue, alpha = (*rgbFace, 1.0)[:4]
            if gc.get_forced_alpha() or len(rgbFace) == 3:
                alpha = gc.get_alpha()
            is_cell = role is Role.MAPPED and len(points) <= 4
            self.shapes.append(Fill(clip, bounds, (red, green, blue, alpha),
                                    Role.CELL if is_cell else role, outline, form=self._marker))
        for symbol in dict.fromkeys(gc.get_hatch() or ""):
            self.shapes.append(Fill(clip, bounds, _rgba(gc.get_hatch_color()), Role.PLAIN, outline,
                                    HATCHES.get(symbol, Hatch.DIAGONAL_GRID)))
        if gc.get_linewidth() > 0:
            width = self._width_of(gc)
            is_typed = self.terminal and role is Role.SERIES and not is_area
            self.shapes.append(Stroke(clip, widened(bounds, width * self._info.dot),
                                      _rgba(gc.get_rgb()), role, outline, _dash_of(gc), width,
                                      self._lettering.cells_along(cleaned) if is_typed else ()))

    def _add_area(self, gc: Any, path: Any, transform: Any, color: Any, role: Role) -> None:
        if len(path.vertices) > 0:
            outline, points = _convert(path.cleaned(transform + self._to_device, curves=True))
            self.shapes.append(Fill(self._clip_of(gc), _box_round(points), _rgba(color), role,
                                    outline))

    def draw_gouraud_triangles(self, gc: Any, triangles: Any, colors: Any, transform: Any) -> None:
        for corners, corner_colors in zip(triangles, colors):
            self._add_area(gc, Path(corners), transform, corner_colors.mean(axis=0), Role.CELL)

    def draw_image(self, gc: Any, x: float, y: float, im: Any, transform: Any = None) -> None:
        height, width = (side / self.get_image_magnification() for side in im.shape[:2])
        left, bottom, right, top = _box_round(
            self._to_device.transform([(x, y), (x + width, y + height)]))
        if right > left and top > bottom:
            image = PIL.Image.fromarray(numpy.ascontiguousarray(im[::-1]))
            self.shapes.append(Picture(self._clip_of(gc), (left, bottom, right - 1, top - 1),
                                       (0, 0, 0, 1), Role.MAPPED, image))

    def _as_typed(self, s: str, prop: Any, ismath: Any) -> str:
        """For a terminal, on which a formula becomes one line such as 10^-3."""
        if not ismath:
            return in_ascii(s)
        text, was_raised = "", False
        for _, size, code, *_, y in _math_parser.parse(s, self.dpi, prop)[3]:
            is_raised = bool(size < prop.get_size_in_points() and y > size / 3)
            text += "^" * (is_raised and not was_raised) + chr(code)
            was_raised = is_raised
        return in_ascii(text)

    def _for_formula(self, prop: Any) -> Any:
        prop = prop.copy()
        least = self._lettering.least_formula_em() / self.points_to_pixels(1)
        prop.set_size(max(prop.get_size_in_points(), least))
        return prop

    def get_text_width_height_descent(self, s: str, prop: Any,
                                      ismath: Any) -> tuple[float, float, float]:
        if self.terminal:
            s = self._as_typed(s, prop, ismath)
        elif ismath or not in_font(s):
            prop = self._for_formula(prop) if ismath else prop
            width, height, descent = super().get_text_width_height_descent(s, prop, ismath)
            return width, height, descent
        face = self._lettering.face_for(s, self.points_to_pixels(prop.get_size_in_points()), 0)
        width, height = self._lettering.size_of(s, face, 0)
        share = INKED if face.font is Font.PROPORTIONAL else 1
        return width, height * share, height * face.descent

    def _add_label(self, gc: Any, place: Any, text: str, width: float, em: float,
                   angle: float) -> None:
        """Centres the text on a stretch of baseline that `place` puts on the figure."""
        face = self._lettering.face_for(text, em, angle)
        length, height = self._lettering.size_of(text, face, angle)
        place = Affine2D().translate(width / 2, -face.descent * height) + place + self._to_device
        corners = place.transform([(x, y) for x in (-length / 2, length / 2) for y in (0, height)])
        # A layout made for matplotlib's narrower digits may push a label off the screen.
        overhang = min(corners[:, 0].min(), 0) + max(corners[:, 0].max() - self._info.width, 0)
        shift = (overhang if abs(overhang) <= 2 * face.width else 0, 0)
        x, y = place.transform((0, 0)) - shift
        if face.font is not Font.PROPORTIONAL:
            text = text.translate(TO_LATIN1)
        bounds = widened(_box_round(corners - shift), self._info.dot)
        self.shapes.append(Label(self._clip_of(gc), bounds, _rgba(gc.get_rgb()), Role.PLAIN, text,
                                 x, y, angle, face))

    def _add_typed(self, gc: Any, place: Any, text: str, angle: float) -> None:
        """A terminal's label is a row or a column of characters."""
        face = self._lettering.face_for(text, 0, 0)
        length, height = self._lettering.size_of(text, face, 0)
        x, y = (place + self._to_device).transform((length / 2, height / 2))
        lines = list(text) if 45 < angle % 180 < 135 else [text]
        is_tick = "xtick" in self._groups or "ytick" in self._groups
        box = self._lettering.claim_cells(x, y, len(lines[0]), len(lines), may_move=not is_tick)
        if box is None:
            return
        if "legend" in self._groups and self.shapes and isinstance(self.shapes[-1], Stroke):
            sample = self.shapes[-1]  # which belongs on its name's row, wherever that has gone
            sample.cells = [(column, box[1]) for column, _ in sample.cells if column < box[0] - 1]
        for row, line in enumerate(reversed(lines)):
            y = box[1] + row * face.height
            self.shapes.append(Label(
                self._clip_of(gc), (box[0], y, box[2], y + face.height - 1), _rgba(gc.get_rgb()),
                Role.PLAIN, line, box[0] + len(line) // 2, y, 0, face))

    def _add_math(self, gc: Any, place: Any, s: str, prop: Any, angle: float) -> bool:
        """Sets a formula in the library's font, if that has all of its characters."""
        _, _, _, glyphs, rules = _math_parser.parse(s, self.dpi, prop)
        if not all("DejaVu" in font.family_name and in_font(chr(code))
                   for font, _, code, *_ in glyphs):
            return False
        for font, size, code, *_, x, y in glyphs:
            font.set_size(size, self.dpi)
            advance = font.load_char(code).linearHoriAdvance / 65536
            self._add_label(gc, Affine2D().translate(x, y) + place, chr(code), advance,
                            self.points_to_pixels(size), angle)
        for x, y, width, height in rules:
            rule = Affine2D().scale(width, 0).translate(x, y + height / 2) + place
            self._add_area(gc, Path.unit_rectangle(), rule, gc.get_rgb(), Role.PLAIN)
        return True

    def draw_text(self, gc: Any, x: float, y: float, s: str, prop: Any, angle: float,
                  ismath: Any = False, mtext: Any = None) -> None:
        place = Affine2D().rotate_deg(angle).translate(x, y)
        if ismath and not self.terminal:
            prop = self._for_formula(prop)
        em = self.points_to_pixels(prop.get_size_in_points())
        if self.terminal:
            if text := self._as_typed(s, prop, ismath):
                self._add_typed(gc, place, text, angle)
        elif not ismath and in_font(s):
            width = self.get_text_width_height_descent(s, prop, False)[0]
            self._add_label(gc, place, s, width, em, angle)
        elif not (ismath and self._add_math(gc, place, s, prop, angle)):
            literal = s if ismath else s.replace("$", r"\$")
            self._add_area(gc, TextPath((0, 0), literal, em, prop), place, gc.get_rgb(), Role.PLAIN)
