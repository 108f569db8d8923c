"""Turns a function's instructions into bytes."""

from dataclasses import replace
from typing import Callable, Optional, Union

from c_types import WORD, Function, Unsupported
from flow import Code, opposite
from instructions import Instruction
from opcodes import SLOTS, opcode, with_operand
from statements import LABELS
from unit import Procedure

# A byte, or a word in the assembler's terms.
Item = Union[int, str]

SHORT_JUMPS = ("jump", "if_zero", "if_not_zero", "branch")


def pcode_symbol(symbol: str) -> str:
    """A function's own name is left to its entry from machine code."""
    return f"pcode{symbol}"


def word(symbol: str, offset: int) -> str:
    return f"{symbol}{offset:+}" if symbol else str(offset & 0xFFFF)


def size_of(items: list[Item]) -> int:
    return sum(1 if isinstance(item, int) else WORD for item in items)


def made_far(jump: Instruction) -> Code:
    far = Instruction("jump_far", label=jump.label)
    skip = next(LABELS)
    return [far] if jump.name == "jump" else [
        opposite(jump, skip), far, Instruction("label", label=skip)]


class Encoder:
    def __init__(self, procedure: Procedure, describe_call: Callable[[Function], list[int]]):
        if procedure.parameter_words + procedure.local_words > SLOTS:
            raise Unsupported(f"more than {SLOTS * WORD} bytes of local variables")
        self.header: list[Item] = [*with_operand(procedure.parameter_words, procedure.local_words)]
        self.symbol = pcode_symbol(procedure.symbol)
        self.code = list(procedure.code)
        self.describe_call = describe_call
        self.labels: dict[int, int] = {}

    def encode(self) -> list[Item]:
        """A jump that grows may put another out of range, hence the loop."""
        while (index := self.first_jump_too_far()) is not None:
            self.code[index:index + 1] = made_far(self.code[index])
        placed = zip(self.code, self.lay_out())
        return self.header + [item for one, end in placed for item in self.items(one, end)]

    def lay_out(self) -> list[int]:
        """Where each instruction ends."""
        ends = [size_of(self.header)]
        for one in self.code:
            ends.append(ends[-1] + size_of(self.items(replace(one, label=0), 0)))
            if one.name == "label":
                self.labels[one.label] = ends[-1]
        return ends[1:]

    def first_jump_too_far(self) -> Optional[int]:
        for index, (one, end) in enumerate(zip(self.code, self.lay_out())):
            if one.name in SHORT_JUMPS and self.labels[one.label] - end not in range(-128, 128):
                return index
        return None

    def items(self, one: Instruction, end: int) -> list[Item]:
        if one.name == "label":
            return []
        return [*opcode(one.name, one.operand), *self.operands(one, end)]

    def operands(self, one: Instruction, end: int) -> list[Item]:
        target = self.labels.get(one.label, 0)
        if one.name in SHORT_JUMPS:
            return [target - end & 0xFF]
        if one.name == "jump_far":
            return [word(self.symbol, target)]
        if one.name == "call":
            return [pcode_symbol(one.symbol)]
        if one.name == "constant_word":
            return [word(one.symbol, one.operand)]
        if one.signature:
            return [*self.describe_call(one.signature)]
        return [one.operand] if one.name in ("test", "copy") else []
