"""One drawing API for graphics boards of the 1980s, Tektronix terminals and PNG files.

    with vintgfx.open("grip4", "circle.grip") as g:
        g.circle(384, 140, 200)
        g.screen().save("preview.png")

vintgfx.raw has the whole C API, and vintgfx.mpl is a backend for matplotlib.
"""

from __future__ import annotations

from itertools import count, takewhile

from . import raw
from ._context import Info, Output, with_options
from ._convert import Data, to_int, to_name, warning_handler
from ._style import TextStyle
from .axes import Axes
from .canvas import Canvas, Event
from .enums import (Align, Dash, Destination, Dither, Feature, FillRule, Font, Hatch, Marker, Mode,
                    Support)
from .errors import (ArgumentError, DeviceTimeoutError, Error, FormatError, LimitError,
                     OutOfMemoryError, OutputError, StreamWarning, UnsupportedError, check)
from .image import Image
from .path import Path as Path  # noqa: F401

# Without `open` and `Path`, so that a star import hides neither the built-in nor pathlib's.
__all__ = [
    "Align", "ArgumentError", "Axes", "Canvas", "Dash", "Destination", "DeviceTimeoutError",
    "Dither", "Error", "Event", "Feature", "FillRule", "Font", "FormatError", "Hatch", "Image",
    "Info", "LimitError", "Marker", "Mode", "OutOfMemoryError", "OutputError", "StreamWarning",
    "Support", "TextStyle", "UnsupportedError", "devices", "raw", "render",
]
__version__ = raw.VTGX_VERSION


def open(device: str = "png", output: Output = None, **options: object) -> Canvas:
    """Opens NAME[:option[=value],...]; options may also be keywords, as in size=(640, 480).

    `output` is a file's name, a serial port, "-" for standard output, a binary file object, a
    function that takes the bytes as they come, or None for memory. Leaving a `with` block by an
    exception leaves an existing file as it was.
    """
    return Canvas(device, output, **options)


def devices() -> dict[str, str]:
    """The devices' names, each with a summary."""
    return {raw.vtgx_device_name(index).decode(): raw.vtgx_device_summary(index).decode()
            for index in takewhile(raw.vtgx_device_name, count())}


def render(stream: Data, device: str, page: int = 0, **options: object) -> Image:
    """Runs a stream or port trace through the board's model. Pages count from 1; 0 is the last."""
    data = bytes(stream)
    model = raw.vtgx_model_open(to_name(with_options(device, options)))
    try:
        with warning_handler() as handler:
            raw.vtgx_model_on_warning(model, handler, None)
            raw.vtgx_model_select_page(model, to_int(page))
            raw.vtgx_model_feed(model, data, len(data))
            check(raw.vtgx_model_finish(model), raw.vtgx_model_error_message(model))
        image = raw.vtgx_model_get_page(model)
        if not image:
            raise ArgumentError(f"the stream has no page {page}")
        return Image.from_raw(image)
    finally:
        raw.vtgx_model_close(model)
