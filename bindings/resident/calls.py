"""The calls of the resident package. The package's table and all glue are generated from this.

A call's number is its place in CALLS. Programs have these numbers built in, so calls are only ever
appended, and appending raises VERSION. Names differ within their first six letters, which is all
that Aztec C keeps after the prefix.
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
    function: str  # of the library or of package.c: takes the context, then one int for each word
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
    Call("Version", "", "get_version", "The package's version, or 0 if there is none", True),
    Call("Open", "", "open_board", "Starts the board and clears it; gives an error number", True),
    Call("Close", "", "vtgx_flush", "Waits until all is drawn, and leaves the picture showing"),
    Call("Error", "", "take_error", "The first error since it was last asked for, or 0", True),
    Call("Report", "", "report_error", "Prints that error in words instead, if there is one"),
    Call("Width", "", "get_width", "Pixels across the screen", True),
    Call("Height", "", "get_height", "Pixels up the screen", True),
    Call("Inks", "", "get_colors", "How many colours there are, with the background", True),
    Call("Has", "feature", "has_feature", "1 if the board has the feature, else 0", True),
    Call("Clear", "", "vtgx_clear", "Clears the page that is drawn on"),
    Call("Show", "visible", "vtgx_show", "Shows the picture, or with 0 hides it"),
    Call("Page", "drawn shown", "vtgx_page", "Chooses the pages, counting from 0"),
    Call("Zoom", "factor", "vtgx_zoom", "Magnifies the display 1 to 16 times"),
    Call("Pan", "x y", "vtgx_pan", "Shows this point at the bottom left of the screen"),
    Call("Color", "index", "vtgx_color", "Chooses the colour; 0 erases"),
    Call("Palette", "index red green blue", "vtgx_palette", "Defines a colour; levels are 0-255"),
    Call("Mode", "mode", "set_mode", "Chooses set, erase, invert or replace"),
    Call("Dash", "mask", "vtgx_dash", "Chooses 16 dots for lines; -1 is solid"),
    Call("Hatch", "kind", "set_hatch", "Chooses a hatch for fills"),
    Call("Pattern", "&rows", "vtgx_pattern", "Chooses eight bytes for fills, top row first"),
    Call("Solid", "", "set_solid", "Makes fills solid again"),
    Call("Window", BOX, "vtgx_window", "Gives the viewport's corners these coordinates"),
    Call("View", BOX, "vtgx_viewport", "Places the viewport, in pixels"),
    Call("NoWindow", "", "vtgx_reset_window", "Goes back to pixels on the whole screen"),
    Call("Clip", BOX, "vtgx_clip", "Keeps all drawing inside this box"),
    Call("NoClip", "", "vtgx_reset_clip", "Ends that"),
    Call("Plot", "x y", "vtgx_plot", "Draws a point"),
    Call("Pixel", "x y", "vtgx_get_pixel", "The colour of a point, or -1", True),
    Call("Line", BOX, "vtgx_line", "Draws a line"),
    Call("Move", "x y", "vtgx_move_to", "Moves the pen"),
    Call("Draw", "x y", "vtgx_line_to", "Draws a line from the pen, which moves on"),
    Call("Path", "&points count", "vtgx_polyline", "Joins the points of an array of x, y pairs"),
    Call("Rect", BOX, "vtgx_rect", "Draws a rectangle"),
    Call("Circle", "x y radius", "vtgx_circle", "Draws a circle"),
    Call("Arc", "x y radius start stop", "vtgx_arc", "Draws an arc; angles are tenths of a degree"),
    Call("Oval", "x y rx ry", "vtgx_ellipse", "Draws an ellipse"),
    Call("Bar", BOX, "vtgx_fill_rect", "Fills a rectangle"),
    Call("Disc", "x y radius", "vtgx_fill_circle", "Fills a circle"),
    Call("Pie", "x y radius start stop", "vtgx_fill_pie", "Fills a slice of a circle"),
    Call("Area", "&points count", "vtgx_fill_polygon", "Fills a polygon"),
    Call("Flood", "x y", "vtgx_flood", "Fills all that touches this point and has its colour"),
    Call("Font", "width height", "vtgx_cell_font", "Sizes the characters; 0, 0 is 6x8 pixels"),
    Call("Angle", "angle", "vtgx_text_angle", "Turns text, in steps of 450"),
    Call("Text", "x y $text", "draw_text", "Draws a string of up to 255 characters"),
    Call("Get", "x y width height &pixels", "vtgx_get_block", "Reads a block, a byte a pixel"),
    Call("Put", "x y width height &pixels", "vtgx_put_block", "Writes such a block"),
    Call("Bitmap", "x y width height &bits", "vtgx_put_bitmap", "Draws a block of a bit a pixel"),
    Call("Cursor", "x y", "vtgx_cursor", "Shows or moves the cross"),
    Call("NoCursor", "", "vtgx_hide_cursor", "Hides the cross"),
    Call("Locate", "milliseconds", "locate", "Waits for the light pen; 1 if it was seen", True),
    Call("LocX", "", "get_located_x", "The x at which the pen was last seen", True),
    Call("LocY", "", "get_located_y", "The y at which the pen was last seen", True),
]

# The values are those of the library's enumerations, which are frozen as well.
CONSTANTS = {
    "Modes": {"Set": 0, "Erase": 1, "Invert": 2, "Replace": 3},
    "Hatches": {"Upright": 0, "Level": 1, "Rising": 2, "Falling": 3, "Grid": 4, "Mesh": 5},
    "Features": {"CanRead": 14, "CanMix": 16, "CanShow": 17, "CanFlip": 18, "CanZoom": 19,
                 "CanPan": 20, "CanLocate": 22},
}
