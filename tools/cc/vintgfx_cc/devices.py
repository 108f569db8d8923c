"""The boards, and the vtgx_open() that is written for one of them."""
import re
from dataclasses import dataclass, field

from .machine import Failure

# An option's values, each with the flag that it sets. A switch has only the value "".
Choices = dict[str, str]

LINKS = {
    "ports": "vtgx_cpm_port_link(&link)",
    "bus": "vtgx_cpm_grip_link(&bus, {base})",
    "console": "vtgx_cpm_console_link(&link)",
    "aux": "vtgx_cpm_aux_link(&link)",
    "memory": "vtgx_pet_memory_link(&link)",
}
HOST_ONLY = ("buffered", "reorder", "window", "binary", "blink", "timeout", "signals")
FLOOD_SCRATCH = 1024


@dataclass(frozen=True)
class Board:
    header: str  # which also names the type of the driver's state
    links: tuple[str, ...]  # the first is the default
    parameters: str  # of the init function, between the link and the flags
    flags: dict[str, Choices]
    numbers: dict[str, str] = field(default_factory=dict)  # with their defaults, in C
    calls: dict[str, str] = field(default_factory=dict)  # switches that are a call after init
    variables: str = ""


def grip(**more: Choices) -> Board:
    color = "VTGX_GRIP_COLOR"
    return Board("grip", ("bus", "console", "aux"), "",
                 {"interlace": {"": "VTGX_GRIP_INTERLACE"}, "color": {"": color},
                  "cards": {"1": color, "2": f"{color} | VTGX_GRIP_TWO_CARDS"},
                  "flow": {"none": "0", "rtscts": "0", "xonxoff": "VTGX_GRIP_XON_XOFF"}, **more},
                 {"base": "VTGX_GRIP_BUS_BASE"})


CBM = Board("cbm", ("memory",), "",
            {"layout": {"wired": "0", "manual": "VTGX_CBM_MANUAL_LAYOUT"},
             "contact": {"low": "0", "high": "VTGX_CBM_CONTACT_HIGH"}})
TEKTRONIX = Board("tek", ("console", "aux"), "{baud}, ",
                  {"xterm": {"": "VTGX_TEK_XTERM"}, "kermit": {"": "VTGX_TEK_KERMIT"}},
                  {"baud": "0"})
BOARDS = {
    "crt3": Board("crt3", ("ports",), "{base}, ",
                  {"leftmost": {"lsb": "0", "msb": "VTGX_CRT3_MSB_LEFT"},
                   "lit": {"low": "0", "high": "VTGX_CRT3_LIT_HIGH"}},
                  {"base": "VTGX_CRT3_BASE"}),
    "gdp64": Board("gdp64", ("ports",), "", {"hs": {"": "VTGX_GDP64_HS"}}),
    "vis3": Board("vis3", ("ports",), "{base}, ",
                  {"crystal": {"8.34": "0", "8": "VTGX_VIS3_8MHZ"},
                   "memory": {"64k": "0", "256k": "VTGX_VIS3_256K"},
                   "slave": {"": "VTGX_VIS3_SLAVE"}, "flash": {"": "VTGX_VIS3_FLASH"}},
                  {"base": "VTGX_VIS3_BASE"}, {"dma": "vtgx_vis3_dma(&g, 1)"}),
    "grip4": grip(),
    "grip5": grip(tall={"": "VTGX_GRIP_TALL"}),
    "tek4010": TEKTRONIX,
    "tek4014": TEKTRONIX,
    "mfa": Board("mfa", ("console", "aux"), "&cells, {baud}, ",
                 {"corner": {"": "VTGX_MFA_CORNER"}}, {"baud": "VTGX_MFA_BAUD"},
                 variables="static vtgx_mfa_cells cells;"),
    "cbm-a": CBM,
    "cbm-b": CBM,
}

OPEN = """#include <vintgfx/{machine}.h>
#include <vintgfx/{header}.h>

static vtgx g;
static vtgx_{header} board;
{variables}

vtgx *VTGX_API vtgx_open(const char *device, const char *output) VTGX_CALL
{{
    (void)device;
    (void)output;
    {statements};
    return &g;
}}
"""


def options_of(board: Board) -> dict[str, list[str]]:
    """The forms that each option's value may have."""
    options = {name: list(choices) for name, choices in board.flags.items()}
    options.update({name: ["HEX" if name == "base" else "N"] for name in board.numbers})
    options.update({name: [""] for name in (*board.calls, "exact", "lean")})
    if len(board.links) > 1:
        options["link"] = list(board.links)
    return options


def describe_options(board: Board) -> str:
    return ", ".join(name + ("=" + "|".join(values) if any(values) else "")
                     for name, values in options_of(board).items())


class Device:
    """A board with the options of NAME[:option[=value],...]."""

    def __init__(self, text: str) -> None:
        self.name, _, options = text.partition(":")
        if self.name not in BOARDS:
            raise Failure(f"'{self.name}' is not a board of an 8-bit machine; "
                          f"those are {', '.join(BOARDS)}")
        self.board = BOARDS[self.name]
        self.is_in_cbm = self.board is CBM
        self.link = self.board.links[0]
        self.numbers = dict(self.board.numbers)
        self.flags: list[str] = []
        self.calls: list[str] = []
        self.lean = False
        for option in filter(None, options.split(",")):
            name, _, value = option.partition("=")
            self.take(name, value.lower())
        if {"VTGX_TEK_XTERM", "VTGX_TEK_KERMIT"} <= set(self.flags):
            raise Failure("xterm and kermit cannot both be chosen")

    def take(self, name: str, value: str) -> None:
        values = options_of(self.board).get(name)
        if values is None:
            why = "works only on a PC" if name in HOST_ONLY else "is not an option"
            raise Failure(f"'{name}' {why}; {self.name} has {describe_options(self.board)}")
        if name in self.numbers:
            self.numbers[name] = self.read_base(value) if name == "base" else self.read_baud(value)
        elif value not in values:
            raise Failure(f"{name} takes {' or '.join(values) or 'no value'}, not '{value}'")
        elif name in self.board.flags:
            self.flags.append(self.board.flags[name][value])
        elif name == "link":
            self.link = value
        elif name == "lean":
            self.lean = True
        else:
            self.calls.append(self.board.calls.get(name, "vtgx_exact(&g, 1)"))

    def read_base(self, value: str) -> str:
        digits = re.fullmatch(r"(?:0x|\$)?0*([0-9a-f]{1,2})h?", value)
        step = 2 if self.link != "ports" else 16
        if not digits or int(digits[1], 16) % step:
            raise Failure(f"base takes a port in hexadecimal that is a multiple of {step:X}h, "
                          f"not '{value}'")
        return f"0x{digits[1]}"

    @staticmethod
    def read_baud(value: str) -> str:
        if not re.fullmatch(r"[0-9]{1,5}", value) or int(value) > 0xFFFF:
            raise Failure(f"baud takes a number up to 65535, not '{value}'")
        return f"{int(value)}U"

    def source_of_open(self, floods: bool) -> str:
        on_bus = self.link == "bus"
        init = f"vtgx_{self.name.replace('-', '_')}_init{'_lean' if self.lean else ''}"
        arguments = (f"&g, &board, {'&bus.link' if on_bus else '&link'}, "
                     f"{self.board.parameters}{' | '.join(self.flags) or '0'}")
        variables = ["static vtgx_grip_bus bus;" if on_bus else "static vtgx_link link;",
                     self.board.variables]
        statements = [LINKS[self.link], f"{init}({arguments})", *self.calls]
        if floods:
            variables.append(f"static uint8_t scratch[{FLOOD_SCRATCH}];")
            statements.append("vtgx_scratch(&g, scratch, sizeof scratch)")
        return OPEN.format(machine="pet" if self.is_in_cbm else "cpm", header=self.board.header,
                           variables="\n".join(variables),
                           statements=";\n    ".join(statements).format(**self.numbers))
