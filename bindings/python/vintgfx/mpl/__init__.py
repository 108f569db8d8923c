"""A matplotlib backend that sends curves as vectors and labels in the library's own fonts.

    import vintgfx.mpl                        # adds the devices to savefig's formats
    plt.savefig("plot.grip4")
    plt.savefig("plot.grip", device="grip5:color")

With MPLBACKEND=module://vintgfx.mpl, plt.show() draws in the xterm that runs the program.
"""

from __future__ import annotations

import functools
import os
from contextlib import contextmanager
from typing import Any, Iterator

from matplotlib import rcParams
from matplotlib._pylab_helpers import Gcf
from matplotlib.backend_bases import FigureCanvasBase, FigureManagerBase, register_backend

import vintgfx

from .painter import paint
from .recorder import Recorder

__all__ = ["FigureCanvas", "FigureManager", "draw", "show"]

SHOW_DEVICE = "tek4014:xterm"
DEVICE_OF_FORMAT = {"tek": "tek4014", "grip": "grip4", "trace": "crt3",
                    **{name: name for name in vintgfx.devices() if name != "svg"}}


@contextmanager
def _measured_by(recorder: Recorder, figure_canvas: Any) -> Iterator[None]:
    """A tight or constrained layout asks for a renderer, and must make room for our fonts."""
    figure_canvas.get_renderer = lambda: recorder
    try:
        yield
    finally:
        del figure_canvas.get_renderer


def draw(figure: Any, canvas: vintgfx.Canvas) -> None:
    """Draws a figure on a blank canvas, centred and in shape. Changes the canvas's settings."""
    recorder = Recorder(figure, canvas)
    with _measured_by(recorder, figure.canvas):
        figure.draw(recorder)
    paint(canvas, recorder.shapes, figure.get_facecolor(), recorder.terminal)


class FigureManager(FigureManagerBase):
    def show(self) -> None:
        device = os.environ.get("VINTGFX_DEVICE", SHOW_DEVICE)
        output = os.environ.get("VINTGFX_OUTPUT", os.devnull if "window" in device else "-")
        self.canvas.print_figure(output, format="tek", device=device)


class FigureCanvas(FigureCanvasBase):
    manager_class = FigureManager
    filetypes = {**FigureCanvasBase.filetypes,
                 **{name: f"vintgfx: {device}" for name, device in DEVICE_OF_FORMAT.items()}}

    def draw(self) -> None:
        """Lays the figure out; there is no window to draw it in."""
        with vintgfx.open("png") as canvas:
            self.figure.draw(Recorder(self.figure, canvas))

    def _print(self, usual_device: str, target: Any, *, device: str | None = None,
               layout: Any = None, **_ignored: Any) -> None:
        if layout is not None:  # savefig has made it for other fonts, and then switched it off
            self.figure.set_layout_engine(layout)
        with vintgfx.open(device or usual_device, target) as canvas:
            draw(self.figure, canvas)


def show(*, block: bool | None = None) -> None:
    """Sends every open figure, one after the other, and closes them."""
    for manager in Gcf.get_all_fig_managers():
        manager.show()
    Gcf.destroy_all()


def _add_format(name: str, device: str) -> None:
    def print_format(self: FigureCanvas, target: Any, **options: Any) -> None:
        self._print(device, target, **options)

    setattr(FigureCanvas, f"print_{name}", print_format)
    if name != "png":  # which stays Agg's, unless this backend is chosen
        register_backend(name, FigureCanvas, FigureCanvas.filetypes[name])


def _accept_device() -> None:
    """savefig(device=...) comes here even under a name like x.png, which matplotlib would take."""
    print_figure = FigureCanvasBase.print_figure

    @functools.wraps(print_figure)
    def print_on_device(self: Any, filename: Any, *arguments: Any, **options: Any) -> Any:
        if options.get("device") is not None:
            options["format"] = "tek"  # any of ours: the device decides
        name = options.get("format") or os.path.splitext(str(filename))[1][1:].lower()
        is_cropped = options.get("bbox_inches") or rcParams["savefig.bbox"]
        if name in DEVICE_OF_FORMAT and name != "png" and not is_cropped:
            options["layout"] = self.figure.get_layout_engine()
        return print_figure(self, filename, *arguments, **options)

    FigureCanvasBase.print_figure = print_on_device


_accept_device()
for _name, _device in DEVICE_OF_FORMAT.items():
    _add_format(_name, _device)
