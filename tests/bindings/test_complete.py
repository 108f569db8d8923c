#!/usr/bin/python3
"""The Python and Pascal bindings have every exported function, and lay structs out as C does."""
# needs: binutils fp-compiler

import ctypes
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(os.environ["VINTGFX_SOURCE"])


def output_of(*command):
    result = subprocess.run(command, text=True, stdout=subprocess.PIPE)
    assert result.returncode == 0, f"{command} failed:\n{result.stdout}"
    return result.stdout


LIBRARY_FOLDER = output_of(SOURCE / "tests/bindings/plain_library.sh").strip()
os.environ["VINTGFX_LIBRARY"] = f"{LIBRARY_FOLDER}/libvintgfx.so"
os.environ["LD_LIBRARY_PATH"] = LIBRARY_FOLDER
os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
sys.dont_write_bytecode = True
sys.path[:0] = [str(SOURCE / "bindings/python"), str(SOURCE / "bindings/generate")]

from c_headers import EIGHT_BIT_HEADERS  # noqa: E402
from to_pascal import escape  # noqa: E402
from vintgfx import raw  # noqa: E402

HEADERS = [path for path in sorted(SOURCE.glob("include/vintgfx/*.h"))
           if path.name not in EIGHT_BIT_HEADERS]
TAGS = re.findall(r"struct (vtgx\w*) \{", "".join(path.read_text() for path in HEADERS))
MEMBERS = [(tag, name) for tag in TAGS for name, _ in getattr(raw, tag)._fields_]


class Bindings(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        symbols = output_of("nm", "-D", "--defined-only", os.environ["VINTGFX_LIBRARY"])
        self.exported = set(re.findall(r" T (vtgx\w+)", symbols))
        self.assertIn("vtgx_line", self.exported)

    def run_pascal(self, statements):
        source = self.folder / "probe.pas"
        source.write_text("{$mode objfpc} uses vintgfx; begin\n" + "\n".join(statements) + "\nend.")
        output_of("fpc", f"-Fu{SOURCE}/bindings/pascal", f"-FE{self.folder}",
                  f"-Fl{LIBRARY_FOLDER}", source)
        return output_of(self.folder / "probe").split()

    def run_c(self, statements):
        source = self.folder / "probe.c"
        source.write_text("".join(f'#include "{path}"\n' for path in HEADERS)
                          + "int main(void) {\n" + "\n".join(statements) + "\n}")
        output_of("cc", f"-I{SOURCE}/include", source, "-o", self.folder / "probe_c")
        return output_of(self.folder / "probe_c").split()

    def test_the_generated_files_match_the_headers(self):
        output_of(SOURCE / "bindings/generate/generate.py", "--check")

    def test_python_has_every_function(self):
        bound = {name for name, value in vars(raw).items() if isinstance(value, ctypes._CFuncPtr)}
        self.assertEqual(self.exported, bound)

    def test_pascal_links_every_function(self):
        found = self.run_pascal(f"WriteLn(Pointer(@{name}) <> nil);" for name in self.exported)
        self.assertEqual(found, ["TRUE"] * len(self.exported))

    def test_sizes_and_offsets_are_those_of_c(self):
        expected = self.run_c(
            [f'printf("%zu ", sizeof(struct {tag}));' for tag in TAGS]
            + [f'printf("%zu ", offsetof(struct {tag}, {name}));' for tag, name in MEMBERS])
        in_python = ([ctypes.sizeof(getattr(raw, tag)) for tag in TAGS]
                     + [getattr(getattr(raw, tag), name).offset for tag, name in MEMBERS])
        in_pascal = self.run_pascal(
            [f"WriteLn(SizeOf(T{tag}));" for tag in TAGS]
            + [f"WriteLn(PtrUInt(@P{tag}(nil)^.{escape(name)}));" for tag, name in MEMBERS])
        self.assertEqual(list(map(str, in_python)), expected)
        self.assertEqual(in_pascal, expected)


unittest.main()
