"""What a figure consists of, in device pixels."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from typing import Any, Sequence

from ..enums import Font, Hatch
from ..path import Path

Rgba = tuple[float, float, float, float]
Box = tuple[int, int, int, int]


class Role(Enum):
    """What a shape is for, which decides how its colour is shown on a device that lacks it."""

    PLAIN = auto()  # frames, ticks, grid lines and text
    SERIES = auto()  # a curve, or its sample in the legend
    MARKER = auto()
    PATCH = auto()  # a bar or a slice
    MAPPED = auto()  # part of a collection, whose colours usually stand for values
    CELL = auto()  # the same in a mesh, where outlines would drown the shading
    LEGEND = auto()  # its background


@dataclass
class Shape:
    clip: Box
    bounds: Box
    color: Rgba
    role: Role


@dataclass
class Stroke(Shape):
    path: Path
    dash: int
    width: int
    cells: Sequence[tuple[int, int]] = ()  # on a terminal: the characters that a curve crosses


@dataclass
class Fill(Shape):
    """Markers with the same `form` differ only in their colour."""

    path: Path
    hatch: Hatch | None = None
    form: bytes = b""


@dataclass(frozen=True)
class Face:
    """A font and its size. `descent` is the share of the height that lies below the baseline."""

    font: Font
    width: int
    height: int
    descent: float


@dataclass
class Label(Shape):
    """(x, y) is the middle of the bottom edge of its line."""

    text: str
    x: float
    y: float
    angle: float
    face: Face


@dataclass
class Picture(Shape):
    """`image` is a Pillow image in RGBA, which is to cover the bounds."""

    image: Any


def overlap(a: Box, b: Box) -> bool:
    return max(a[0], b[0]) <= min(a[2], b[2]) and max(a[1], b[1]) <= min(a[3], b[3])


def widened(box: Box, margin: int) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def without(box: Box, hole: Box) -> list[Box]:
    """What is left of a box round a hole, as up to four boxes."""
    if not overlap(box, hole):
        return [box]
    bottom, top = max(box[1], hole[1]), min(box[3], hole[3])
    parts = [(box[0], box[1], box[2], bottom - 1), (box[0], top + 1, box[2], box[3]),
             (box[0], bottom, hole[0] - 1, top), (hole[2] + 1, bottom, box[2], top)]
    return [part for part in parts if overlap(part, part)]
