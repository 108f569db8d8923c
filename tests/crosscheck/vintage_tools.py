#!/usr/bin/python3
"""vintgfx-cc, its run times, vintgfx-run and the self-tests. The PC is the reference."""
# needs: sdcc cc65 libz80ex-dev mame python3-pil xvfb xdotool
import io
import os
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from PIL import Image

SOURCE = Path(os.environ["VINTGFX_SOURCE"])
BUILD = Path(os.environ["VINTGFX_BUILD"])
TOOLS = SOURCE / "build/vintage"
PROGRAMS = SOURCE / "tests/vintage/runtime"
EXAMPLES = SOURCE / "examples"
BOTH_MACHINES = "crt3", "cbm-b"
PATIENCE = 120


class InAFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def attempt(self, *command, typed=b"", **options):
        if "stdin" not in options:
            options["input"] = typed
        return subprocess.run(command, cwd=self.folder, capture_output=True, timeout=PATIENCE,
                              **options)

    def succeed(self, *command, **options):
        result = self.attempt(*command, **options)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout.replace(b"\r", b"").decode("latin-1")

    def fail_with(self, message, *command):
        result = self.attempt(*command)
        self.assertNotEqual(result.returncode, 0)
        self.assertRegex(result.stderr.decode(), message)

    def write(self, text):
        (self.folder / "main.c").write_text(text)
        return "main.c"

    def build(self, source, device, *options):
        program = "program.prg" if device.startswith("cbm") else "program.com"
        self.assertRegex(self.succeed(TOOLS / "vintgfx-cc", "-d", device, source, *options, "-o",
                                      program), r"\d+ bytes of memory are left")
        return program

    def emulate(self, program, device, *arguments, **options):
        return self.succeed(TOOLS / "vintgfx-run", program, *arguments, "-d", device, "-o",
                            "machine.png", **options)

    def on_host(self, source, *arguments, **options):
        self.succeed("cc", f"-I{SOURCE}/include", source, f"-L{BUILD}", "-lvintgfx", "-lm",
                     f"-Wl,-rpath,{BUILD}", "-o", "host")
        return self.succeed("./host", *arguments, **options)

    def keyboard(self, keys):
        typist, terminal = os.openpty()
        self.addCleanup(os.close, typist)
        self.addCleanup(os.close, terminal)
        os.write(typist, keys)
        return terminal

    def assert_drew(self, device):
        """What the host sent to out.trace gives the machine's picture."""
        png = self.attempt(BUILD / "vintgfx", "render", "out.trace", "-d", device, "-o", "-").stdout
        expected = Image.open(io.BytesIO(png)).convert("L").tobytes()
        self.assertTrue(any(expected))
        self.assertTrue(Image.open(self.folder / "machine.png").convert("L").tobytes() == expected)


class RunTime(InAFolder):
    def test_literals_formats_arguments_and_input_agree(self):
        expected = self.on_host(PROGRAMS / "format.c", "ONE", "2", typed=b"aB7\n")
        for device in BOTH_MACHINES:
            with self.subTest(device):
                program = self.build(PROGRAMS / "format.c", device)
                printed = self.emulate(program, device, "ONE", "2", typed=b"aB7\n")
                self.assertEqual(printed, expected.replace("read", "aB7\nread"))
                self.assert_drew("crt3")

    def test_reals(self):
        self.assertEqual(self.emulate(self.build(PROGRAMS / "reals.c", "crt3"), "crt3"),
                         self.on_host(PROGRAMS / "reals.c"))

    def test_files(self):
        (self.folder / "given.txt").write_text("one\ntwo\n")
        printed = self.emulate(self.build(PROGRAMS / "files.c", "crt3"), "crt3")
        self.assertEqual((self.folder / "last.txt").read_bytes(),
                         b"closed by exit\r\n".ljust(128, b"\x1a"))
        large = (self.folder / "large.bin").read_bytes()
        self.assertEqual(printed, self.on_host(PROGRAMS / "files.c"))
        self.assertEqual(large, (self.folder / "large.bin").read_bytes())

    def test_files_on_the_cbm(self):
        source = self.write("""#include <stdio.h>
            int main(void) {
                char line[20];
                FILE *file = fopen("notes", "w");
                fputs("Jan\\n", file);
                fclose(file);
                fputs(fgets(line, sizeof line, fopen("notes", "r")), stdout);
                return puts(fopen("absent", "r") ? "there" : "absent");
            }""")
        self.assertEqual(self.emulate(self.build(source, "cbm-b"), "cbm-b"), "Jan\nabsent\n")
        self.assertEqual((self.folder / "notes").read_text(), "Jan\n")

    def test_the_heap_takes_what_the_system_has(self):
        program = self.build(PROGRAMS / "heap.c", "crt3")
        self.assertRegex(self.emulate(program, "crt3"), r"^5\d blocks, 0 damaged, old\n$")
        self.assertRegex(self.emulate(program, "crt3", "--memory", "32"), r"^2\d blocks, 0 d.*old")

    def test_only_what_is_used_is_linked(self):
        program = self.build(self.write('#include <stdio.h>\nint main(void) { return puts("a"); }'),
                             "crt3")
        self.assertEqual(self.emulate(program, "crt3"), "a\n")
        self.assertLess((self.folder / program).stat().st_size, 256)

    def test_keys_come_from_the_computer_or_the_terminal(self):
        self.on_host(PROGRAMS / "keys.c", stdin=self.keyboard(b"aB7"))
        for device in BOTH_MACHINES:
            with self.subTest(device):
                self.emulate(self.build(PROGRAMS / "keys.c", device), device, "--keys", r"a\p\x427")
                self.assert_drew("crt3")


class Compiler(InAFolder):
    def test_the_options_of_a_device_reach_its_driver(self):
        source = self.write("""#include <vintgfx/vintgfx.h>
            int main(void) {
                vtgx *g = vtgx_open(DEVICE, "out.trace");
                vtgx_rect(g, 3, 3, 40, vtgx_get_info(g)->height - 3);
                if (vtgx_support(g, VTGX_FEATURE_FLOOD))
                    vtgx_flood(g, 9, 9);
                return vtgx_close(g);
            }""")
        for device, more in (("crt3:base=40,leftmost=msb", ""), ("gdp64:hs", ""), ("mfa", ""),
                             ("vis3:base=B0", ""), ("grip5:interlace", ",base=20"),
                             ("grip4:color", ",link=console"), ("tek4014:kermit", ",lean,link=aux"),
                             ("cbm-a:layout=manual", "")):
            with self.subTest(device):
                name = f'-DDEVICE="{device}"'
                self.succeed("cc", name, "-E", f"-I{SOURCE}/include", source, "-o", "host.c")
                self.on_host("host.c")
                self.emulate(self.build(source, device + more, name), device + more)
                self.assert_drew(device)

    def test_the_examples_build_unchanged_and_draw_what_they_do_on_the_host(self):
        for example, device in (("demo", "gdp64"), ("gsx_chart", "vis3"),
                                ("snake", "gdp64"), ("snake", "cbm-b"), ("snake", "vis3")):
            with self.subTest(example=example, device=device):
                source, keys = EXAMPLES / f"{example}.c", "..w..dq"
                self.on_host(source, device, "out.trace", stdin=self.keyboard(keys.encode()))
                self.emulate(self.build(source, device), device, "--keys", keys)
                self.assert_drew(device)
        for example, device in (("cube", "cbm-b"), ("sketch", "cbm-a"), ("rings", "vis3"),
                                ("surface", "tek4010")):
            self.build(EXAMPLES / f"{example}.c", device)

    def test_objects_keep_what_they_need(self):
        source = self.write("""#include <stdio.h>
            int main(int count, char **word) { return printf("%s %.1f", word[count - 1], 2.5); }""")
        self.succeed(TOOLS / "vintgfx-cc", "-d", "crt3", "-c", source)
        self.assertEqual(self.emulate(self.build("main.rel", "crt3"), "crt3", "x"), "X 2.5")

    def test_a_program_that_does_not_fit_is_explained(self):
        source = self.write("char a[31000], b[31000], c[9000];\nint main(void) { return *a; }")
        for device in BOTH_MACHINES:
            self.fail_with(r"does not fit: it is \d{5} bytes too large(.*\n)+ +71000 bytes are the "
                           "program's variables", TOOLS / "vintgfx-cc", "-d", device, source)
        self.assertEqual([path.name for path in self.folder.iterdir()], [source])

    def test_mistakes_are_named(self):
        source = self.write("int absent(void);\nint main(void) { return absent(); }")
        for message, *words in (("not a board", "png"), ("only on a PC", "crt3:buffered"),
                                ("multiple of 10h", "crt3:base=31"), ("low or high", "crt3:lit"),
                                ("end in .prg", "cbm-a", "-o", "a.com"), ("_absent", "crt3"),
                                ("_absent", "cbm-b"), ("overwrite", "crt3", "-o", source)):
            self.fail_with(message, TOOLS / "vintgfx-cc", source, "-d", *words)


class Runner(InAFolder):
    def test_the_bdos(self):
        program = self.build(PROGRAMS / "disk.c", "crt3")
        self.assertEqual(self.emulate(program, "crt3", "--keys", "a"),
                         "open 255, make 0\n"
                         "size 130, read 0 127 128 129 999, past the end 1 4\n"
                         "DATA    BIN 0 128\nDATA    BIN 1 2\n"
                         "outside the folder 255, unknown 0\n"
                         "status 255, key 97, none 0\n")

    def test_figures_stay_apart_from_the_output(self):
        (self.folder / "quiet.com").write_bytes(b"\xc9")
        (self.folder / "loud.com").write_bytes(b"\x1e7\x0e\x02\xc3\x05\x00")
        printed = self.succeed(TOOLS / "vintgfx-run", "quiet.com", "--cycles")
        self.assertRegex(printed, r"^\d+ cycles\n$")
        result = self.attempt(TOOLS / "vintgfx-run", "loud.com", "--cycles")
        self.assertEqual(result.stdout, b"7")
        self.assertRegex(result.stderr, rb"^\d+ cycles\n$")

    def test_a_program_that_waits_in_vain_is_stopped(self):
        for device, wait in (("crt3", "while (!vtgx_cpm_bdos(11, 0));"), ("cbm-b", "cgetc();")):
            header = "vintgfx/cpm.h" if device == "crt3" else "conio.h"
            source = self.write(f"#include <{header}>\nint main(void) {{ {wait} return 0; }}")
            result = self.attempt(TOOLS / "vintgfx-run", self.build(source, device), "--keys", "")
            self.assertIn(b"waits for a key", result.stderr)

    def test_mistakes_are_named(self):
        (self.folder / "loop.com").write_bytes(b"\x18\xfe")
        (self.folder / "wild.com").write_bytes(b"\x32\x00\xed")
        (self.folder / "wrong.prg").write_bytes(b"\x01\x08\x00")
        for message, *words in (("still running", "loop.com", "--limit", "9000"),
                                ("overwrites the BDOS", "wild.com"), ("No such file", "absent.com"),
                                (r"loads at \$0401", "wrong.prg"), ("room", "loop.com", "x" * 127),
                                ("--memory takes", "loop.com", "--memory", "65"),
                                (r"\\q is none", "loop.com", "--keys", r"\q")):
            self.fail_with(message, TOOLS / "vintgfx-run", *words)

    def test_the_game_is_played_in_a_window(self):
        screen = self.enterContext(subprocess.Popen(
            ["Xvfb", "-displayfd", "1"], text=True, stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL))
        self.addCleanup(screen.terminate)
        shown = {**os.environ, "DISPLAY": f":{screen.stdout.readline().strip()}"}
        for device in BOTH_MACHINES:
            command = [TOOLS / "vintgfx-run", self.build(EXAMPLES / "snake.c", device), "-d",
                       f"{device}:hold=0", "--window"]
            game = subprocess.Popen(command, cwd=self.folder, env=shown, stdin=subprocess.DEVNULL,
                                    stdout=subprocess.PIPE)
            self.addCleanup(game.kill)
            window = self.succeed("xdotool", "search", "--sync", "--name", "^vintgfx", env=shown)
            # The snake takes 3.5 s to reach the wall, and the game then waits for 30 s.
            time.sleep(1)
            self.assertIsNone(game.poll())
            self.succeed("xdotool", "windowfocus", "--sync", window.strip(), "key", "q", env=shown)
            self.assertEqual((game.communicate(timeout=20)[0], game.returncode), (b"", 0))


class SelfTests(InAFolder):
    def report(self, name, device, *options):
        return self.emulate(TOOLS / "selftest" / name, device, "--keys", "     ", *options)

    def test_the_models_are_as_assumed(self):
        for name, device, pen, readings in (
                ("tstcrt3.com", "crt3", "300,120", 5), ("tstgdp64.com", "gdp64:hs", "0,0", 4),
                ("tstcbm-a.prg", "cbm-a", "300,206", 7), ("tstcbm-b.prg", "cbm-b", "300,120", 8),
                ("tstvis3.com", "vis3", "44,36", 7), ("tstgrip4.com", "grip4", "0,0", 6),
                ("tstgrip5.com", "grip5", "0,0", 7)):
            with self.subTest(device):
                printed = self.report(name, device, "--pen", pen)
                self.assertEqual(printed.count(", as assumed"), readings, printed)
                self.assertRegex(printed, r"should show .*\n(.*reads.*\n)*0 not as assumed\n$")

    def test_another_wiring_is_found_out(self):
        printed = self.report("tstcrt3.com", "crt3:base=40,leftmost=msb", "40", "--pen", "300,120")
        self.assertRegex(printed, r"Readback +reads 7F, NOT FE(.*\n)+1 not as assumed")

    def test_the_terminals_take_theirs_without_complaint(self):
        for name, device in ("tsttek.com", "tek4014"), ("tstmfa.com", "mfa"):
            self.report(name, device)
            self.assertTrue(Image.open(self.folder / "machine.png").getbbox())


if __name__ == "__main__":
    subprocess.run([SOURCE / "dev", "vintage"], check=True)
    unittest.main()
