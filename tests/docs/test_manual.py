#!/usr/bin/python3
"""The manual's C compiles and runs, and its links, names and tables match the project."""
import os
import re
import subprocess
import tempfile
import textwrap
import unittest
from pathlib import Path

BUILD = Path(os.environ["VINTGFX_BUILD"])
SOURCE = Path(os.environ["VINTGFX_SOURCE"])
PAGES = sorted([*SOURCE.glob("*.md"), *SOURCE.glob("docs/**/*.md")])
HEADERS = sorted(SOURCE.glob("include/vintgfx/*.h"))
VINTAGE_HEADERS = [header for header in HEADERS if header.name in ("cpm.h", "pet.h")]
IN_REFERENCE = ("vintgfx.h", "state.h", "file.h", "host.h", "image.h", "model.h")
FOR_8_BIT_COMPILERS = SOURCE / "docs/vintage.md"

FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)
INDENTED_C = re.compile(r"(?<=\n\n)(?=    (?:vtgx|#include))((?:    .*\n|\n(?=    ))+)")
PRELUDE = "".join(f"#include <{name}>\n" for name in
                  ["stdio.h", "string.h", *(f"vintgfx/{header.name}" for header in HEADERS)])


def cache_entry(name):
    return re.search(rf"^{name}:\w+=(.*)$", (BUILD / "CMakeCache.txt").read_text(), re.M)[1]


def read(path):
    return path.read_text(encoding="utf-8")


def prose(page):
    return FENCED.sub("", read(page))


def c_blocks(page):
    yield from (code for language, code in FENCED.findall(read(page)) if language == "c")
    yield from map(textwrap.dedent, INDENTED_C.findall(prose(page)))


def as_source(fragment):
    """Statements get a function and a context round them; whole functions only the headers."""
    if re.search(r"^{", fragment, re.M):
        return PRELUDE + fragment
    return f"{PRELUDE}void fragment(vtgx *g)\n{{\n{{\n{fragment}}}\n}}\n"


def needs_hardware(program):
    if re.search(r'"/dev/|[:,]window', program):
        return True
    return any(f"/{header.name}>" in program for header in VINTAGE_HEADERS)


def anchors(page):
    titles = re.findall(r"^#+ (.*)$", prose(page), re.M)
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles}


def declared_calls(header):
    """Each function as the reference writes it, such as vtgx_plot(g, x, y)."""
    code = re.sub(r"/\*.*?\*/|typedef [^;]*;", "", read(header), flags=re.S)
    for name, parameters in re.findall(r"\b(vtgx_\w+)\(([^)]*)\)(?:\s+VTGX_CALL)?;", code):
        names = [word for word in re.findall(r"(\w+)\s*(?:,|$)", parameters) if word != "void"]
        yield f"{name}({', '.join(names)})"


class Manual(unittest.TestCase):
    maxDiff = None

    def succeed(self, *command, **options):
        result = subprocess.run(command, capture_output=True, timeout=120, **options)
        self.assertEqual(result.returncode, 0, result.stderr.decode(errors="replace"))
        return result.stdout

    def compile(self, source, *options):
        self.succeed(cache_entry("CMAKE_C_COMPILER"), "-std=c11", "-Wall", "-Werror",
                     f"-I{SOURCE}/include", "-xc", "-", *options,
                     input=source.encode())

    def run_program(self, source):
        sanitizers = cache_entry("VINTGFX_SANITIZE")
        with tempfile.TemporaryDirectory() as folder:
            self.compile(source, "-o", f"{folder}/program", f"-L{BUILD}", "-lvintgfx", "-lm",
                         f"-Wl,-rpath,{BUILD}", *[f"-fsanitize={sanitizers}"] * bool(sanitizers))
            printed = self.succeed("./program", cwd=folder, input=b"")
            written = [file for file in Path(folder).iterdir() if file.stat().st_size]
            self.assertTrue(printed.strip() or len(written) > 1, "it made nothing")

    def test_code_compiles_and_programs_run(self):
        blocks = [(page, code) for page in PAGES if page != FOR_8_BIT_COMPILERS
                  for code in c_blocks(page)]
        self.assertGreater(len(blocks), 10)
        for page, code in blocks:
            with self.subTest(page=page.name, code=code[:200]):
                if "main(" not in code:
                    self.compile(as_source(code), "-Wno-unused", "-fsyntax-only")
                elif needs_hardware(code):
                    self.compile(code, "-fsyntax-only")
                else:
                    self.run_program(code)

    def test_links_resolve(self):
        broken = []
        for page in PAGES:
            text = re.sub(r"`[^`]*`", "", prose(page))
            for pair in re.findall(r'\]\(([^)\s]+)\)|(?:src|href)="([^"]+)"', text):
                link = "".join(pair)
                path, _, anchor = link.partition("#")
                target = page.parent / path if path else page
                if ":" not in link and not (target.exists() and
                                            (not anchor or anchor in anchors(target))):
                    broken.append(f"{page.name}: {link}")
        self.assertEqual(broken, [])

    def test_paths_exist(self):
        folders = "backends|bindings|docs|examples|include|lib|tests|tools"
        missing = [f"{page.name}: {path}" for page in PAGES
                   for path in re.findall(rf"`((?:{folders})/[a-z0-9_./]*)`", prose(page))
                   if not (SOURCE / path).exists()]
        self.assertEqual(missing, [])

    def test_names_are_those_of_the_headers(self):
        name = r"\b(?:vtgx_[a-z0-9_]+(?=\()|VTGX_[A-Z0-9_]*[A-Z0-9]\b)"
        known = set(re.findall(name, "".join(map(read, HEADERS))))
        # The bindings have names of their own.
        unknown = [f"{page.name}: {word}" for page in PAGES if page.stem not in ("python", "pascal")
                   for word in re.findall(name, prose(page)) if word not in known]
        self.assertEqual(unknown, [])

    def test_the_reference_has_every_function_with_its_parameters(self):
        reference = read(SOURCE / "docs/api.md")
        calls = [call for header in HEADERS if header.name in IN_REFERENCE
                 for call in declared_calls(header)]
        self.assertIn("vtgx_plot(g, x, y)", calls)
        self.assertEqual([call for call in calls if f"`{call}`" not in reference], [])

    def test_the_table_of_features_is_current(self):
        table = re.search(r"^\| Feature .*?\n(?=\n)", read(SOURCE / "docs/features.md"),
                          re.M | re.S)[0]
        self.assertEqual(table, self.succeed(BUILD / "vintgfx", "devices", "--features").decode())


if __name__ == "__main__":
    unittest.main()
