"""What names mean, and the types that declarations spell."""

from collections import ChainMap
from contextlib import contextmanager
from typing import Callable, Iterator, Optional

from pycparser import c_ast

from c_types import (BYTE, INT, SIGNED_BYTE, VOID, Array, Function, Integer, Pointer, Struct, Type,
                     Unsupported, decayed, named_type)
from tree import Constant, Node


class Scope:
    def __init__(self, evaluate: Callable[[c_ast.Node], int], has_short_enums: bool):
        self.evaluate = evaluate
        self.has_short_enums = has_short_enums
        self.objects: ChainMap[str, Node] = ChainMap()
        self.typedefs: dict[str, Type] = {}
        self.structs: dict[str, Struct] = {}
        self.enums: dict[Optional[str], Integer] = {}
        self.defined: dict[c_ast.Node, Type] = {}

    @contextmanager
    def block(self) -> Iterator[None]:
        self.objects = self.objects.new_child()
        yield
        self.objects = self.objects.parents

    def type_of(self, node: c_ast.Node) -> Type:
        if isinstance(node, (c_ast.Decl, c_ast.Typedef, c_ast.Typename, c_ast.TypeDecl)):
            return self.type_of(node.type)
        if isinstance(node, c_ast.IdentifierType):
            return self.typedefs.get(node.names[0]) or named_type(node.names)
        if isinstance(node, c_ast.PtrDecl):
            return Pointer(self.type_of(node.type))
        if isinstance(node, c_ast.ArrayDecl):
            return Array(self.type_of(node.type), self.evaluate(node.dim) if node.dim else 0)
        if isinstance(node, c_ast.FuncDecl):
            parameters = [decayed(self.type_of(item)) for item in node.args or []]
            return Function(self.type_of(node.type), tuple(p for p in parameters if p != VOID))
        if not isinstance(node, (c_ast.Struct, c_ast.Union, c_ast.Enum)):
            raise Unsupported(type(node).__name__)
        # The declarators of one declaration share a definition, which must be read only once.
        if node not in self.defined:
            is_enum = isinstance(node, c_ast.Enum)
            self.defined[node] = self.enum(node) if is_enum else self.struct(node)
        return self.defined[node]

    def struct(self, node: c_ast.Node) -> Struct:
        struct = self.structs.setdefault(node.name, Struct()) if node.name else Struct()
        for member in node.decls or []:
            if member.bitsize:
                raise Unsupported("a bit field")
            offset = 0 if isinstance(node, c_ast.Union) else struct.size
            struct.add(member.name, self.type_of(member), offset)
        return struct

    def enum(self, node: c_ast.Enum) -> Integer:
        values = [-1]
        for item in node.values or []:
            values.append(self.evaluate(item.value) if item.value else values[-1] + 1)
            self.objects[item.name] = Constant(INT, values[-1])
        if node.values:
            self.enums[node.name] = self.enum_type(values[1:])
        return self.enums[node.name]

    def enum_type(self, values: list[int]) -> Integer:
        for kind in (BYTE, SIGNED_BYTE):
            if self.has_short_enums and all(kind.wrap(value) == value for value in values):
                return kind
        return INT
