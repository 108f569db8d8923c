"""Finds and loads the shared library."""

from __future__ import annotations

import ctypes
import ctypes.util
import os
from pathlib import Path
from typing import Any, Callable


def _load() -> ctypes.CDLL:
    """Takes the one that VINTGFX_LIBRARY names, else the wheel's own, else the system's."""
    bundled = next(Path(__file__).parent.glob("libvintgfx.*"), None)
    name = os.environ.get("VINTGFX_LIBRARY") or bundled or ctypes.util.find_library("vintgfx")
    if name is None:
        raise ImportError("libvintgfx was not found: install this package with pip, "
                          "or set VINTGFX_LIBRARY to the library's path")
    try:
        return ctypes.CDLL(os.fspath(name), use_errno=True)
    except OSError as error:
        raise ImportError(f"cannot load libvintgfx: {error}") from error


_library = _load()


def function(name: str, result: Any, *parameters: Any) -> Callable[..., Any]:
    """A function that an older library lacks fails only when it is called."""
    def missing(*_arguments: Any) -> None:
        raise NotImplementedError(f"libvintgfx is older than this package: it lacks {name}")

    try:
        found = _library[name]
    except AttributeError:
        return missing
    found.restype = result
    found.argtypes = parameters
    return found
