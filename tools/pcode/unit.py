"""Reads one preprocessed C file into functions and constant data."""

from dataclasses import dataclass
from typing import Iterator, Optional, Union

from pycparser import c_ast, c_parser

import literals
from arithmetic import convert
from c_types import BYTE, UNSIGNED, Array, Function, Struct, Type, Unsupported
from expressions import Expressions
from flow import Code, tidy
from instructions import Generator
from statements import BodyReader
from tree import Constant, Load


@dataclass
class Procedure:
    symbol: str
    signature: Function
    parameter_words: int
    local_words: int
    code: Code


@dataclass
class Data:
    symbol: str
    items: list[Constant]


def is_constant(declaration: c_ast.Decl) -> bool:
    node = declaration.type
    while isinstance(node, c_ast.ArrayDecl):
        node = node.type
    return "const" in node.quals


class Unit:
    def __init__(self, text: str, has_short_enums: bool):
        self.expressions = Expressions(has_short_enums, self.store_string)
        self.scope = self.expressions.scope
        self.parts: list[Union[Procedure, Data]] = []
        self.statics: set[str] = set()
        self.strings: dict[bytes, str] = {}
        for node in c_parser.CParser().parse(text):
            if isinstance(node, c_ast.FuncDef):
                self.define(node)
            elif isinstance(node, c_ast.Typedef):
                self.scope.typedefs[node.name] = self.scope.type_of(node)
            elif isinstance(node, c_ast.Decl):
                self.declare(node)

    def store_string(self, text: bytes) -> str:
        if text not in self.strings:
            symbol = self.strings[text] = f"text{len(self.strings)}"
            self.statics.add(symbol)
            self.parts.append(Data(symbol, [Constant(BYTE, byte) for byte in text]))
        return self.strings[text]

    def name(self, node: c_ast.Decl, kind: Type) -> str:
        is_in_function = len(self.scope.objects.maps) > 1 and "static" in node.storage
        symbol = f"local{len(self.statics)}_{node.name}" if is_in_function else f"_{node.name}"
        if "static" in node.storage:
            self.statics.add(symbol)
        self.scope.objects[node.name] = Load(kind, Constant(UNSIGNED, 0, symbol))
        return symbol

    def declare(self, node: c_ast.Decl) -> None:
        kind = self.scope.type_of(node)
        if not node.name:
            return
        if isinstance(kind, Array) and not kind.count and node.init:
            kind = Array(kind.element, len(self.elements(node.init)))
        symbol = self.name(node, kind)
        if isinstance(kind, Function) or "extern" in node.storage:
            return
        if not is_constant(node) or not node.init:
            raise Unsupported("a static variable")
        self.parts.append(Data(symbol, list(self.initial_values(kind, node.init))))

    def elements(self, initializer: Optional[c_ast.Node]) -> list[c_ast.Node]:
        if isinstance(initializer, c_ast.Constant) and initializer.type == "string":
            text = literals.string_bytes(initializer.value) + b"\0"
            return [c_ast.Constant("int", str(byte)) for byte in text]
        if initializer and not isinstance(initializer, c_ast.InitList):
            raise Unsupported("an initializer without its braces")
        return list(initializer or [])

    def initial_values(self, kind: Type, initializer: Optional[c_ast.Node]) -> Iterator[Constant]:
        if isinstance(kind, (Array, Struct)):
            kinds = [kind.element] * kind.count if isinstance(kind, Array) else [
                member for _, member in kind.members.values()]
            given = iter(self.elements(initializer))
            for part in kinds:
                yield from self.initial_values(part, next(given, None))
            return
        value = self.expressions.value(initializer) if initializer else Constant(kind, 0)
        value = convert(value, kind)
        if not isinstance(value, Constant):
            raise Unsupported("an initializer that is not constant")
        yield value

    def define(self, node: c_ast.FuncDef) -> None:
        signature = self.scope.type_of(node.decl)
        assert isinstance(signature, Function)
        symbol = self.name(node.decl, signature)
        body = BodyReader(self.expressions, self.declare).read(node, signature)
        self.parts.append(Procedure(symbol, signature, body.parameter_words, body.local_words,
                                    tidy(Generator(body.steps).code)))
