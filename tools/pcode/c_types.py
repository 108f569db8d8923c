"""C's types as both 8-bit compilers lay them out: 16-bit int and pointers, and no padding."""

from dataclasses import dataclass, field
from typing import Union

WORD = 2


class Unsupported(Exception):
    """C that has no translation. The machine's own compiler has to take the file."""


@dataclass(frozen=True)
class Integer:
    size: int
    signed: bool

    def wrap(self, value: int) -> int:
        span = 1 << 8 * self.size
        low = -span // 2 if self.signed else 0
        return (value - low) % span + low


@dataclass(frozen=True)
class Pointer:
    target: "Type"
    size: int = WORD


@dataclass(frozen=True)
class Array:
    element: "Type"
    count: int

    @property
    def size(self) -> int:
        return self.element.size * self.count


@dataclass(eq=False)
class Struct:
    members: dict[str, tuple[int, "Type"]] = field(default_factory=dict)  # offset and type
    size: int = 0

    def add(self, name: str, member: "Type", offset: int) -> None:
        self.members[name] = (offset, member)
        self.size = max(self.size, offset + member.size)


@dataclass(frozen=True)
class Function:
    result: "Type"
    parameters: tuple["Type", ...]
    size: int = 0


Type = Union[Integer, Pointer, Array, Struct, Function]

VOID = Integer(0, False)
BYTE = Integer(1, False)
SIGNED_BYTE = Integer(1, True)
INT = Integer(WORD, True)
UNSIGNED = Integer(WORD, False)
LONG = Integer(4, True)
UNSIGNED_LONG = Integer(4, False)

SIZES = {"void": 0, "char": 1, "_Bool": 1, "long": 4, "float": 4, "double": 4}


def named_type(words: list[str]) -> Integer:
    """Plain char is unsigned for both compilers."""
    size = next((SIZES[word] for word in words if word in SIZES), WORD)
    return Integer(size, "signed" in words or size >= WORD and "unsigned" not in words)


def promoted(operand: Type) -> Integer:
    """Pointers compare and subtract as unsigned numbers."""
    if isinstance(operand, Integer):
        return operand if operand.size >= WORD else INT
    return UNSIGNED


def common_type(left: Type, right: Type) -> Integer:
    return max(promoted(left), promoted(right), key=lambda kind: (kind.size, not kind.signed))


def decayed(declared: Type) -> Type:
    if isinstance(declared, Array):
        return Pointer(declared.element)
    return Pointer(declared) if isinstance(declared, Function) else declared
