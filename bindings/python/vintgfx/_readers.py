"""What Canvas needs to draw whole files and arrays."""

from __future__ import annotations

import ctypes
import os
import tempfile
import warnings
from contextlib import contextmanager
from itertools import count, takewhile
from pathlib import Path
from typing import Any, Iterator

from . import raw
from ._context import Context
from ._convert import ColorSpec, to_int, to_rgb, warning_handler
from .enums import Dither
from .errors import ArgumentError, OutOfMemoryError, OutputError, StreamWarning, check


def picture_options(*, invert: bool | None = None, dither: Dither = Dither.DIFFUSION,
                    threshold: int = 0, linear: bool = False, fill: bool = False,
                    keep_palette: bool = False, background: ColorSpec | None = None) -> Any:
    options = raw.vtgx_picture_options(dither=to_int(dither), threshold=to_int(threshold),
                                       linear=bool(linear), fill=bool(fill),
                                       keep_palette=bool(keep_palette))
    if invert is not None:
        options.invert = raw.VTGX_INVERSION_ON if invert else raw.VTGX_INVERSION_OFF
    if background is not None:
        options.has_background, options.background = True, raw.vtgx_rgb(*to_rgb(background))
    return options


def draw_svg(context: Context, data: bytes, options: Any) -> None:
    svg = raw.vtgx_svg_read(data, len(data))
    try:
        check(raw.vtgx_svg_error(svg), raw.vtgx_svg_error_message(svg))
        for line in takewhile(bool, (raw.vtgx_svg_warning(svg, index) for index in count())):
            warnings.warn(line.decode(errors="replace"), StreamWarning, stacklevel=3)
        raw.vtgx_svg_draw(svg, context.handle, options)
        context.check()
    finally:
        raw.vtgx_svg_free(svg)


def pixels_of(source: Any) -> tuple[tuple[int, int, int], bytes]:
    """The width, the height and the number of channels, and the pixels."""
    if hasattr(source, "getbands"):  # Pillow
        return (source.width, source.height, 4), source.convert("RGBA").tobytes()
    view = memoryview(source)
    shape = view.shape or ()
    if view.format != "B" or len(shape) < 2 or shape[2:] not in ((), (1,), (2,), (3,), (4,)):
        raise ArgumentError(
            "an array must hold uint8, as (height, width) or (height, width, 1 to 4)")
    return (shape[1], shape[0], (*shape, 1)[2]), view.tobytes()


def draw_tek(context: Context, data: bytes, page: int) -> None:
    reader = raw.vtgx_tek_reader_open(context.handle)
    try:
        with warning_handler() as handler:
            raw.vtgx_tek_reader_on_warning(reader, handler, None)
            raw.vtgx_tek_reader_select_page(reader, to_int(page))
            raw.vtgx_tek_reader_feed(reader, data, len(data))
            status = raw.vtgx_tek_reader_finish(reader)
            context.check()
            check(status, raw.vtgx_tek_reader_error_message(reader))
    finally:
        raw.vtgx_tek_reader_close(reader)


@contextmanager
def _c_file(path: Path, mode: bytes) -> Iterator[ctypes.c_void_p]:
    libc = ctypes.CDLL("msvcrt" if os.name == "nt" else None)
    libc.fopen.restype = ctypes.c_void_p
    file = ctypes.c_void_p(libc.fopen(os.fsencode(path), mode))
    if not file:
        raise OutputError(f"cannot open {path}")
    try:
        yield file
    finally:
        libc.fclose(file)


def run_basic(context: Context, program: bytes, answers: str, seed: int, steps: int) -> str:
    if not (0 <= seed < 2 ** 32 and 0 <= steps < 2 ** 64):
        raise ArgumentError("a seed has 32 bits and a step limit 64, and neither a sign")
    interpreter = raw.vtgx_interpreter_new(context.handle)
    if not interpreter:
        raise OutOfMemoryError("out of memory")
    try:
        with tempfile.TemporaryDirectory() as folder:
            typed, printed = Path(folder, "typed"), Path(folder, "printed")
            typed.write_bytes(answers.encode())
            with _c_file(typed, b"rb") as keyboard, _c_file(printed, b"wb") as screen:
                raw.vtgx_interpreter_input(interpreter, keyboard)
                raw.vtgx_interpreter_output(interpreter, screen)
                raw.vtgx_interpreter_seed(interpreter, seed)
                raw.vtgx_interpreter_step_limit(interpreter, steps)
                status = raw.vtgx_interpreter_run(interpreter, program, len(program))
            raw.vtgx_clear_error(context.handle)  # the interpreter's message has it, with the line
            check(status, raw.vtgx_interpreter_error_message(interpreter))
            return printed.read_bytes().decode()
    finally:
        raw.vtgx_interpreter_free(interpreter)
