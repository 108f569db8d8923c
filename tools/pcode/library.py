"""Joins compiled files: which calls stay in p-code, and which functions machine code may call."""

import itertools
from dataclasses import replace
from typing import Iterator

from c_types import WORD
from encode import Encoder, Item, pcode_symbol, word
from flow import Code
from instructions import Instruction
from processors import Processor
from selection import select
from unit import Data, Procedure, Unit

PRIVATE_PREFIX = "_vtgi_"


def procedures(unit: Unit) -> list[Procedure]:
    return [part for part in unit.parts if isinstance(part, Procedure)]


def addresses_taken(unit: Unit) -> set[str]:
    in_code = {one.symbol for part in procedures(unit) for one in part.code if one.name != "call"}
    in_data = {one.symbol for part in unit.parts if isinstance(part, Data) for one in part.items}
    return in_code | in_data


def data_items(data: Data) -> Iterator[Item]:
    for one in data.items:
        if one.symbol:
            yield word(one.symbol, one.value)
        else:
            yield from (one.value % (1 << 8 * one.type.size)).to_bytes(one.type.size, "little")


class Library:
    def __init__(self, processor: Processor, units: list[Unit], named_in_assembly: set[str]):
        self.processor = processor
        self.in_pcode = {part.symbol for unit in units for part in procedures(unit)
                         if part.symbol not in unit.statics}
        public = {symbol for symbol in self.in_pcode if not symbol.startswith(PRIVATE_PREFIX)}
        self.entries = public.union(
            named_in_assembly, *(addresses_taken(unit) - unit.statics for unit in units))

    def assembly(self, name: str, unit: Unit) -> str:
        lines = [self.processor.header.format(name)]
        addressed = addresses_taken(unit)
        for part in unit.parts:
            if isinstance(part, Data):
                lines += self.label(part.symbol, part.symbol not in unit.statics)
                lines += self.lines(list(data_items(part)))
            else:
                lines += self.function(part, unit, addressed)
        return "\n".join(lines) + "\n"

    def function(self, procedure: Procedure, unit: Unit, addressed: set[str]) -> Iterator[str]:
        is_exported = procedure.symbol not in unit.statics
        if procedure.symbol in (self.entries if is_exported else addressed):
            yield from self.label(procedure.symbol, is_exported)
            yield f"\t{self.processor.call} vtgi_pcode_enter"
            yield from self.lines([*self.processor.describe_entry(procedure.signature)])
        yield from self.label(pcode_symbol(procedure.symbol), is_exported)
        code = [part for one in select(procedure.code) for part in self.routed(one, unit)]
        encoder = Encoder(replace(procedure, code=code), self.processor.describe_call)
        yield from self.lines(encoder.encode())

    def routed(self, one: Instruction, unit: Unit) -> Code:
        if one.name != "call" or one.symbol in self.in_pcode or one.symbol in unit.statics:
            return [one]
        return [Instruction("constant_word", symbol=one.symbol),
                Instruction("call_pointer", signature=one.signature)]

    def label(self, symbol: str, is_exported: bool) -> list[str]:
        return [f"\t{self.processor.export} {symbol}"] * is_exported + [f"{symbol}:"]

    def lines(self, items: list[Item]) -> Iterator[str]:
        for is_byte, group in itertools.groupby(items, lambda item: isinstance(item, int)):
            directive = self.processor.bytes if is_byte else self.processor.word
            while row := list(itertools.islice(group, 16 if is_byte else 16 // WORD)):
                yield f"\t{directive} {','.join(map(str, row))}"
