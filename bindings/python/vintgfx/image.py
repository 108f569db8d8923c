"""Indexed pictures."""

from __future__ import annotations

import ctypes
import os
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Iterator

from . import raw
from ._convert import FileName, to_int, to_name
from .errors import ArgumentError, LimitError, OutputError, check

Color = tuple[int, int, int]


@dataclass(frozen=True)
class Image:
    """One colour index a byte, top row first. numpy.asarray() gives rows of RGB."""

    width: int
    height: int
    pixels: bytes = field(repr=False)
    palette: tuple[Color, ...] = field(repr=False)
    aspect: tuple[int, int] = (1, 1)

    def __post_init__(self) -> None:
        if min(self.width, self.height) < 1 or len(self.pixels) != self.width * self.height:
            raise ArgumentError(f"{len(self.pixels)} pixels are not {self.width}x{self.height}")
        if not 2 <= len(self.palette) <= 256:
            raise ArgumentError("a palette has 2 to 256 colours")
        if self.pixels.translate(None, bytes(range(len(self.palette)))):
            raise ArgumentError("a pixel's index lies beyond the palette")

    @classmethod
    def from_raw(cls, pointer: Any) -> Image:
        """Copies a vtgx_image."""
        image = pointer.contents
        palette = tuple((rgb.red, rgb.green, rgb.blue) for rgb in image.palette[:image.colors])
        pixels = ctypes.string_at(image.pixels, image.width * image.height)
        return cls(image.width, image.height, pixels, palette, (image.aspect_x, image.aspect_y))

    @contextmanager
    def _as_raw(self) -> Iterator[Any]:
        with _owned(raw.vtgx_image_new(self.width, self.height, len(self.palette))) as pointer:
            image = pointer.contents
            ctypes.memmove(image.pixels, self.pixels, len(self.pixels))
            image.aspect_x, image.aspect_y = self.aspect
            image.palette[:len(self.palette)] = self.palette
            yield pointer

    def pixel(self, x: int, y: int) -> int:
        """The colour index, with y up as on a canvas."""
        if not (0 <= x < self.width and 0 <= y < self.height):
            raise IndexError(f"({x}, {y}) lies outside {self.width}x{self.height}")
        return self.pixels[(self.height - 1 - y) * self.width + x]

    def scaled(self, factor: int = 1) -> Image:
        """With square pixels, and at least `factor` times as large each way."""
        with self._as_raw() as image, _owned(raw.vtgx_image_scale(image, to_int(factor))) as large:
            return Image.from_raw(large)

    def to_rgb(self) -> bytes:
        rgb = bytearray(3 * len(self.pixels))
        for channel, levels in enumerate(zip(*self.palette)):
            rgb[channel::3] = self.pixels.translate(bytes(levels).ljust(256))
        return bytes(rgb)

    def to_png(self) -> bytes:
        data, size = ctypes.POINTER(ctypes.c_uint8)(), ctypes.c_size_t()
        with self._as_raw() as image:
            check(raw.vtgx_image_encode(image, ctypes.byref(data), ctypes.byref(size)))
        try:
            return ctypes.string_at(data, size.value)
        finally:
            raw.vtgx_image_free_encoded(data)

    def save(self, path: FileName) -> None:
        """Writes a PNG, whole or not at all."""
        with self._as_raw() as image:
            status = raw.vtgx_image_save(image, to_name(path))
            code = ctypes.get_errno()
        if status == raw.VTGX_ERROR_IO:
            raise OutputError(code, os.strerror(code), os.fspath(path))
        check(status)

    @property
    def __array_interface__(self) -> dict[str, Any]:
        return {"version": 3, "shape": (self.height, self.width, 3), "typestr": "|u1",
                "data": self.to_rgb()}

    def _repr_png_(self) -> bytes:
        return self.scaled().to_png()


@contextmanager
def _owned(pointer: Any) -> Iterator[Any]:
    if not pointer:
        raise LimitError("cannot make an image of that size")
    try:
        yield pointer
    finally:
        raw.vtgx_image_free(pointer)
