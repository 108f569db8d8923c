"""Reads the declarations of the public headers, in the plain C that they are written in."""

from __future__ import annotations

import os
import re
import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import Union

TYPE_WORDS = {"void", "char", "short", "int", "long", "signed", "unsigned", "float", "double"}
TOKEN = re.compile(r"\w+|<<|>>|\S")


@dataclass
class Named:
    name: str


@dataclass
class Pointer:
    target: CType


@dataclass
class Array:
    element: CType
    length: int


@dataclass
class Function:
    result: CType
    parameters: list[tuple[str, CType]]


CType = Union[Named, Pointer, Array, Function]


@dataclass
class Record:
    members: list[tuple[str, CType]]
    is_union: bool


@dataclass
class Api:
    """Records stand in an order in which each needs only those before it."""

    constants: dict[str, int | str] = field(default_factory=dict)
    enums: list[str] = field(default_factory=list)
    records: dict[str, Record] = field(default_factory=dict)
    opaque: list[str] = field(default_factory=list)
    callbacks: dict[str, Function] = field(default_factory=dict)
    aliases: dict[str, CType] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)


def evaluate(expression: str, constants: dict[str, int | str]) -> int | str:
    """C's integer expressions are Python's, once suffixes and casts are gone."""
    if not expression.startswith('"'):
        expression = re.sub(r"\b(0x[0-9a-f]+|\d+)[ul]+\b", r"\1", expression, flags=re.I)
        expression = re.sub(r"\(\s*(unsigned|int|long|u?int\d+_t)\s*\)", "", expression)
        expression = re.sub(r"'(\\?.)'", r"ord('\1')", expression.replace("/", "//"))
    value: int | str = eval(expression, {"__builtins__": {"ord": ord}}, dict(constants))
    return value


class Parser:
    def __init__(self, text: str, api: Api) -> None:
        self.tokens = TOKEN.findall(re.sub(r"'(.)'", lambda m: str(ord(m[1])), text))[::-1]
        self.api = api

    def accept(self, token: str) -> bool:
        return self.tokens[-1] == token and bool(self.tokens.pop())

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise SyntaxError(f"expected {token} before: {' '.join(self.tokens[:-12:-1])}")

    def integer(self, *ends: str) -> int:
        words = []
        while self.tokens[-1] not in ends:
            words.append(self.tokens.pop())
        return int(evaluate(" ".join(words), self.api.constants))

    def name_after_body(self) -> str:
        depth = 0
        for index in range(len(self.tokens) - 1, 0, -1):
            depth += {"{": 1, "}": -1}.get(self.tokens[index], 0)
            if depth == 0:
                return str(self.tokens[index - 1])
        raise SyntaxError("a brace is not closed")

    def enum_body(self) -> None:
        value = 0
        while not self.accept("}"):
            name = self.tokens.pop()
            if self.accept("="):
                value = self.integer(",", "}")
            self.api.constants[name] = value
            value += 1
            self.accept(",")

    def record_body(self, name: str, is_union: bool) -> None:
        members = []
        while not self.accept("}"):
            base = self.base_type(name + "_")
            members.append(self.declarator(base))
            while self.accept(","):
                members.append(self.declarator(base))
            self.expect(";")
        self.api.records[name] = Record(members, is_union)

    def tagged_type(self, scope: str) -> CType:
        """A type without a tag is named after its member: vtgx.core is a vtgx_core."""
        keyword = self.tokens.pop()
        name = scope + self.name_after_body() if self.tokens[-1] == "{" else self.tokens.pop()
        if not self.accept("{"):
            if name not in self.api.opaque:
                self.api.opaque.append(name)
        elif keyword == "enum":
            self.enum_body()
            if name.isidentifier():
                self.api.enums.append(name)
        else:
            self.record_body(name, keyword == "union")
        return Named(name)

    def base_type(self, scope: str = "") -> CType:
        self.accept("const")
        if self.tokens[-1] in ("struct", "union", "enum"):
            return self.tagged_type(scope)
        words = [self.tokens.pop()]
        while words[0] in TYPE_WORDS and self.tokens[-1] in TYPE_WORDS:
            words.append(self.tokens.pop())
        return Named(" ".join(words))

    def parameters(self) -> list[tuple[str, CType]]:
        found: list[tuple[str, CType]] = []
        while not self.accept(")"):
            name, kind = self.declarator(self.base_type())
            if kind != Named("void"):
                found.append((name or f"argument{len(found) + 1}",
                              Pointer(kind.element) if isinstance(kind, Array) else kind))
            self.accept(",")
        return found

    def dimensions(self, element: CType) -> CType:
        if not self.accept("["):
            return element
        length = 0 if self.tokens[-1] == "]" else self.integer("]")
        self.expect("]")
        return Array(self.dimensions(element), length)

    def declarator(self, kind: CType) -> tuple[str, CType]:
        while self.accept("*"):
            kind = Pointer(kind)
            self.accept("const")
        if self.accept("("):
            self.expect("*")
            name = self.tokens.pop()
            self.expect(")")
            self.expect("(")
            return name, Pointer(Function(kind, self.parameters()))
        name = self.tokens.pop() if self.tokens[-1].isidentifier() else ""
        if self.accept("("):
            return name, Function(kind, self.parameters())
        return name, self.dimensions(kind)

    def declaration(self) -> None:
        is_typedef = self.accept("typedef")
        name, kind = self.declarator(self.base_type())
        self.expect(";")
        if isinstance(kind, Function):
            (self.api.callbacks if is_typedef else self.api.functions)[name] = kind
        elif is_typedef and kind != Named(name):
            self.api.aliases[name] = kind
        elif name and not is_typedef:
            raise SyntaxError(f"{name}: the bindings cannot express a variable")


# What these declare is not in the host's library.
EIGHT_BIT_HEADERS = ("cpm.h", "pet.h")


def own_lines(include: Path) -> list[str]:
    """The preprocessed headers with their macros, without what the system's headers add."""
    source = "".join(f"#include <vintgfx/{path.name}>\n"
                     for path in sorted(include.glob("vintgfx/*.h"))
                     if path.name not in EIGHT_BIT_HEADERS)
    command = [os.environ.get("CC", "cc"), "-E", "-dD", "-xc", f"-I{include}", "-"]
    text = subprocess.run(command, input=source, text=True, check=True,
                          stdout=subprocess.PIPE).stdout
    lines, is_own = [], False
    for line in text.splitlines():
        if re.match(r'# \d+ "', line):
            is_own = str(include) in line
        elif is_own:
            lines.append(line)
    return lines


def read_api(include: Path) -> Api:
    api = Api()
    lines = own_lines(include)
    parser = Parser(" ".join(line for line in lines if not line.startswith("#")), api)
    while parser.tokens:
        parser.declaration()
    for line in lines:
        macro = re.fullmatch(r"#define (VTGX_\w+) (\S.*)", line.strip())
        if macro and not re.search(r"_API$|_EXPORT_", macro[1]):
            api.constants[macro[1]] = evaluate(macro[2], api.constants)
    api.opaque = [name for name in api.opaque
                  if name not in api.records and name not in api.enums]
    return api
