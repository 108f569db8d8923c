"""Turns the parser's expressions into typed trees."""

from typing import Callable

from pycparser import c_ast

import literals
from arithmetic import (TRUE, bare, binary, choice, convert, number_in, plus, retyped, split_offset,
                        unary, value_of)
from c_types import BYTE, UNSIGNED, WORD, Array, Function, Pointer, Struct, Type, Unsupported
from scope import Scope
from tree import (Call, Choice, Constant, FrameAddress, Load, Node, Operation, Sequence, Store,
                  Variable)

BITWISE = {"and": "&", "or": "|", "xor": "^"}


def variable_node(variable: Variable) -> Load:
    return Load(variable.type, FrameAddress(UNSIGNED, variable))


def place(node: Node) -> Load:
    if not isinstance(node, Load):
        raise Unsupported("a value where an object is needed")
    return node


def pointee(pointer: Node) -> Load:
    if not isinstance(pointer.type, Pointer):
        raise Unsupported("a number used as a pointer")
    return Load(pointer.type.target, pointer)


def member(whole: Load, name: str) -> Load:
    assert isinstance(whole.type, Struct)
    offset, kind = whole.type.members[name]
    return Load(kind, plus(whole.address, offset, UNSIGNED))


def is_cheap_to_repeat(address: Node) -> bool:
    base = bare(split_offset(address)[0])
    if isinstance(base, Load):
        base = bare(base.address)
    return isinstance(base, (FrameAddress, Constant))


def half(node: Node, offset: int) -> Node:
    """Of 32-bit arithmetic there is only what sets of flags need: each half goes by itself."""
    node = bare(node)
    if isinstance(node, Constant):
        return Constant(UNSIGNED, UNSIGNED.wrap(node.value >> 8 * offset))
    if isinstance(node, Load) and is_cheap_to_repeat(node.address):
        return Load(UNSIGNED, plus(node.address, offset, UNSIGNED))
    if isinstance(node, Operation) and node.name in BITWISE:
        return binary(BITWISE[node.name], *(half(operand, offset) for operand in node.operands))
    raise Unsupported("32-bit arithmetic")


def assignment(target: Load, value: Node) -> Node:
    if isinstance(target.type, (Struct, Array)):
        return Store(target.type, target.address, value)
    value = convert(value, target.type)
    if target.type.size <= WORD:
        return Store(target.type, target.address, value)
    if isinstance(value, Choice):
        arms = (assignment(target, arm) for arm in (value.then, value.otherwise))
        return Choice(target.type, value.condition, *arms)
    halves = [(place(half(target, offset)), half(value, offset)) for offset in (0, WORD)]
    stores = tuple(assignment(part, new) for part, new in halves if part != bare(new))
    return Sequence(target.type, stores, target)


class Expressions:
    def __init__(self, has_short_enums: bool, store_string: Callable[[bytes], str]):
        self.scope = Scope(self.number, has_short_enums)
        self.store_string = store_string
        self.variables: list[Variable] = []  # of the function being read

    def new_variable(self, kind: Type, is_word: bool) -> Load:
        self.variables.append(Variable(kind, is_word))
        return variable_node(self.variables[-1])

    def number(self, node: c_ast.Node) -> int:
        number = number_in(self.value(node))
        if number is None:
            raise Unsupported("a size that is not constant")
        return number

    def value(self, node: c_ast.Node) -> Node:
        return value_of(self.read(node))

    def read(self, node: c_ast.Node) -> Node:
        readers: dict[type, Callable[[c_ast.Node], Node]] = {
            c_ast.ID: lambda n: self.scope.objects[n.name],
            c_ast.Constant: self.literal,
            c_ast.UnaryOp: self.unary,
            c_ast.BinaryOp: lambda n: binary(n.op, self.value(n.left), self.value(n.right)),
            c_ast.TernaryOp: lambda n: choice(*map(self.value, (n.cond, n.iftrue, n.iffalse))),
            c_ast.Cast: lambda n: convert(self.value(n.expr), self.scope.type_of(n.to_type)),
            c_ast.ArrayRef: lambda n: pointee(binary("+", *map(self.value, (n.name, n.subscript)))),
            c_ast.StructRef: self.member,
            c_ast.Assignment: self.assignment,
            c_ast.FuncCall: self.call,
            c_ast.ExprList: self.comma,
        }
        if type(node) not in readers:
            raise Unsupported(type(node).__name__)
        return readers[type(node)](node)

    def literal(self, node: c_ast.Constant) -> Node:
        if node.type != "string":
            return literals.constant(node.value)
        text = literals.string_bytes(node.value) + b"\0"
        return Load(Array(BYTE, len(text)), Constant(UNSIGNED, 0, self.store_string(text)))

    def unary(self, node: c_ast.UnaryOp) -> Node:
        if node.op == "sizeof":
            is_type = isinstance(node.expr, c_ast.Typename)
            kind = self.scope.type_of(node.expr) if is_type else self.read(node.expr).type
            return Constant(UNSIGNED, kind.size)
        if node.op == "&":
            target = place(self.read(node.expr))
            return retyped(target.address, Pointer(target.type))
        if node.op == "*":
            return pointee(self.value(node.expr))
        if node.op.endswith(("++", "--")):
            return self.update(node.expr, node.op[-1], TRUE, node.op.startswith("p"))
        return unary(node.op, self.value(node.expr))

    def member(self, node: c_ast.StructRef) -> Node:
        whole = pointee(self.value(node.name)) if node.type == "->" else place(self.read(node.name))
        return member(whole, node.field.name)

    def assignment(self, node: c_ast.Assignment) -> Node:
        if node.op == "=":
            return assignment(place(self.read(node.lvalue)), self.value(node.rvalue))
        return self.update(node.lvalue, node.op[:-1], self.value(node.rvalue), False)

    def update(self, node: c_ast.Node, symbol: str, operand: Node, gives_old_value: bool) -> Node:
        """The address is needed twice, so one that is costly or has side effects is kept."""
        target = place(self.read(node))
        before: tuple[Node, ...] = ()
        if not is_cheap_to_repeat(target.address):
            kept = self.new_variable(UNSIGNED, True)
            before = (Store(UNSIGNED, kept.address, target.address),)
            target = Load(target.type, kept)
        store = assignment(target, binary(symbol, target, operand))
        if gives_old_value:
            return Sequence(target.type, before, target, (store,))
        return Sequence(target.type, before, store)

    def call(self, node: c_ast.FuncCall) -> Node:
        target = self.value(node.name)
        signature = pointee(target).type
        assert isinstance(signature, Function)
        given = zip(node.args or [], signature.parameters, strict=True)
        arguments = tuple(convert(self.value(argument), kind) for argument, kind in given)
        return Call(signature.result, signature, bare(target), arguments)

    def comma(self, node: c_ast.ExprList) -> Node:
        *before, last = map(self.value, node.exprs)
        return Sequence(last.type, tuple(before), last)
