#!/usr/bin/env python3
"""The compactor, on small pieces of assembly. crosscheck/vintage.sh runs what it really makes."""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

COMPACT = Path(__file__).resolve().parents[2] / "tools" / "compact" / "compact.py"
Z80_RUN = "\tld l,4(ix)\n\tld h,5(ix)\n\tld e,6(ix)\n\tld d,7(ix)\n"
M6502_RUN = "\tldy #$03\n\tlda (sp),y\n\tsta _total\n\tstx _total+1\n"


def compact(cpu, modules, keep=(), off=False):
    with tempfile.TemporaryDirectory() as folder:
        source, output = Path(folder, "in"), Path(folder, "out")
        source.mkdir()
        output.mkdir()
        for name, text in modules.items():
            (source / name).write_text(text)
        subprocess.run([sys.executable, "-B", COMPACT, *["--off"] * off, cpu, output,
                        *(source / name for name in modules),
                        "--keep", *(source / name for name in keep)],
                       check=True, capture_output=True, text=True)
        return {path.stem: path.read_text() for path in output.iterdir()}


def functions(run, names="abc"):
    return {name: f"_{name}::\n{run}00101$:\n\tret\n" for name in names}


class Z80(unittest.TestCase):
    def test_a_repeated_run_becomes_a_module_of_its_own(self):
        made = compact("z80", functions(Z80_RUN))
        self.assertEqual(made["a"], "_a::\n\tcall vtgi_run0\n00101$:\n\tret\n")
        self.assertTrue(made["vtgi_run0"].endswith(f"vtgi_run0::\n{Z80_RUN}\tret\n"))

    def test_a_run_that_would_not_pay_stays(self):
        modules = functions("\tld l,4(ix)\n\tinc hl\n")
        self.assertEqual(compact("z80", modules), modules)

    def test_hot_modules_and_the_switch(self):
        modules = functions(Z80_RUN, "abcd")
        made = compact("z80", modules, keep="a")
        self.assertEqual(made["a"], modules["a"])
        self.assertIn("call vtgi_run0", made["b"])
        self.assertEqual(compact("z80", modules, off=True), modules)

    def test_a_run_that_pushes_returns_through_iy(self):
        routine = compact("z80", functions(f"{Z80_RUN}\tpush hl\n{Z80_RUN}\tpush de\n", "abcdef"))
        pushing = [text for text in routine.values() if "push" in text]
        self.assertTrue(pushing)
        for text in pushing:
            self.assertRegex(text, r"(?s)::\n\tpop iy\n.*\tjp \(iy\)\n$")

    def test_statics_of_one_name_stay_apart(self):
        run = "\tld hl,(_count)\n\tld de,(_count+2)\n\tld bc,(_count+4)\n"
        text = f"_count:\n\t.ds 6\n{run}00101$:\n{run}00102$:\n{run}00103$:\n"
        made = compact("z80", {"a": text, "b": text})
        for name, other in ("ab", "ba"):
            self.assertIn(f"_count_in_{name}::", made[name])
            routine = made[made[name].split("call ")[1].split()[0]]
            self.assertIn(f"(_count_in_{name})", routine)
            self.assertNotIn(f"_in_{other}", routine)

    def test_only_branches_that_reach_are_shortened(self):
        for filler, branch in ((120, "jr"), (130, "jp")):
            text = "_a::\n\tjp Z,00101$\n" + "\tnop\n" * filler + "00101$:\n"
            self.assertIn(f"\t{branch} Z,00101$", compact("z80", {"a": text}, off=True)["a"])

    def test_the_faults_of_sdcc(self):
        self.assertIn("jp NZ,___sdcc_call_hl", compact("z80", {"a": "\tjp\tNZ,(hl)\n"})["a"])
        with self.assertRaises(subprocess.CalledProcessError) as refusal:
            compact("z80", {"a": "\txor a,a\n\tld h,a\n\tinc a\n\tjr 00101$\n"})
        self.assertIn("lost the count of a shift", refusal.exception.stderr)


class M6502(unittest.TestCase):
    def test_a_repeated_run_becomes_a_module_of_its_own(self):
        made = compact("6502", {name: f"{M6502_RUN}L1:\n" for name in "abc"})
        self.assertEqual(made["a"], "\tjsr vtgi_run0\nL1:\n")
        self.assertTrue(made["vtgi_run0"].endswith(f"{M6502_RUN}\trts\n"))

    def test_a_lone_push_is_never_moved(self):
        made = compact("6502", {name: f"{M6502_RUN}\tpha\n{M6502_RUN}L1:\n" for name in "abc"})
        self.assertEqual(made["a"], "\tjsr vtgi_run0\n\tpha\n\tjsr vtgi_run0\nL1:\n")


if __name__ == "__main__":
    unittest.main()
