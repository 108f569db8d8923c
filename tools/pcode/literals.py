"""Numbers, characters and strings as C writes them."""

import ast

from c_types import INT, LONG, UNSIGNED, UNSIGNED_LONG, Unsupported
from tree import Constant


def string_bytes(literal: str) -> bytes:
    """Python's escapes are C's."""
    return bytes(ast.literal_eval("b" + literal))


def constant(literal: str) -> Constant:
    if literal.startswith("'"):
        return Constant(INT, string_bytes(literal)[0])
    digits = literal.lower().rstrip("ul")
    suffix = literal.lower()[len(digits):]
    base = 16 if digits.startswith("0x") else 8 if digits.startswith("0") else 10
    if base != 16 and not digits.isdigit():
        raise Unsupported("floating point")
    value = int(digits, base)
    kinds = [LONG, UNSIGNED_LONG] if "l" in suffix else [INT, UNSIGNED, LONG, UNSIGNED_LONG]
    if "u" in suffix:
        kinds = [kind for kind in kinds if not kind.signed]
    elif base == 10:
        kinds = [kind for kind in kinds if kind != UNSIGNED]
    return Constant(next(kind for kind in kinds if kind.wrap(value) == value), value)
