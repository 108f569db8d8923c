"""What differs between the machines: the assembler, and how machine code passes arguments.

A description tells the interpreter where a function's arguments lie in machine code. In its string
of widths a set bit is a byte and a clear one a word, and the lowest bit comes first.
"""

from dataclasses import dataclass
from typing import Callable, Sequence

from c_types import SIGNED_BYTE, WORD, Function, Type, Unsupported

RETURNS_NOTHING = 0x80
RETURNS_BYTE = 0x40
FIRST_IS_BYTE = 0x80
SECOND_IN_REGISTER = 0x01


@dataclass(frozen=True)
class Processor:
    has_short_enums: bool
    header: str
    export: str
    bytes: str
    word: str
    call: str
    describe_entry: Callable[[Function], list[int]]  # for calls that come from machine code
    describe_call: Callable[[Function], list[int]]  # for calls that go to it


def check(signature: Function, most: int) -> None:
    kinds = (signature.result, *signature.parameters)
    if any(kind.size > WORD or kind == SIGNED_BYTE for kind in kinds):
        raise Unsupported("a long or a signed char in a call to or from machine code")
    if len(signature.parameters) > most:
        raise Unsupported(f"more than {most} arguments in a call to or from machine code")


def check_call(signature: Function, most: int) -> None:
    check(signature, most)
    if not signature.parameters:
        raise Unsupported("a call to machine code without arguments")


def widths(parameters: Sequence[Type]) -> int:
    return sum((kind.size == 1) << index for index, kind in enumerate(parameters))


def is_second_in_register(signature: Function) -> bool:
    """SDCC puts the first argument in HL or A, and the second in DE if it is a word."""
    return any(kind.size == WORD for kind in signature.parameters[1:2])


def z80_description(signature: Function, order: int) -> int:
    if [kind.size for kind in signature.parameters[:2]] == [1, 1]:
        raise Unsupported("two leading bytes in a call to or from machine code")
    in_register = is_second_in_register(signature)
    stacked = signature.parameters[1 + in_register:][::order]
    ended_widths = 1 << len(stacked) | widths(stacked)
    return ended_widths << 1 | SECOND_IN_REGISTER * in_register


def z80_limit(signature: Function, stacked: int) -> int:
    return stacked + 1 + is_second_in_register(signature)


def z80_entry(signature: Function) -> list[int]:
    check(signature, z80_limit(signature, 5))
    return [z80_description(signature, 1) | FIRST_IS_BYTE * widths(signature.parameters[:1])]


def z80_call(signature: Function) -> list[int]:
    check_call(signature, z80_limit(signature, 4))
    return [z80_description(signature, -1) | (RETURNS_NOTHING, RETURNS_BYTE, 0)[
        signature.result.size]]


def stacked_size(signature: Function) -> int:
    """cc65 puts the last argument in A and X, and the others on its own stack."""
    return sum(kind.size for kind in signature.parameters[:-1])


def m6502_entry(signature: Function) -> list[int]:
    check(signature, 8)
    return [stacked_size(signature), widths(signature.parameters)]


def m6502_call(signature: Function) -> list[int]:
    check_call(signature, 8)
    result = 0 if signature.result.size else RETURNS_NOTHING
    return [stacked_size(signature), widths(signature.parameters[-2::-1]) | result]


PROCESSORS = {
    "z80": Processor(True, "\t.module {}\n\t.area _CODE", ".globl", ".db", ".dw", "call",
                     z80_entry, z80_call),
    "6502": Processor(False, "; {}\n\t.autoimport on", ".export", ".byte", ".word", "jsr",
                      m6502_entry, m6502_call),
}
