"""Chooses the shortest instructions for what the generator wrote in plain ones."""

from dataclasses import replace
from typing import Optional

from flow import Code
from instructions import Instruction
from opcodes import FIELD_SLOTS


def is_number(item: Instruction, low: int, high: int) -> bool:
    return item.name == "constant" and not item.symbol and low <= item.operand <= high


def fused(first: Instruction, second: Instruction) -> Optional[Code]:
    if first.name == "load" and first.operand < FIELD_SLOTS and second.name == "field":
        return [Instruction(f"field_of_{first.operand}", second.operand)]
    if second.name != "add" or not is_number(first, -255, 255):
        return None
    if first.operand >= 0:
        return [Instruction("add_constant", first.operand)]
    if first.operand == -1:
        return [Instruction("decrement")]
    return [Instruction("constant", -first.operand), Instruction("subtract")]


def is_plain_copy(code: Code) -> bool:
    return len(code) == 3 and is_number(code[0], 1, 255) and code[2].name == "drop" \
        and (code[1].name, code[1].symbol) == ("call", "_memcpy")


def sized(item: Instruction) -> Code:
    if item.name != "constant" or is_number(item, 0, 255):
        return [item]
    if is_number(item, -1, -1):
        return [Instruction("constant"), Instruction("decrement")]
    return [replace(item, name="constant_word")]


def select(code: Code) -> Code:
    chosen: Code = []
    for item in code:
        chosen.append(item)
        if is_plain_copy(chosen[-3:]):
            chosen[-3:] = [Instruction("copy", chosen[-3].operand)]
        elif len(chosen) > 1:
            chosen[-2:] = fused(chosen[-2], item) or chosen[-2:]
    return [part for item in chosen for part in sized(item)]
