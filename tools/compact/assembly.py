"""Compiler output as a list of lines, each classed by what may be done with it."""

import enum
import re
from dataclasses import dataclass, field
from typing import Optional, Protocol, Sequence

# The size given to data and directives, so that no short branch is laid across them.
UNKNOWN_SIZE = 1000


class Kind(enum.Enum):
    FIXED = enum.auto()  # a label, a directive, or an instruction that names something local
    PLAIN = enum.auto()  # works the same inside a subroutine
    PUSH = enum.auto()
    POP = enum.auto()
    STACK = enum.auto()  # depends on the stack pointer in another way
    CALL = enum.auto()  # of a routine that may look at the stack
    EXIT = enum.auto()  # does not come back


@dataclass(frozen=True)
class Line:
    text: str
    kind: Kind
    size: int
    label: str = ""


@dataclass
class Module:
    name: str
    lines: list[Line]
    exports: set[str] = field(default_factory=set)
    imports: set[str] = field(default_factory=set)


@dataclass(frozen=True)
class Routine:
    """A run of instructions made into a subroutine."""

    body: list[Line]
    use: Line  # what stands in the run's place


class Processor(Protocol):
    def parse(self, name: str, text: str) -> Module: ...

    def export_statics(self, name: str, text: str) -> str:
        """Gives static variables and functions global names, so that a routine can use them."""

    def make_routine(self, name: str, run: Sequence[Line]) -> Optional[Routine]: ...

    def routine_header(self, name: str) -> list[Line]: ...

    def short_branch(self, lines: Sequence[Line], index: int) -> Optional[tuple[Line, str]]:
        """The two-byte form of a long branch, and its label."""


def directive(text: str) -> Line:
    return Line(text, Kind.FIXED, 0)


def rename(text: str, symbols: set[str], module: str) -> str:
    """Appends the module's name to each symbol, except in strings."""
    return re.sub(r'"[^"\n]*"|\w+',
                  lambda word: f"{word[0]}_in_{module}" if word[0] in symbols else word[0], text)


def size_of(lines: Sequence[Line]) -> int:
    return sum(line.size for line in lines)


def is_balanced(run: Sequence[Line]) -> bool:
    """Whether a run would not notice a return address on the stack."""
    depth = 0
    for line in run:
        if line.kind is Kind.PUSH:
            depth += 1
        elif line.kind is Kind.POP and depth:
            depth -= 1
        elif line.kind is not Kind.PLAIN:
            return False
    return depth == 0


def shorten_branches(processor: Processor, lines: list[Line]) -> None:
    """Each branch that shrinks may bring another into range, hence the loop."""
    changed = True
    while changed:
        changed = False
        addresses = [0]
        for line in lines:
            addresses.append(addresses[-1] + line.size)
        for index in range(len(lines)):
            short = processor.short_branch(lines, index)
            if short and reaches(lines, addresses, index, short[1]):
                lines[index] = short[0]
                changed = True


def reaches(lines: Sequence[Line], addresses: Sequence[int], index: int, label: str) -> bool:
    """Local labels repeat from function to function, so the search ends at a function's start."""
    for step in (1, -1):
        at = index
        while 0 <= at < len(lines) and -126 <= addresses[at] - addresses[index] <= 129:
            if lines[at].label == label:
                return True
            if lines[at].label.startswith("_"):
                break
            at += step
    return False
