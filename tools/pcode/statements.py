"""Flattens a function's body into a list of steps, and lays out its frame."""

import itertools
from dataclasses import dataclass
from typing import Callable, Optional, Union

from pycparser import c_ast

from arithmetic import TRUE, binary, convert, negation
from c_types import WORD, Array, Function, Integer, Struct, Unsupported
from expressions import Expressions, assignment
from tree import Node, Variable

LABELS = itertools.count(1)


@dataclass(frozen=True)
class Label:
    number: int


@dataclass(frozen=True)
class Goto:
    label: int
    condition: Node = TRUE


@dataclass(frozen=True)
class Return:
    value: Optional[Node]


Step = Union[Label, Goto, Return, Node]


@dataclass
class Body:
    steps: list[Step]
    parameter_words: int
    local_words: int


def addressed_names(node: c_ast.Node) -> set[str]:
    if isinstance(node, c_ast.UnaryOp) and node.op == "&" and isinstance(node.expr, c_ast.ID):
        return {node.expr.name}
    return {name for child in node for name in addressed_names(child)}


def words_in(variable: Variable) -> int:
    return (variable.type.size + 1) // WORD


def lay_out(parameters: list[Variable], local: list[Variable]) -> None:
    """The first slots have the shortest instructions, so small variables come before large."""
    words = 0
    for variable in parameters + sorted(local, key=words_in):
        words += words_in(variable)
        variable.depth = (words - 1) * WORD


class BodyReader:
    def __init__(self, expressions: Expressions, declare_static: Callable[[c_ast.Decl], None]):
        self.expressions = expressions
        self.scope = expressions.scope
        self.declare_static = declare_static
        self.steps: list[Step] = []
        self.breaks: list[int] = []
        self.continues: list[int] = []
        self.addressed: set[str] = set()

    def read(self, definition: c_ast.FuncDef, signature: Function) -> Body:
        self.result = signature.result
        self.addressed = addressed_names(definition.body)
        variables = self.expressions.variables = []
        with self.scope.block():
            for parameter, kind in zip(definition.decl.type.args or [], signature.parameters):
                if isinstance(kind, Struct) or kind.size > WORD:
                    raise Unsupported("a parameter of more than 16 bits")
                self.scope.objects[parameter.name] = self.expressions.new_variable(
                    kind, parameter.name not in self.addressed)
            self.statement(definition.body)
        count = len(signature.parameters)
        lay_out(variables[:count], variables[count:])
        return Body([*self.steps, Return(None)], count, sum(map(words_in, variables[count:])))

    def statement(self, node: Optional[c_ast.Node]) -> None:
        readers: dict[type, Callable[[c_ast.Node], None]] = {
            c_ast.Compound: self.block,
            c_ast.Decl: self.declaration,
            c_ast.If: self.if_else,
            c_ast.While: lambda n: self.loop(n.cond, None, n.stmt),
            c_ast.DoWhile: self.do_while,
            c_ast.For: self.for_loop,
            c_ast.Switch: self.switch,
            c_ast.Break: lambda n: self.steps.append(Goto(self.breaks[-1])),
            c_ast.Continue: lambda n: self.steps.append(Goto(self.continues[-1])),
            c_ast.Return: self.leave,
        }
        if type(node) in readers:
            readers[type(node)](node)
        elif node is not None and not isinstance(node, c_ast.EmptyStatement):
            self.steps.append(self.expressions.value(node))

    def block(self, node: c_ast.Compound) -> None:
        with self.scope.block():
            for item in node:
                self.statement(item)

    def declaration(self, node: c_ast.Decl) -> None:
        if {"static", "extern"}.intersection(node.storage) or not node.name:
            self.declare_static(node)
            return
        kind = self.scope.type_of(node)
        if isinstance(kind, Integer) and kind.size > WORD:
            raise Unsupported("32-bit arithmetic")
        is_word = not isinstance(kind, (Array, Struct)) and node.name not in self.addressed
        variable = self.scope.objects[node.name] = self.expressions.new_variable(kind, is_word)
        if node.init:
            self.steps.append(assignment(variable, self.expressions.value(node.init)))

    def skip_unless(self, condition: Optional[c_ast.Node], label: int) -> None:
        if condition:
            self.steps.append(Goto(label, negation(self.expressions.value(condition))))

    def if_else(self, node: c_ast.If) -> None:
        otherwise, end = next(LABELS), next(LABELS)
        self.skip_unless(node.cond, otherwise)
        self.statement(node.iftrue)
        self.steps += [Goto(end), Label(otherwise)]
        self.statement(node.iffalse)
        self.steps.append(Label(end))

    def loop_body(self, body: c_ast.Node, end: int) -> None:
        self.breaks.append(end)
        self.continues.append(next(LABELS))
        self.statement(body)
        self.steps.append(Label(self.continues.pop()))
        self.breaks.pop()

    def loop(self, condition: Optional[c_ast.Node], advance: Optional[c_ast.Node],
             body: c_ast.Node) -> None:
        top, end = next(LABELS), next(LABELS)
        self.steps.append(Label(top))
        self.skip_unless(condition, end)
        self.loop_body(body, end)
        self.statement(advance)
        self.steps += [Goto(top), Label(end)]

    def for_loop(self, node: c_ast.For) -> None:
        self.statement(node.init)
        self.loop(node.cond, node.next, node.stmt)

    def do_while(self, node: c_ast.DoWhile) -> None:
        top, end = next(LABELS), next(LABELS)
        self.steps.append(Label(top))
        self.loop_body(node.stmt, end)
        self.steps += [Goto(top, self.expressions.value(node.cond)), Label(end)]

    def switch(self, node: c_ast.Switch) -> None:
        subject = self.expressions.value(node.cond)
        kept = self.expressions.new_variable(subject.type, True)
        self.steps.append(assignment(kept, subject))
        end = default = next(LABELS)
        cases = {next(LABELS): case for case in node.stmt}
        for label, case in cases.items():
            if isinstance(case, c_ast.Default):
                default = label
            else:
                matches = binary("==", kept, self.expressions.value(case.expr))
                self.steps.append(Goto(label, matches))
        self.steps.append(Goto(default))
        self.breaks.append(end)
        for label, case in cases.items():
            self.steps.append(Label(label))
            for item in case.stmts:
                self.statement(item)
        self.steps.append(Label(self.breaks.pop()))

    def leave(self, node: c_ast.Return) -> None:
        value = convert(self.expressions.value(node.expr), self.result) if node.expr else None
        self.steps.append(Return(value))
