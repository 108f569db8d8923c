"""What a figure consists of, in device pixels."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Union

from ..enums import Hatch

Rgba = tuple[float, float, float, float]
Box = tuple[int, int, int, int]
Outline = list[tuple[int, int]]


@dataclass
class Stroke:
    clip: Box
    color: Rgba
    outlines: list[Outline]
    dash: int
    width: int


@dataclass
class Fill:
    """A `solid` one, such as a marker or a glyph, is too small to be shaded."""

    clip: Box
    color: Rgba
    outlines: list[Outline]
    solid: bool = False
    hatch: Hatch | None = None


@dataclass(frozen=True)
class Font:
    """`descent` is the share of the cell that lies below the baseline."""

    strokes: bool
    width: int
    height: int
    descent: float


@dataclass
class Label:
    """(x, y) is the middle of the bottom edge of its cells."""

    clip: Box
    color: Rgba
    text: str
    x: float
    y: float
    angle: float
    font: Font


@dataclass
class Picture:
    """`image` is a Pillow image in RGBA, which is to be stretched over `box`."""

    clip: Box
    image: Any
    box: Box


Shape = Union[Stroke, Fill, Label, Picture]
