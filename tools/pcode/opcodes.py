"""The instruction set. The tables of z80/interpreter.s and 6502/interpreter.s follow its order.

The machine has a stack of 16-bit words. A function's frame is a row of word-sized slots that runs
downwards in memory: its parameters from the first on, then its variables. The function begins with
a byte that is coded like a family's opcode: the parameters' count, and the variables' words.
"""

# A family's number fills the high half of its opcode and the operand the low half.
FAMILIES = [
    "load",  # push a slot
    "store",  # pop into a slot
    "address",  # push a slot's address
    "constant",
    "add_constant",
    "field",  # replace an address by the word that lies so many bytes beyond it
    "field_byte",
    "put",  # pop an address, then the word to be stored so many bytes beyond it
    "put_byte",
    "field_of_0",  # load 0, then field
    "field_of_1",
    "field_of_2",
    "branch",  # pop two and jump if they meet the condition; a distance follows
]
# In the low half this says that the operand is the next byte.
WIDE = 15
SLOTS = 127
FIELD_SLOTS = 3

SINGLES = [
    "leave",  # back to machine code; only the interpreter uses it
    "jump",  # a signed byte follows, counted from the next instruction
    "if_zero",
    "if_not_zero",
    "jump_far",  # an address follows
    "call",
    "constant_word",
    "call_pointer",  # the processor's description of the arguments follows
    "return",
    "return_nothing",
    "test",  # as branch, but pushes 1 or 0; the condition follows
    "copy",  # pop the source, then the destination; the size follows
    "duplicate", "drop", "decrement", "negate", "to_byte", "to_signed_byte",
    "add", "subtract", "and", "or", "xor",
    "multiply", "divide", "divide_unsigned", "modulo", "modulo_unsigned",
    "shift_left", "shift_right", "shift_right_unsigned",
]


def with_operand(high_half: int, operand: int) -> list[int]:
    return [high_half << 4 | operand] if operand < WIDE else [high_half << 4 | WIDE, operand]


def opcode(name: str, operand: int = 0) -> list[int]:
    if name in FAMILIES:
        return with_operand(FAMILIES.index(name), operand)
    return [(len(FAMILIES) << 4) + SINGLES.index(name)]
