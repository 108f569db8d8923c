"""Expressions with C's conversions spelt out. Each node has the type of its value."""

from dataclasses import dataclass
from typing import Union

from c_types import Function, Type

# The outcomes of a comparison. A set of them is a condition.
LESS, EQUAL, GREATER = 1, 2, 4
ANY_OUTCOME = LESS | EQUAL | GREATER


@dataclass(eq=False)
class Variable:
    """A parameter or a local variable."""

    type: Type
    is_word: bool  # a byte that has no address is kept as a whole word
    depth: int = 0  # how many bytes below the frame pointer it starts


@dataclass(frozen=True)
class Constant:
    type: Type
    value: int
    symbol: str = ""  # whose address is added


@dataclass(frozen=True)
class FrameAddress:
    type: Type
    variable: Variable
    offset: int = 0


@dataclass(frozen=True)
class Load:
    """What lies at an address. This is also the form of all that can be assigned to."""

    type: Type
    address: "Node"


@dataclass(frozen=True)
class Store:
    type: Type
    address: "Node"
    value: "Node"


@dataclass(frozen=True)
class Operation:
    type: Type
    name: str  # an opcode
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Compare:
    type: Type
    outcomes: int
    signed: bool
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Choice:
    """?:, && and ||."""

    type: Type
    condition: "Node"
    then: "Node"
    otherwise: "Node"


@dataclass(frozen=True)
class Call:
    type: Type
    signature: Function
    target: "Node"
    arguments: tuple["Node", ...]


@dataclass(frozen=True)
class Sequence:
    """A value with side effects before and after it."""

    type: Type
    before: tuple["Node", ...]
    value: "Node"
    after: tuple["Node", ...] = ()


Node = Union[Constant, FrameAddress, Load, Store, Operation, Compare, Choice, Call, Sequence]
