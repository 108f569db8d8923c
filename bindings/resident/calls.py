"""The calls of the resident package. The package's table and all glue are generated from this.

A call's number is its place in CALLS. Programs have these numbers built in, so calls are only ever
appended, and appending raises VERSION. Names differ within their first six letters, which is all
that Aztec C keeps after the prefix. The package serves Name with the C function call_name().
"""

from dataclasses import dataclass
from enum import Enum

VERSION = 1
BDOS_FUNCTION = 118
MOST_WORDS = 5

# Where things lie, counted from the address that the word at 6 holds. head.s puts them there.
SIGNATURE = "VGFX"
SIGNATURE_AT = 3
VERSION_AT = 7
BASIC_ENTRIES_AT = 16
BASIC_ENTRY_SIZE = 3


class Kind(Enum):
    NUMBER = ""
    ADDRESS = "&"  # of an array
    TEXT = "$"  # two words: address and length


@dataclass(frozen=True)
class Argument:
    name: str
    kind: Kind


@dataclass(frozen=True)
class Call:
    name: str
    signature: str  # names of arguments, each behind the mark of its kind
    summary: str
    returns: bool = False

    @property
    def arguments(self) -> list[Argument]:
        return [Argument(word.lstrip("&$"), Kind(word[0] if word[0] in "&$" else ""))
                for word in self.signature.split()]

    @property
    def words(self) -> int:
        return sum(2 if argument.kind is Kind.TEXT else 1 for argument in self.arguments)


BOX = "x0 y0 x1 y1"

CALLS = [
    Call("Version", "", "The package's version, or 0 if there is none", True),
    Call("Open", "", "Starts the board and clears it; gives an error number", True),
    Call("Close", "", "Ends the drawing, and leaves the picture showing"),
    Call("Error", "", "The first error since it was last asked for, or 0", True),
    Call("Report", "", "Prints that error in words instead, if there is one"),
    Call("Width", "", "Pixels across the screen", True),
    Call("Height", "", "Pixels up the screen", True),
    Call("Inks", "", "How many colours there are, with the background", True),
    Call("Has", "feature", "1 if the board has the feature, else 0", True),
    Call("Clear", "", "Clears the page that is drawn on"),
    Call("Show", "visible", "Shows the picture, or with 0 hides it"),
    Call("Page", "drawn shown", "Chooses the pages, counting from 0"),
    Call("Zoom", "factor", "Magnifies the display 1 to 16 times"),
    Call("Pan", "x y", "Shows this point at the bottom left of the screen"),
    Call("Color", "index", "Chooses the colour; 0 erases"),
    Call("Palette", "index red green blue", "Defines a colour; levels are 0-255"),
    Call("Mode", "mode", "Chooses set, erase, invert or replace"),
    Call("Dash", "mask", "Chooses 16 dots for lines; -1 is solid"),
    Call("Hatch", "kind", "Chooses a hatch for fills"),
    Call("Pattern", "&rows", "Chooses eight bytes for fills, top row first"),
    Call("Solid", "", "Makes fills solid again"),
    Call("Window", BOX, "Gives the viewport's corners these coordinates"),
    Call("View", BOX, "Places the viewport, in pixels"),
    Call("NoWindow", "", "Goes back to pixels on the whole screen"),
    Call("Clip", BOX, "Keeps all drawing inside this box"),
    Call("NoClip", "", "Ends that"),
    Call("Plot", "x y", "Draws a point"),
    Call("Pixel", "x y", "The colour of a point, or -1", True),
    Call("Line", BOX, "Draws a line"),
    Call("Move", "x y", "Moves the pen"),
    Call("Draw", "x y", "Draws a line from the pen, which moves on"),
    Call("Path", "&points count", "Joins the points of an array of x, y pairs"),
    Call("Rect", BOX, "Draws a rectangle"),
    Call("Circle", "x y radius", "Draws a circle"),
    Call("Arc", "x y radius start stop", "Draws an arc; angles are tenths of a degree"),
    Call("Oval", "x y rx ry", "Draws an ellipse"),
    Call("Bar", BOX, "Fills a rectangle"),
    Call("Disc", "x y radius", "Fills a circle"),
    Call("Pie", "x y radius start stop", "Fills a slice of a circle"),
    Call("Area", "&points count", "Fills a polygon of up to 255 corners"),
    Call("Flood", "x y", "Fills all that touches this point and has its colour"),
    Call("Size", "factor", "Makes characters 1 to 16 times 6x8 pixels"),
    Call("Angle", "angle", "Turns text: 0, 900, 1800 or 2700"),
    Call("Text", "x y $text", "Draws a string of up to 255 characters"),
    Call("Get", "x y width height &pixels", "Reads a block, a byte a pixel"),
    Call("Put", "x y width height &pixels", "Writes such a block"),
    Call("Bitmap", "x y width height &bits", "Draws a block of a bit a pixel"),
    Call("Cursor", "x y", "Shows or moves the cross"),
    Call("NoCursor", "", "Hides the cross"),
    Call("Locate", "milliseconds", "Waits for the light pen; 1 if it was seen", True),
    Call("LocX", "", "The x at which the pen was last seen", True),
    Call("LocY", "", "The y at which the pen was last seen", True),
]

# The values are those of the library's enumerations, which are frozen as well.
CONSTANTS = {
    "Modes": {"Set": 0, "Erase": 1, "Invert": 2, "Replace": 3},
    "Hatches": {"Upright": 0, "Level": 1, "Rising": 2, "Falling": 3, "Grid": 4, "Mesh": 5},
    "Features": {"CanRead": 14, "CanMix": 16, "CanShow": 17, "CanFlip": 18, "CanZoom": 19,
                 "CanPan": 20, "CanLocate": 22},
}
