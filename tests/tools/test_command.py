#!/usr/bin/python3
"""The vintgfx command, as a user meets it."""
import os
import re
import resource
import select
import signal
import struct
import subprocess
import tempfile
import time
import unittest
import zlib
from pathlib import Path

COMMAND = Path(os.environ["VINTGFX_BUILD"]) / "vintgfx"
SOURCE = Path(os.environ["VINTGFX_SOURCE"])
ERASE = b"\x1b\x0c"
BOARDS = ["tek4010", "tek4014", "grip4", "grip5", "mfa", "crt3", "cbm-a", "cbm-b", "gdp64", "vis3"]


def vector(*points):
    return b"\x1d" + b"".join(
        bytes([0x20 | y >> 5, 0x60 | y & 31, 0x20 | x >> 5, 0x40 | x & 31]) for x, y in points)


def size_of(png):
    return struct.unpack(">II", png[16:24])


def grey_png():
    def chunk(kind, data):
        checksum = zlib.crc32(kind + data)
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", checksum)

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", 2, 1, 8, 0, 0, 0, 0))
    pixels = chunk(b"IDAT", zlib.compress(b"\0\x40\xff"))
    return b"\x89PNG\r\n\x1a\n" + header + pixels + chunk(b"IEND", b"")


FIRST = vector((100, 100), (900, 700))
SECOND = vector((100, 700), (900, 100), (900, 400))
SCRIBBLE = vector(*[(i * 37 % 1024, i * 101 % 780) for i in range(3000)])


class Command(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.write("plot", ERASE + FIRST)

    def write(self, name, data):
        (self.folder / name).write_bytes(data)

    def read(self, name):
        return (self.folder / name).read_bytes()

    def run_tool(self, line, status=0, says="", **options):
        options = {"stdout": subprocess.PIPE, "input": b"", **options}
        result = subprocess.run([COMMAND, *line.split()], cwd=self.folder, stderr=subprocess.PIPE,
                                timeout=120, **options)
        message = result.stderr.decode()
        self.assertEqual(result.returncode, status, f"{line}: {message}")
        self.assertRegex(message, says or r"\A\Z", line)
        self.assertNotIn("Sanitizer", message)
        self.assertEqual(list(self.folder.glob(".*")), [])
        return result.stdout

    def test_labels_stay_text_on_the_text_terminal(self):
        self.write("label", ERASE + vector((100, 400)) + b"\x1fTHE QUICK BROWN FOX JUMPS")
        self.run_tool("draw label -d mfa -o out")
        self.assertRegex(self.read("out"), rb"THE.QUICK.BROWN.FOX.JUMPS")

    def test_hp_gl_is_not_taken_for_basic(self):
        self.write("pens", b"IN;SP1;PU0,0;PD100,100;")
        self.run_tool("draw pens -d png -o out", status=1, says="HP-GL")

    def test_help_and_version(self):
        self.assertIn(b"examples:", self.run_tool("--help"))
        self.assertIn(b"examples:", self.run_tool("draw -h"))
        self.assertRegex(self.run_tool("--version"), rb"^vintgfx \d+\.\d+\.\d+\n$")

    def test_every_option_is_documented(self):
        manual = (SOURCE / "docs/vintgfx.1").read_text().replace("\\-", "-")
        page = (SOURCE / "docs/command.md").read_text()
        for option in re.findall(r"--[a-z]+", self.run_tool("--help").decode()):
            self.assertIn(option, manual)
            self.assertIn(option, page)

    def test_devices(self):
        listing = self.run_tool("devices").decode()
        for device in ["png", *BOARDS]:
            self.assertRegex(listing, f"(?m)^{device} ")
        self.assertIn("layout=wired|manual", listing)
        rows = [[cell.strip(" `") for cell in line.split("|")]
                for line in self.run_tool("devices --features").decode().splitlines()]
        zoom = dict(zip(rows[0], next(row for row in rows if row[1] == "zoom")))
        self.assertEqual((zoom["vis3"], zoom["tek4010"]), ("native", "-"))

    def test_bad_usage(self):
        for line, says in [
            ("", "usage"),
            ("paint plot", "unknown command 'paint'"),
            ("draw -d png -o out", "needs a file"),
            ("draw plot -o out", "needs -d"),
            ("draw plot more -d png", "'more' is one argument too many"),
            ("draw plot -d png --fast", "unknown option '--fast'"),
            ("draw plot -d", "needs a value"),
            ("draw plot -d png -o --stats", "needs a value"),
            ("draw plot -d vga -o out", "the devices are png, .*crt3"),
            ("draw plot -d crt3:fast -o out", "the options are base"),
            ("draw plot -d png:size=big -o out", "size must be"),
            ("draw plot -d png -o out --page 0", "--page needs a number"),
            ("draw plot -d png -o out --scale 2x", "--scale needs a number"),
            ("draw plot -d grip4 -o out --scale 2", "--scale needs a PNG"),
            ("draw plot -d grip4 -o out --baud fast", "baud must be"),
            ("draw plot -d crt3 -o out --baud 300", "no serial line"),
            ("draw plot -d png -o ./plot", "is the input"),
            ("draw plot -d grip4 -o - --preview -", "two outputs"),
            ("render plot -d tek4010", "needs -o"),
            ("render plot -o out", "-d DEVICE must say"),
            ("render plot -d png -o out", "no stream"),
            ("dump plot -d tek4010 --page 1", "dump does not take --page"),
        ]:
            self.assertEqual(self.run_tool(line, 2, says), b"")
        self.assertEqual(os.listdir(self.folder), ["plot"])

    def test_the_preview_is_the_stream_rendered(self):
        for device in [*BOARDS, "crt3:binary,base=50", "grip5:color,buffered"]:
            self.run_tool(f"draw plot -d {device} -o stream --preview seen")
            name = "crt3" if device.startswith("crt3") else device
            self.assertEqual(self.run_tool(f"render stream -d {name} -o -"), self.read("seen"))
            self.assertEqual(self.run_tool(f"draw - --device={device}", input=self.read("plot")),
                             self.read("stream"))
            self.assertGreater(len(self.run_tool(f"dump stream -d{name}").splitlines()), 3)

    def test_a_trace_names_its_own_device(self):
        self.run_tool("draw plot -d vis3:binary,base=40 -o trace --preview seen")
        self.assertEqual(self.run_tool("render trace -o -"), self.read("seen"))
        self.run_tool("render trace -d crt3 -o out", 1, "trace: offset 0: .* for vis3, not for")
        self.run_tool("render trace -d grip4 -o out", 1, "port trace for vis3")
        self.run_tool("draw trace -d png -o out", 1, "use 'vintgfx render'")
        self.run_tool("render plot -d crt3 -o out", 1, "not a port trace")

    def test_pages(self):
        self.write("first", FIRST)
        self.write("second", SECOND)
        self.write("both", ERASE + FIRST + ERASE + ERASE + SECOND + ERASE)
        for job in ["draw {} -d png -o -", "draw {} -d grip4 --preview -",
                    "render {} -d tek4014 -o -"]:
            first, second = (self.run_tool(job.format(name)) for name in ("first", "second"))
            self.assertNotEqual(first, second)
            self.assertEqual(self.run_tool(job.format("both"), says="2 pages.*--page"), second)
            self.assertEqual(self.run_tool(job.format("both --page 1")), first)
            self.assertEqual(self.run_tool(job.format("both --page 3"), 1, "both: .*page"), b"")

    def test_sizes(self):
        self.assertEqual(size_of(self.run_tool("render plot -d tek4014 -o -")), (1024, 780))
        self.assertEqual(size_of(self.run_tool("draw plot -d crt3 --preview -")), (512, 256))
        scaled = self.run_tool("draw plot -d png:size=30x20,aspect=1:2 -o - --scale 3")
        self.assertEqual(size_of(scaled), (90, 120))
        self.run_tool("render plot -d tek4014 -o out --scale 64", 1, "limit")

    def test_stats(self):
        size = len(self.run_tool("draw plot -d grip4 -o - --baud 300"))
        self.run_tool("draw plot -d grip4 --stats --baud 300",
                      says=rf"{size} bytes, {size / 30:.2f} seconds at 300 baud")
        writes = self.run_tool("draw plot -d crt3 -o -").count(b"\nW ")
        self.run_tool("draw plot -d crt3 --stats", says=f" {writes} writes.* on the board")

    def test_other_formats_are_named_and_spoil_nothing(self):
        self.write("out", b"old")
        for data, says in [
            (b"", "is empty"),
            (b"\xff\xd8\xff\xe0\0\x10JFIF\0\x1d\x1f", "JPEG"),
            (b"GIF89a\x1d\0", "GIF"),
            (b"\x1f\x8b\x08\0\x1d", "gzip"),
            (b"\x1bPq#0;2;0;0;0#0~~@@vv-\x1b\\", "(?i)sixel"),
            (b"\x1b%!0\x1bMN0\x1bMCB7C;\x1bMQ1\x1bMT1\x1bLF\x20\x60\x20\x40", "41"),
        ]:
            self.write("in", data)
            self.run_tool("draw in -d grip4 -o out", 1, says)
            self.run_tool("render in -d tek4014 -o out", 1, says)
        self.run_tool("draw absent -d png -o out", 1, "absent: No such file")
        self.run_tool("draw . -d png -o out", 1, "directory")
        self.write("in", b"W 30 07\nW 30\n")
        self.run_tool("render in -d crt3 -o out", 1, "in: line 2: ")
        self.write("in", grey_png()[:-24])
        self.run_tool("draw in -d grip4 -o out", 1, "in: .*PNG")
        self.assertEqual(self.read("out"), b"old")

    def test_a_png_is_told_by_its_content(self):
        self.write("picture.tek", grey_png())
        self.assertNotEqual(self.run_tool("draw picture.tek -d crt3 --preview -"),
                            self.run_tool("draw plot -d crt3 --preview -"))
        self.run_tool("render picture.tek -d grip4 -o out", 1, "is a PNG")

    def test_warnings_are_capped(self):
        self.write("trace", b"P 30 04 08\n" * 25)
        self.run_tool("render trace -d crt3 -o out", says=r"line 20: .*\n.* 5 more")
        self.run_tool("dump trace -d crt3", says="line 25: ")

    def test_basic(self):
        self.write("bas", b"10 init:display(1)\n20 input a:print a*2\n"
                          b"30 iplot 0,0,0:iplot rnd(1)*500,a,1\n40 cscr\n")
        self.assertIn(b" 42", self.run_tool("draw bas -d png -o out", input=b"21\n"))
        pictures = [self.run_tool(f"draw bas -d png -o - --seed {seed}", says=" 42", input=b"21\n")
                    for seed in (0, 1)]
        self.assertEqual(pictures[0], self.read("out"))
        self.assertNotEqual(pictures[0], pictures[1])
        self.run_tool("draw bas -d cbm-a -o trace --page 2", 1, "no page 2", input=b"21\n")
        self.write("bas", b"10 a=a+1\n20 goto 10\n")
        self.run_tool("draw bas -d cbm-a -o trace --steps 50", 1, "bas: line .*--steps")
        self.assertFalse((self.folder / "trace").exists())

    def test_hardcopy(self):
        self.run_tool("draw plot -d crt3 -o trace --hardcopy drawn")
        self.assertEqual(self.read("drawn")[:1], b"\x1b")
        self.assertEqual(self.run_tool("render trace --hardcopy -"), self.read("drawn"))
        program = b"10 init:iplot 0,0,0:iplot 99,99,1\n20 hcopy\n"
        self.write("once", program)
        self.write("twice", program + b"30 hcopy\n")
        self.assertEqual(self.run_tool("draw once -d cbm-a --hardcopy -") * 2,
                         self.run_tool("draw twice -d cbm-a --hardcopy -"))

    def test_a_full_disk_keeps_the_old_file(self):
        def small_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        self.write("out", b"old")
        self.write("plot", SCRIBBLE)
        for job in ["draw plot -d png", "draw plot -d grip4", "draw plot -d crt3",
                    "render plot -d tek4010", "dump plot -d tek4010"]:
            self.run_tool(f"{job} -o out", 1, "cannot write out", preexec_fn=small_disk)
            self.run_tool(f"{job} -o /dev/full", 1, "No space left")
        self.run_tool("draw plot -d grip4 -o out --preview absent/seen", 1, "absent/seen")
        self.assertEqual(self.read("out"), b"old")

    def test_a_closed_pipe_is_an_error(self):
        reader, writer = os.pipe()
        os.close(reader)
        for line in ["draw plot -d grip4 -o -", "dump plot -d tek4010", "devices", "--help"]:
            self.run_tool(line, 1, "standard output: Broken pipe", stdout=writer)
        os.close(writer)

    def test_a_program_stops_when_its_output_is_lost(self):
        def small_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        self.write("out", b"old")
        self.write("draws", b"10 iplot 500*rnd(1), 500*rnd(1), 1 : goto 10")
        self.write("prints", b"10 iplot 9, 9, 1 : print 1 : goto 10")
        self.write("copies", b"10 iplot 500, 500, 1 : hcopy : goto 10")
        for device in ["grip4", "crt3", "tek4010:reorder"]:
            self.run_tool(f"draw draws -d {device} -o out", 1, "cannot write out",
                          preexec_fn=small_disk)
        self.run_tool("draw copies -d png -o out --hardcopy paper", 1, "cannot write the hardcopy",
                      preexec_fn=small_disk)
        reader, writer = os.pipe()
        os.close(reader)
        self.run_tool("draw draws -d grip4 -o -", 1, "Broken pipe", stdout=writer)
        self.run_tool("draw prints -d png -o out", 1, "cannot write", stdout=writer)
        os.close(writer)
        self.assertEqual(self.read("out"), b"old")
        self.assertEqual(sorted(os.listdir(self.folder)),
                         ["copies", "draws", "out", "plot", "prints"])

    def test_being_killed_leaves_no_half_written_file(self):
        for number in signal.SIGTERM, signal.SIGKILL:
            with subprocess.Popen([COMMAND, "draw", "-", "-d", "crt3", "-o", "out"],
                                  cwd=self.folder, stdin=subprocess.PIPE) as process:
                # More than a pipe holds, so the command is writing by the time it has taken it.
                process.stdin.write(SCRIBBLE * 20)
                process.stdin.flush()
                process.send_signal(number)
                self.assertEqual(process.wait(), -number)
            self.assertEqual(os.listdir(self.folder), ["plot"])

    def test_all_outputs_are_written_or_none(self):
        for line in ["draw plot -d grip4 -o out --preview /dev/full",
                     "draw plot -d tek4014 -o out --preview seen --scale 64",
                     "draw plot -d crt3 -o out --preview seen --hardcopy /dev/full",
                     "draw plot -d png -o out --preview /dev/full",
                     "draw plot -d crt3 -o /dev/full --preview seen",
                     "render plot -d tek4010 -o out --hardcopy /dev/full"]:
            self.write("out", b"old")
            self.write("seen", b"old")
            self.run_tool(line, 1, "cannot write")
            self.assertEqual((self.read("out"), self.read("seen")), (b"old", b"old"), line)

    def test_one_file_under_two_names_is_refused(self):
        (self.folder / "link").symlink_to("new")
        for other in "./new", f"../{self.folder.name}/new", "link":
            self.run_tool(f"draw plot -d grip4 -o new --preview {other}", 2, "two outputs")
        with open(self.folder / "plot", "r+b") as plot:
            self.run_tool("draw - -d tek4014 -o plot", 2, "is the input", input=None, stdin=plot)
            self.run_tool("draw plot -d tek4014 -o -", 2, "is the input", stdout=plot)
        self.assertEqual(self.read("plot"), ERASE + FIRST)
        self.assertEqual(sorted(os.listdir(self.folder)), ["link", "plot"])

    def test_a_missing_port_does_not_become_a_file(self):
        for port in "/dev/ttyVINTGFX9", "/dev/serial/by-id/vintgfx-none":
            for device in "grip4", "png":
                self.run_tool(f"draw plot -d {device} -o {port}", 1, "no such port")
            self.assertFalse(os.path.exists(port))

    def test_a_misleading_name_gets_a_warning(self):
        self.run_tool("draw plot -d png -o x.gif", says="warning: x.gif will hold a PNG")
        self.run_tool("render plot -d tek4010 -o x.JPG", says="warning: x.JPG will hold a PNG")
        self.run_tool("draw plot -d grip4 -o x.png", says="warning: x.png will hold what the board")
        self.run_tool("draw plot -d grip4 -o x.grip --preview x.PNG")

    def test_control_codes_in_names_are_escaped(self):
        self.run_tool("draw gr\u00f6\u00dfe\u009b\x1b\udc9b -d png -o out", 1,
                      "gr\u00f6\u00dfe" + re.escape(r"\xC2\x9B\x1B\x9B: No such"))

    def test_partial_keeps_what_a_failed_program_drew(self):
        start = b"10 init:iplot 99,99,1\n"
        self.write("good", start)
        for ending in b"20 print 1/0", b"20 a=a+1:goto 20", b"20 chrsiz 0,0":
            self.write("bad", start + ending)
            self.write("out", b"old")
            self.run_tool("draw bad -d png -o out --steps 99999", 1, "--partial writes")
            self.assertEqual(self.read("out"), b"old")
            self.run_tool("draw bad -d png -o out --steps 99999 --partial", 1, "BASIC line 20")
            self.assertEqual(self.read("out"), self.run_tool("draw good -d png -o -"))

    def wait_for_output(self, process, wanted):
        received, deadline = b"", time.monotonic() + 60
        while wanted not in received:
            self.assertLess(time.monotonic(), deadline, received)
            if select.select([process.stdout], [], [], 0.1)[0]:
                received += os.read(process.stdout.fileno(), 4096)

    def start_tool(self, line):
        process = self.enterContext(subprocess.Popen(
            [COMMAND, *line.split()], cwd=self.folder, stdin=subprocess.PIPE,
            stdout=subprocess.PIPE, bufsize=0))
        self.addCleanup(process.kill)
        return process

    def test_each_plot_on_an_open_pipe_is_sent_as_it_arrives(self):
        for device in "tek4010:xterm", "tek4010:xterm,reorder":
            process = self.start_tool(f"draw - -d {device} -o -")
            for label in b"ONE", b"TWO":
                process.stdin.write(ERASE + FIRST + vector((9, 9)) + b"\x1f" + label + b"\r\n")
                self.wait_for_output(process, label)

    def test_a_program_that_computes_has_sent_what_it_drew(self):
        self.write("bas", b"10 iplot 511,511,1\n20 a=a+1:goto 20\n")
        top_right = vector((1023, 779))[1:]
        self.wait_for_output(self.start_tool("draw bas -d tek4010:xterm -o - --steps 0"), top_right)


if __name__ == "__main__":
    unittest.main()
