"""C's operators and conversions as nodes, with what is constant worked out."""

import operator
from dataclasses import replace
from typing import Callable, Optional

from c_types import (BYTE, INT, SIGNED_BYTE, UNSIGNED, WORD, Array, Function, Integer, Pointer,
                     Type, Unsupported, common_type, decayed, promoted)
from tree import (ANY_OUTCOME, EQUAL, GREATER, LESS, Choice, Compare, Constant, FrameAddress, Load,
                  Node, Operation, Sequence)

FALSE, TRUE = Constant(INT, 0), Constant(INT, 1)
COMPARISONS = {"<": LESS, "<=": LESS | EQUAL, "==": EQUAL, "!=": LESS | GREATER,
               ">=": GREATER | EQUAL, ">": GREATER}


def quotient(a: int, b: int) -> int:
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


# For each of C's operators: the signed opcode, the unsigned one, and what it computes.
OPERATORS: dict[str, tuple[str, str, Callable[[int, int], int]]] = {
    "+": ("add", "add", operator.add),
    "-": ("subtract", "subtract", operator.sub),
    "*": ("multiply", "multiply", operator.mul),
    "/": ("divide", "divide_unsigned", quotient),
    "%": ("modulo", "modulo_unsigned", lambda a, b: a - b * quotient(a, b)),
    "&": ("and", "and", operator.and_),
    "|": ("or", "or", operator.or_),
    "^": ("xor", "xor", operator.xor),
    "<<": ("shift_left", "shift_left", operator.lshift),
    ">>": ("shift_right", "shift_right_unsigned", operator.rshift),
}


def number_in(node: Node) -> Optional[int]:
    return node.value if isinstance(node, Constant) and not node.symbol else None


def retyped(node: Node, kind: Type) -> Node:
    """The same bits under another type. A load or a store keeps its own, which gives its width."""
    if isinstance(node, (Constant, FrameAddress, Operation, Compare, Choice, Sequence)):
        return replace(node, type=kind)
    return node if node.type == kind else Sequence(kind, (), node)


def bare(node: Node) -> Node:
    while isinstance(node, Sequence) and not node.before and not node.after:
        node = node.value
    return node


def value_of(node: Node) -> Node:
    """An array or a function stands for its address."""
    if isinstance(node, Load) and isinstance(node.type, (Array, Function)):
        return retyped(node.address, decayed(node.type))
    return node


def fits_byte(node: Node) -> bool:
    """Whether the value is sure to lie in 0 to 255."""
    if node.type == BYTE or isinstance(node, Compare):
        return True
    if isinstance(node, Sequence):
        return fits_byte(node.value)
    if isinstance(node, Choice):
        return fits_byte(node.then) and fits_byte(node.otherwise)
    if isinstance(node, Operation):
        return operation_fits_byte(node)
    return number_in(node) in range(256)


def operation_fits_byte(node: Operation) -> bool:
    fitting = [fits_byte(operand) for operand in node.operands]
    if node.name in ("or", "xor"):
        return all(fitting)
    if node.name == "shift_right_unsigned" and number_in(node.operands[1]) in range(8, 16):
        return True
    if node.name.startswith("shift_right"):
        return fitting[0]
    return node.name == "to_byte" or node.name == "and" and any(fitting)


def convert(node: Node, kind: Type) -> Node:
    number = number_in(node)
    if number is not None and isinstance(kind, Integer) and kind.size:
        return Constant(kind, kind.wrap(number))
    if (kind.size > WORD) != (node.type.size > WORD):
        raise Unsupported("32-bit arithmetic")
    if kind == BYTE and not fits_byte(node):
        return Operation(kind, "to_byte", (node,))
    if kind == SIGNED_BYTE and node.type != kind:
        return Operation(kind, "to_signed_byte", (node,))
    return retyped(node, kind)


def split_offset(node: Node) -> tuple[Node, int]:
    node = bare(node)
    if isinstance(node, Operation) and node.name == "add":
        offset = number_in(node.operands[1])
        if offset is not None:
            return node.operands[0], offset
    return node, 0


def plus(node: Node, amount: int, kind: Type) -> Node:
    base, offset = split_offset(node)
    offset = INT.wrap(offset + amount)
    if isinstance(base, Constant):
        return Constant(kind, base.value + offset, base.symbol)
    if isinstance(base, FrameAddress):
        return FrameAddress(kind, base.variable, base.offset + offset)
    return Operation(kind, "add", (base, Constant(INT, offset))) if offset else retyped(base, kind)


def compare(outcomes: int, left: Node, right: Node) -> Node:
    kind = common_type(left.type, right.type)
    left, right = convert(left, kind), convert(right, kind)
    a, b = number_in(left), number_in(right)
    if a is not None and b is not None:
        return TRUE if outcomes & (LESS if a < b else GREATER if a > b else EQUAL) else FALSE
    return Compare(INT, outcomes, kind.signed, left, right)


def is_truth_value(node: Node) -> bool:
    if isinstance(node, Choice):
        return is_truth_value(node.then) and is_truth_value(node.otherwise)
    return isinstance(node, Compare) or number_in(node) in (0, 1)


def truth(node: Node) -> Node:
    return node if is_truth_value(node) else compare(LESS | GREATER, node, FALSE)


def negation(node: Node) -> Node:
    if isinstance(node, Compare):
        return replace(node, type=INT, outcomes=node.outcomes ^ ANY_OUTCOME)
    if isinstance(node, Choice):
        return Choice(INT, node.condition, negation(node.then), negation(node.otherwise))
    return compare(EQUAL, node, FALSE)


def choice(condition: Node, then: Node, otherwise: Node) -> Node:
    pointers = [arm.type for arm in (then, otherwise)
                if isinstance(arm.type, Pointer) and number_in(arm) is None]
    kind: Type = pointers[0] if pointers else common_type(then.type, otherwise.type)
    if not then.type.size:
        kind = then.type
    then, otherwise = convert(then, kind), convert(otherwise, kind)
    known = number_in(condition)
    if known is None:
        return Choice(kind, condition, then, otherwise)
    return then if known else otherwise


def pointer_arithmetic(symbol: str, pointer: Node, other: Node, size: int) -> Node:
    step = Constant(INT, size)
    if isinstance(other.type, Pointer):
        difference = Operation(INT, "subtract", (pointer, other))
        return binary("/", difference, step)
    moved = binary(symbol, retyped(pointer, UNSIGNED), binary("*", other, step))
    return retyped(moved, pointer.type)


def with_constant(symbol: str, left: Node, number: int, kind: Integer) -> Optional[Node]:
    """A cheaper form of `left symbol number`, if there is one."""
    if symbol in ("+", "-"):
        return plus(left, number if symbol == "+" else -number, kind)
    if (symbol, number) in (("*", 1), ("/", 1), ("|", 0), ("<<", 0), (">>", 0)):
        return left
    if (symbol, number) == ("&", 0xFF):
        return convert(convert(left, BYTE), kind)
    if number < 2 or number & number - 1:
        return None
    bits = Constant(INT, number.bit_length() - 1)
    if symbol == "*":
        return binary("<<", left, bits)
    if symbol in ("/", "%") and (not kind.signed or fits_byte(left)):
        mask = Constant(kind, number - 1)
        return binary(">>", left, bits) if symbol == "/" else binary("&", left, mask)
    return None


def integer_arithmetic(symbol: str, left: Node, right: Node) -> Node:
    is_shift = symbol in ("<<", ">>")
    kind = promoted(left.type) if is_shift else common_type(left.type, right.type)
    left, right = convert(left, kind), convert(right, kind)
    signed_name, unsigned_name, compute = OPERATORS[symbol]
    a, b = number_in(left), number_in(right)
    if a is not None and b is not None:
        return Constant(kind, kind.wrap(compute(a, b)))
    if a is not None and symbol in ("+", "*", "&", "|", "^"):
        return integer_arithmetic(symbol, right, left)
    if (symbol, a) == ("-", 0):
        return Operation(kind, "negate", (right,))
    cheaper = None if b is None else with_constant(symbol, left, b, kind)
    return cheaper or Operation(kind, signed_name if kind.signed else unsigned_name, (left, right))


def binary(symbol: str, left: Node, right: Node) -> Node:
    if symbol == "&&":
        return choice(left, truth(right), FALSE)
    if symbol == "||":
        return choice(left, TRUE, truth(right))
    if symbol in COMPARISONS:
        return compare(COMPARISONS[symbol], left, right)
    if isinstance(left.type, Pointer):
        return pointer_arithmetic(symbol, left, right, left.type.target.size)
    if isinstance(right.type, Pointer):
        return binary(symbol, right, left)
    return integer_arithmetic(symbol, left, right)


def unary(symbol: str, operand: Node) -> Node:
    if symbol == "!":
        return negation(operand)
    if symbol == "~":
        return binary("^", operand, Constant(INT, -1))
    return binary(symbol, FALSE, operand)
