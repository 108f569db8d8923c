"""Which of the library's fonts stands for a size of matplotlib's, and how large its text is."""

from __future__ import annotations

import unicodedata
from typing import Any

import numpy

from .. import raw
from .._convert import to_text
from ..canvas import Canvas
from ..enums import Font
from .shapes import Box, Face, overlap

CELL_WIDTH, CELL_HEIGHT = 6, 8
DIGIT_PER_EM = 0.6
LINE_PER_EM = 1.2  # makes the proportional font's capitals as high as DejaVu's
SMALLEST_PROPORTIONAL = 6, 12  # dots: a digit and a line. Below that the cell font reads better
SCRIPT_SHARE = 0.85  # exponents are 0.7 of the size, but a cell has a blank column to lose
TO_LATIN1 = str.maketrans("\u2212\u2013\u2014\u2018\u2019\u201c\u201d\u03bc\u22c5", "---''\"\"µ·")
SPELLINGS = {"µ": "u", "Ω": "Ohm", "\u2126": "Ohm", "°": "deg ", "±": "+-", "²": "^2", "³": "^3",
             "·": "*", "×": "x", "ß": "ss", "€": "EUR", "→": "->", "≈": "~", "≤": "<=", "≥": ">="}


def in_ascii(text: str) -> str:
    """Drops accents, and spells out common signs and Greek letters."""
    def spell(character: str) -> str:
        name = unicodedata.name(character, "")
        if name.startswith("GREEK"):
            return name.split(" WITH ")[0].split()[-1]
        return "" if unicodedata.combining(character) else character

    text = "".join(SPELLINGS.get(sign, sign) for sign in text.translate(TO_LATIN1))
    return "".join(map(spell, unicodedata.normalize("NFKD", text)))


def in_font(text: str) -> bool:
    return bool(raw.vtgx_proportional_covers(to_text(text)))


def choose_face(canvas: Canvas, face: Face, angle: float) -> None:
    canvas.text_angle(angle)  # first, since the board's font may depend on it
    choose = {Font.CELL: canvas.cell_font, Font.BOARD: canvas.board_font,
              Font.PROPORTIONAL: canvas.proportional_font}[face.font]
    choose(face.width, face.height)


def length_of(text: str, face: Face) -> float:
    """In the pixels that count the face's width."""
    if face.font is Font.PROPORTIONAL:
        return float(raw.vtgx_path_text(None, 0, 0, 2 * face.width, to_text(text)))
    return len(text) * face.width


class Lettering:
    """`scale` is the number of device pixels to one of the figure, across and up."""

    def __init__(self, canvas: Canvas, scale: tuple[float, float]) -> None:
        self._scale = scale
        self._dot = canvas.info.dot
        self._screen = canvas.info.width, canvas.info.height
        self._claimed: list[Box] = []
        with canvas.saved_state():
            canvas.text_angle(0)
            canvas.board_font()
            style = canvas.get_font()
        # Where a pixel is part of a character, only the terminal's own characters can be read.
        self.terminal = Face(Font.BOARD, 1, style.height, 0) if style.width == 1 else None

    def face_for(self, text: str, em: float, angle: float) -> Face:
        if self.terminal:
            return self.terminal
        # Pixels to one of the figure, along the baseline and at right angles to it.
        along, up = self._scale[::-1] if angle % 180 == 90 else self._scale
        digit, line = em * DIGIT_PER_EM * along / self._dot, em * LINE_PER_EM * up / self._dot
        is_small = digit + 0.5 < SMALLEST_PROPORTIONAL[0] or line + 0.5 < SMALLEST_PROPORTIONAL[1]
        if is_small and angle % 90 == 0 and max(text.translate(TO_LATIN1), default="") <= "\xff":
            return Face(Font.CELL, self._multiple(digit, CELL_WIDTH),
                        self._multiple(line / LINE_PER_EM, CELL_HEIGHT), 1 / 8)
        digit, line = max(digit, SMALLEST_PROPORTIONAL[0]), max(line, SMALLEST_PROPORTIONAL[1])
        return Face(Font.PROPORTIONAL, round(digit * self._dot * self._scale[0] / along),
                    round(line * self._dot * self._scale[1] / up), 0.2)

    def least_formula_em(self) -> float:
        """The fonts cannot shrink further, so in a smaller formula the characters would overlap."""
        return CELL_WIDTH * self._dot / (DIGIT_PER_EM * SCRIPT_SHARE * self._scale[0])

    def _multiple(self, dots: float, cell: int) -> int:
        return max(round(dots / cell - 0.1), 1) * cell * self._dot

    def size_of(self, text: str, face: Face, angle: float) -> tuple[float, float]:
        """The length and the height of the line, in the figure's pixels."""
        # The cell font turns pixel for pixel, so its width may lie along the coarser axis.
        is_turned = face.font is Font.CELL and angle % 180 == 90
        along, up = self._scale[::-1] if is_turned else self._scale
        return length_of(text, face) / along, face.height / up

    def cells_along(self, path: Any) -> list[tuple[int, int]]:
        """The bottom left pixels of a terminal's characters on a path of matplotlib's."""
        assert self.terminal
        row = self.terminal.height
        cells: dict[tuple[int, int], None] = {}
        for line in path.to_polygons(closed_only=False):
            line = (line + 0.5) / (1, row)
            # A step goes one column or one row, whichever comes first.
            steps = numpy.append(0, abs(numpy.diff(line, axis=0)).max(axis=1).cumsum())
            places = numpy.linspace(0, steps[-1], int(steps[-1]) + 2)
            xs, ys = (numpy.floor(numpy.interp(places, steps, axis)).astype(int) for axis in line.T)
            cells.update(dict.fromkeys(zip(xs.tolist(), (ys * row).tolist())))
        return list(cells)

    def claim_cells(self, x: float, y: float, columns: int, rows: int,
                    may_move: bool) -> Box | None:
        """A terminal's place for a label about (x, y), or None if earlier labels have taken it."""
        assert self.terminal
        width, height = self._screen
        row, tall = self.terminal.height, rows * self.terminal.height
        if not (-columns < x < width + columns and -tall < y < height + tall):
            return None
        left = max(min(round(x - columns / 2), width - columns), 0)
        nearest = max(min(round((y - tall / 2) / row) * row, height - tall), 0)
        for bottom in (nearest, nearest - row, nearest + row) if may_move else (nearest,):
            box = left, bottom, left + columns - 1, bottom + tall - 1
            if 0 <= bottom < height and not any(overlap(box, other) for other in self._claimed):
                self._claimed.append((left - 1, bottom, box[2] + 1, box[3]))
                return box
        return None
