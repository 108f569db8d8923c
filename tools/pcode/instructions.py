"""Turns a function's steps into instructions for the stack machine."""

from dataclasses import dataclass
from typing import Callable, Optional

from arithmetic import bare, negation, number_in, split_offset
from c_types import INT, SIGNED_BYTE, WORD, Array, Function, Struct, Type, Unsupported
from statements import LABELS, Goto, Label, Return, Step
from tree import (EQUAL, GREATER, LESS, Call, Choice, Compare, Constant, FrameAddress, Load, Node,
                  Operation, Sequence, Store)

UNSIGNED_CONDITION = 8


@dataclass(frozen=True)
class Instruction:
    name: str
    operand: int = 0
    label: int = 0
    symbol: str = ""
    signature: Optional[Function] = None


def slot_at(address: Node, kind: Type) -> Optional[int]:
    """The frame's slot that holds just this object, if there is one."""
    address = bare(address)
    if not isinstance(address, FrameAddress) or not (kind.size == WORD or address.variable.is_word):
        return None
    slot, odd = divmod(address.variable.depth - address.offset, WORD)
    return slot if not odd and slot < 256 else None


def field_at(address: Node) -> tuple[Node, int]:
    base, offset = split_offset(address)
    return (base, offset) if offset in range(255) else (address, 0)


def without_narrowing(value: Node) -> Node:
    value = bare(value)
    is_narrowed = isinstance(value, Operation) and value.name in ("to_byte", "to_signed_byte")
    return value.operands[0] if isinstance(value, Operation) and is_narrowed else value


def condition_code(compare: Compare) -> int:
    return compare.outcomes | (0 if compare.signed else UNSIGNED_CONDITION)


class Generator:
    def __init__(self, steps: list[Step]):
        self.code: list[Instruction] = []
        for step in steps:
            self.step(step)

    def emit(self, name: str, operand: int = 0, label: int = 0, symbol: str = "") -> None:
        self.code.append(Instruction(name, operand, label, symbol))

    def step(self, step: Step) -> None:
        if isinstance(step, Label):
            self.emit("label", label=step.number)
        elif isinstance(step, Goto):
            self.jump_if(step.condition, step.label)
        elif not isinstance(step, Return):
            self.effect(step)
        elif step.value:
            self.push(step.value)
            self.emit("return")
        else:
            self.emit("return_nothing")

    def effect(self, node: Node) -> None:
        if isinstance(node, Store):
            self.store(node, False)
        elif isinstance(node, Sequence):
            self.effects((*node.before, node.value, *node.after))
        elif isinstance(node, Call):
            self.call(node)
            if node.type.size:
                self.emit("drop")
        elif isinstance(node, Load):
            self.effect(node.address)
        elif isinstance(node, Operation):
            self.effects(node.operands)
        elif isinstance(node, Compare):
            self.effects((node.left, node.right))
        elif isinstance(node, Choice):
            self.choose(node, self.effect)

    def effects(self, nodes: tuple[Node, ...]) -> None:
        for node in nodes:
            self.effect(node)

    def push(self, node: Node) -> None:
        if node.type.size > WORD:
            raise Unsupported("a value of more than 16 bits")
        if isinstance(node, Constant):
            self.emit("constant", INT.wrap(node.value), symbol=node.symbol)
        elif isinstance(node, FrameAddress):
            self.frame_address(node.variable.depth - node.offset)
        elif isinstance(node, Load):
            self.load(node)
        elif isinstance(node, Store):
            self.store(node, True)
        elif isinstance(node, Operation):
            self.operation(node)
        elif isinstance(node, Compare):
            self.push_all((node.left, node.right))
            self.emit("test", condition_code(node))
        elif isinstance(node, Choice):
            self.choose(node, self.push)
        elif isinstance(node, Call):
            self.call(node)
        else:
            self.effects(node.before)
            self.push(node.value)
            self.effects(node.after)

    def push_all(self, nodes: tuple[Node, ...]) -> None:
        for node in nodes:
            self.push(node)

    def frame_address(self, depth: int) -> None:
        slot = min(max((depth + 1) // WORD, 0), 255)
        self.emit("address", slot)
        if slot * WORD != depth:
            self.emit("constant", slot * WORD - depth)
            self.emit("add")

    def load(self, node: Load) -> None:
        slot = slot_at(node.address, node.type)
        if slot is not None:
            self.emit("load", slot)
            return
        self.access("field" if node.type.size == WORD else "field_byte", node.address)
        if node.type == SIGNED_BYTE:
            self.emit("to_signed_byte")

    def access(self, name: str, address: Node) -> None:
        base, offset = field_at(address)
        if isinstance(base, FrameAddress) and (base.variable.depth - base.offset) % WORD:
            base, offset = FrameAddress(base.type, base.variable, base.offset - 1), 1
        self.push(base)
        self.emit(name, offset)

    def store(self, node: Store, keeps_value: bool) -> None:
        if isinstance(node.type, (Struct, Array)):
            self.copy(node, keeps_value)
            return
        if node.type.size > WORD:
            raise Unsupported("32-bit arithmetic")
        slot = slot_at(node.address, node.type)
        narrows_itself = slot is None and node.type.size == 1 and not keeps_value
        self.push(without_narrowing(node.value) if narrows_itself else node.value)
        if keeps_value:
            self.emit("duplicate")
        if slot is None:
            self.access("put" if node.type.size == WORD else "put_byte", node.address)
        else:
            self.emit("store", slot)

    def copy(self, node: Store, keeps_value: bool) -> None:
        if keeps_value or not isinstance(node.value, Load) or node.type.size > 255:
            raise Unsupported("this way of copying a struct")
        self.push_all((node.address, node.value.address))
        self.emit("copy", node.type.size)

    def operation(self, node: Operation) -> None:
        self.push_all(node.operands)
        self.emit(node.name)

    def call(self, node: Call) -> None:
        self.push_all(node.arguments)
        if isinstance(node.target, Constant) and node.target.symbol:
            self.code.append(Instruction("call", 0, 0, node.target.symbol, node.signature))
        else:
            self.push(node.target)
            self.code.append(Instruction("call_pointer", signature=node.signature))

    def choose(self, node: Choice, evaluate: Callable[[Node], None]) -> None:
        otherwise, end = next(LABELS), next(LABELS)
        self.jump_if(negation(node.condition), otherwise)
        evaluate(node.then)
        self.emit("jump", label=end)
        self.emit("label", label=otherwise)
        evaluate(node.otherwise)
        self.emit("label", label=end)

    def jump_if(self, condition: Node, label: int) -> None:
        condition = bare(condition)
        known = number_in(condition)
        if known is not None:
            if known:
                self.emit("jump", label=label)
        elif isinstance(condition, Choice):
            self.choose(condition, lambda arm: self.jump_if(arm, label))
        elif isinstance(condition, Compare):
            self.jump_if_compare(condition, label)
        else:
            self.push(condition)
            self.emit("if_not_zero", label=label)

    def jump_if_compare(self, condition: Compare, label: int) -> None:
        self.push(condition.left)
        if number_in(condition.right) == 0 and condition.outcomes in (EQUAL, LESS | GREATER):
            self.emit("if_zero" if condition.outcomes == EQUAL else "if_not_zero", label=label)
        else:
            self.push(condition.right)
            self.emit("branch", condition_code(condition), label)
