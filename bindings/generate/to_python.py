"""Writes the C API as ctypes declarations."""

from __future__ import annotations

import textwrap

from c_headers import Api, Array, CType, Function, Named

SCALARS = {
    "char": "c_char", "unsigned char": "c_ubyte", "signed char": "c_byte", "short": "c_short",
    "unsigned short": "c_ushort", "int": "c_int", "unsigned": "c_uint", "unsigned int": "c_uint",
    "long": "c_long", "unsigned long": "c_ulong", "float": "c_float", "double": "c_double",
    "size_t": "c_size_t",
    **{f"{u}int{bits}_t": f"c_{u}int{bits}" for u in ("", "u") for bits in (8, 16, 32, 64)},
}
POINTERS = {"void": "c.c_void_p", "FILE": "c.c_void_p", "char": "c.c_char_p"}

HEAD = '''"""The whole C API, under its C names. Written by bindings/generate/generate.py."""

import ctypes as c

from ._library import function
'''


def signature(function: Function, api: Api) -> str:
    kinds = [function.result] + [kind for _, kind in function.parameters]
    return ", ".join(spell(kind, api) for kind in kinds)


def spell(kind: CType, api: Api) -> str:
    if isinstance(kind, Named):
        if kind.name in api.aliases:
            return spell(api.aliases[kind.name], api)
        if kind.name in SCALARS:
            return "c." + SCALARS[kind.name]
        return "None" if kind.name == "void" else kind.name
    if isinstance(kind, Array):
        return f"{spell(kind.element, api)} * {kind.length}"
    if isinstance(kind, Function):
        return f"c.CFUNCTYPE({signature(kind, api)})"
    target = kind.target
    if isinstance(target, Named) and target.name in POINTERS:
        return POINTERS[target.name]
    # A ctypes function type is a pointer already.
    if isinstance(target, Function) or (isinstance(target, Named) and target.name in api.callbacks):
        return spell(target, api)
    return f"c.POINTER({spell(target, api)})"


def call(head: str, arguments: str, tail: str, indent: str = "") -> str:
    line = f"{indent}{head}({arguments}){tail}"
    if len(line) <= 100:
        return line
    inner = indent + "    "
    body = textwrap.fill(arguments, 98, initial_indent=inner, subsequent_indent=inner)
    return f"{indent}{head}(\n{body}){tail}"


def member(name: str, kind: CType, api: Api) -> str:
    spelt = spell(kind, api)
    if spelt.startswith("c.CFUNCTYPE(") and spelt.endswith(")"):
        return call(f'("{name}", c.CFUNCTYPE', spelt[len("c.CFUNCTYPE("):-1], "),", "    ")
    return f'    ("{name}", {spelt}),'


def write(api: Api) -> str:
    lines = [HEAD]
    lines += [f"{name} = {value!r}" for name, value in api.constants.items()]
    lines += [""] + [f"{name} = c.c_int" for name in api.enums]
    for name in [*api.opaque, *api.records]:
        is_union = name in api.records and api.records[name].is_union
        lines += ["", "", f"class {name}(c.{'Union' if is_union else 'Structure'}):", "    pass"]
    lines += ["", ""]
    lines += [call(f"{name} = c.CFUNCTYPE", signature(callback, api), "")
              for name, callback in api.callbacks.items()]
    for name, record in api.records.items():
        lines += [f"{name}._fields_ = [", *(member(*each, api) for each in record.members), "]"]
    lines += [""]
    lines += [call(f"{name} = function", f'"{name}", {signature(function, api)}', "")
              for name, function in api.functions.items()]
    return "\n".join(lines) + "\n"
