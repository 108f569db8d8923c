#!/usr/bin/python3
"""The option `window` and `vintgfx view`, under an X server of their own."""
# needs: xvfb xdotool x11-apps python3-pil ncurses-bin
import os
import re
import select
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

from PIL import Image, ImageChops

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(os.environ["VINTGFX_SOURCE"]) / "tests/support"))
from xvfb import PATIENCE, Display, children, eventually, is_running  # noqa: E402

BUILD = Path(os.environ["VINTGFX_BUILD"])
SOURCE = Path(os.environ["VINTGFX_SOURCE"])
COMMAND = BUILD / "vintgfx"
USER = BUILD / "tests/window_user"
FOR_EVER = 2_000_000_000
# How far from a click the board may report it, in its own pixels.
PEN_GRAIN = {"tek4014": (4, 4), "grip4": (4, 2), "grip5": (4, 2), "crt3": (4, 1), "cbm-a": (4, 2),
             "cbm-b": (4, 1), "gdp64": (4, 1), "vis3": (4, 1)}
PLOT = b"\x1b\x0c\x1d#d#D5|<D"


def devices_with_windows():
    names = "png svg tek4010 tek4014 grip4 grip5 mfa crt3 cbm-a cbm-b vis3 gdp64".split()
    listing = subprocess.run([COMMAND, "devices"], capture_output=True, text=True).stdout
    return [name for name in names if name in listing]


def with_window(device, speed="smooth"):
    return f"{device}{',' if ':' in device else ':'}window={speed}"


class WindowCase(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.x = cls.enterClassContext(Display())

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def start(self, *command, **options):
        options = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE,
                   "bufsize": 0, "env": self.x.environment, **options}
        self.program = self.enterContext(subprocess.Popen(command, cwd=self.folder, **options))
        self.addCleanup(self.program.kill)

    def find_window(self):
        self.window = self.x.window()
        self.offspring = children(self.program.pid)

    def open(self, device, speed="smooth", output="/dev/null"):
        self.start(USER, with_window(device, speed), output)
        self.assertEqual(self.ask("nothing"), "")
        self.find_window()

    def say(self, line):
        self.program.stdin.write(line.encode() + b"\n")

    def has_answered(self, seconds):
        return bool(select.select([self.program.stdout], [], [], seconds)[0])

    def hear(self):
        self.assertTrue(self.has_answered(PATIENCE))
        return self.program.stdout.readline().decode().strip()

    def ask(self, line):
        self.say(line)
        return self.hear()

    def press(self, *keys):
        self.x.xdotool("key", *keys)

    def await_title(self, text):
        eventually(lambda: text in self.x.xdotool("getwindowname", self.window), text)

    def shot(self):
        return self.x.screenshot(self.window)

    def await_picture(self, name, place=None):
        """The window must hold the PNG, magnified to `place` or all of it, and nothing else."""
        def matches():
            shot = self.shot()
            left, top, width, height = place or (0, 0, *shot.size)
            wanted = Image.new("RGB", shot.size)
            wanted.paste(picture.resize((width, height), Image.NEAREST), (left, top))
            return not ImageChops.difference(shot, wanted).getbbox()

        with Image.open(self.folder / name) as file:
            picture = file.convert("RGB")
        self.assertTrue(picture.getbbox())
        eventually(matches, f"the window to show {name}")

    def await_screen(self, place=None):
        self.assertEqual(self.ask("save screen.png"), "")
        self.await_picture("screen.png", place)

    def await_end(self, status):
        """Nothing may be left running."""
        self.program.stdin.close()
        self.assertEqual(self.program.wait(PATIENCE), status)
        eventually(lambda: not any(map(is_running, self.offspring)), "the viewer to end")
        eventually(lambda: not self.x.windows(), "the window to go")
        return self.program.stderr.read().decode()

    def end_with_key(self, status=0):
        self.program.stdin.close()
        self.await_title("press a key")
        self.assertIsNone(self.program.poll())
        self.press("space")
        return self.await_end(status)

    def point(self, x, y, *then):
        self.x.xdotool("mousemove", "--window", self.window, x, y, *then)


class Option(WindowCase):
    def check_click(self, device, place, x, y):
        width, height = map(int, self.ask("size").split())
        self.say(f"locate {FOR_EVER}")
        self.point(place[0] + x, place[1] + y, "click", 1)
        found_x, found_y, key = map(int, self.hear().split())
        grain = PEN_GRAIN.get(device.split(":")[0], (0, 0))
        self.assertEqual(key, ord(" "))
        self.assertAlmostEqual(found_x, int((x + 0.5) * width / place[2]), delta=grain[0])
        self.assertAlmostEqual(found_y, height - 1 - int((y + 0.5) * height / place[3]),
                               delta=grain[1])

    def test_picture_clicks_and_keys_on_every_device(self):
        others = ["grip5:color,interlace", "crt3:buffered", "tek4010:reorder", "png:buffered"]
        for device in devices_with_windows() + others:
            with self.subTest(device):
                self.open(device, output="with")
                self.ask("card")
                self.await_screen()
                size = self.shot().size
                if self.ask("can_locate") == "1":
                    self.assertEqual(self.ask("locate 30"), "")
                    for x, y in ((37, 51), (size[0] - 20, size[1] - 90)):
                        self.check_click(device, (0, 0, *size), x, y)
                self.assertEqual(self.ask("key 30"), "-1")
                self.press("q", "shift+z", "Return", "ctrl+c", "Up")
                self.assertEqual([int(self.ask(f"key {FOR_EVER}")) for _ in range(5)],
                                 list(b"qZ\r\x03\x0b"))
                self.end_with_key()

    def test_the_output_is_as_without_a_window(self):
        for device in devices_with_windows():
            for name, option in (("with", ":window=fast,hold=0"), ("without", "")):
                subprocess.run([USER, device + option, name], input=b"animate 3\n", check=True,
                               cwd=self.folder, env=self.x.environment, stdout=subprocess.DEVNULL)
            self.assertEqual((self.folder / "with").read_bytes(),
                             (self.folder / "without").read_bytes(), device)

    def test_palette_zoom_and_pan(self):
        for device in ("vis3", "png"):
            self.open(device)
            for command in ("card", "tint 2", "zoom 2", "pan 40"):
                self.assertEqual(self.ask(command), "")
                self.await_screen()
            self.end_with_key()

    def test_pages(self):
        self.open("cbm-b")
        for command in ("card 1", "flip 1", "card 9"):
            self.ask(command)
        self.await_screen()
        self.ask("flip 0")
        self.await_screen()
        self.end_with_key()

    def test_a_key_answers_the_crosshair(self):
        self.open("tek4010")
        self.say(f"locate {FOR_EVER}")
        self.point(100, 79, "key", "m")
        self.assertEqual(self.hear(), f"100 700 {ord('m')}")
        self.end_with_key()

    def test_resizing_while_the_program_sleeps(self):
        self.open("crt3")
        self.ask("card")
        self.assertEqual(self.shot().size, (512, 512))
        self.ask("save screen.png")
        self.x.xdotool("windowmove", self.window, 0, 0, "windowsize", self.window, 1300, 1024)
        self.await_picture("screen.png", (138, 0, 1024, 1024))
        self.check_click("crt3", (138, 0, 1024, 1024), 700, 200)
        self.x.xdotool("windowsize", self.window, 200, 300)
        # The frame is one pixel thin, and must not be lost.
        eventually(lambda: self.shot().getbbox() == (0, 50, 200, 250), "the whole frame")
        self.end_with_key()

    def test_closing_ends_every_kind_of_loop(self):
        for device, command in (("crt3", "animate"), ("grip4", "locate"), ("vis3", "key"),
                                ("png", "animate")):
            with self.subTest(device):
                self.open(device, output=device)
                self.say(f"{command} {FOR_EVER}")
                self.x.xdotool("windowclose", self.window)
                self.assertRegex(self.hear(), "error 4: .*the window was closed")
                self.await_end(1)
                self.assertTrue((self.folder / device).stat().st_size)

    def test_a_killed_viewer_is_an_error(self):
        self.open("tek4014")
        self.say(f"animate {FOR_EVER}")
        os.kill(*self.offspring, signal.SIGKILL)
        self.assertRegex(self.hear(), "error 4: .*the window has gone")
        self.await_end(1)

    def test_the_viewer_ends_with_a_killed_program(self):
        self.open("mfa")
        self.program.kill()
        self.await_end(-signal.SIGKILL)

    def test_pause_and_step(self):
        self.open("cbm-a")
        self.press("F5")
        self.await_title("paused")
        self.say("card")
        self.assertFalse(self.has_answered(0.3))
        self.assertIsNone(self.shot().getbbox())
        self.press("F6")
        self.assertEqual(self.hear(), "")
        self.say("card 5")
        self.assertFalse(self.has_answered(0.3))
        self.press("F5")
        self.assertEqual(self.hear(), "")
        self.await_screen()
        self.end_with_key()

    def test_saving_and_phosphor(self):
        self.open("grip4")
        self.ask("card")
        self.await_screen()
        self.press("F2")
        self.await_title("saved vintgfx-001.png")
        self.await_picture("vintgfx-001.png")
        self.press("F3")
        eventually(lambda: {color for _, color in self.shot().getcolors()}
                   == {(0, 0, 0), (51, 255, 51)}, "green")
        self.press("F2")
        self.await_title("saved vintgfx-002.png")
        self.await_picture("vintgfx-002.png")
        self.assertEqual(self.ask("key 0"), "-1")
        self.end_with_key()

    def test_paces_are_kept(self):
        for device, speed, command, seconds in (("png", "smooth", "animate 21", 0.29),
                                                ("vis3", "smooth", "blanks 16", 0.29),
                                                ("cbm-a", "real", "animate 9", 0.29)):
            self.open(device, speed)
            began = time.monotonic()
            self.ask(command)
            self.assertGreater(time.monotonic() - began, seconds, command)
            self.end_with_key()

    def test_what_keeps_a_window_from_opening(self):
        for device, changes, says in (
                ("crt3:window", {"DISPLAY": ""}, "error 4: .*there is no display"),
                ("crt3:window", {"VINTGFX_WINDOW": "/nowhere"}, "error 4: .*cannot run /nowhere"),
                ("crt3:window", {"VINTGFX_WINDOW": "true"}, "error 4: .*ended at once"),
                ("crt3:window=slow", {}, "error 1: .*smooth, fast or real"),
                ("png:window=real", {}, "error 1: .*no clock")):
            self.start(USER, device, "out", env={**self.x.environment, **changes})
            self.assertRegex(self.ask("card"), says)
            self.offspring = children(self.program.pid)
            self.await_end(1)
            self.assertEqual(list(self.folder.iterdir()), [])

    def test_the_tutorials_programs_run_on_every_device(self):
        tutorial = (SOURCE / "docs/tutorial.md").read_text()
        programs = [code for code in re.findall(r"```c\n(.*?)```", tutorial, re.S)
                    if ":window" in code]
        self.assertEqual(len(programs), 2)
        cache = (BUILD / "CMakeCache.txt").read_text()
        sanitizers = re.search(r"VINTGFX_SANITIZE:\w+=(.*)", cache)[1]
        for name, code in zip(("first", "ball"), programs):
            subprocess.run(["cc", "-xc", "-", "-o", name, f"-I{SOURCE}/include", f"-L{BUILD}",
                            "-lvintgfx", f"-Wl,-rpath,{BUILD}",
                            *[f"-fsanitize={sanitizers}"] * bool(sanitizers)],
                           input=code.encode(), cwd=self.folder, check=True)
        self.start("./first")
        self.find_window()
        eventually(lambda: self.shot().getbbox(), "the picture")
        self.end_with_key()
        for device in devices_with_windows():
            result = subprocess.run(["./ball", f"{device}:window=fast,hold=0"], cwd=self.folder,
                                    env=self.x.environment, capture_output=True, timeout=PATIENCE)
            self.assertEqual((result.returncode, result.stderr), (0, b""), device)

    def test_only_the_viewer_links_sdl(self):
        for name, links in (("vintgfx", False), ("libvintgfx.so", False), ("vintgfx-window", True)):
            self.assertEqual(b"libSDL2-" in (BUILD / name).read_bytes(), links, name)


class Command(WindowCase):
    def tool(self, *arguments, **options):
        return subprocess.run([COMMAND, *arguments], cwd=self.folder, env=self.x.environment,
                              capture_output=True, timeout=PATIENCE, **options)

    def view(self, *arguments):
        self.start(COMMAND, "view", *arguments)
        self.find_window()

    def render(self, device, stream):
        self.tool("render", "-", "-d", device, "-o", "wanted.png", input=stream, check=True)

    def await_file(self, name):
        path = self.folder / name
        return eventually(lambda: path.exists() and path.read_bytes(), name)

    def test_a_trace_names_its_board(self):
        subprocess.run([BUILD / "examples/demo", "vis3", "trace"], cwd=self.folder, check=True)
        self.tool("render", "trace", "-o", "wanted.png", check=True)
        self.view("trace")
        self.await_picture("wanted.png")
        self.assertEqual(self.end_with_key(), "")

    def test_a_pipe_that_stays_open(self):
        self.view("-d", "tek4010", "-")
        for stream in (PLOT, b"\x1b\x0c\x1d5|#D#d<D"):
            self.render("tek4010", stream)
            self.program.stdin.write(stream)
            self.await_picture("wanted.png")
        self.x.xdotool("windowclose", self.window)
        self.program.wait(PATIENCE)
        self.assertEqual(self.await_end(0), "")

    def test_real_time_follows_the_baud_rate(self):
        began = time.monotonic()
        result = self.tool("view", "-d", "tek4010:hold=0", "--baud", "2400", "--real-time",
                           input=PLOT * 12)
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertGreater(time.monotonic() - began, 0.5)

    def test_a_command_gets_keys_and_gives_its_status(self):
        for device, terminal in (("grip4", "tvi950 80 24"), ("mfa", "mfa 64 16"),
                                 ("tek4014", "tek4014 74 35")):
            with self.subTest(device):
                self.view("-d", device, "--", "sh", "-c",
                          'read line; echo $TERM $(tput cols) $(tput lines) $line >out; exit 3')
                self.press("h", "x", "BackSpace", "i", "Return")
                self.end_with_key(3)
                self.assertEqual(self.await_file("out").decode(), terminal + " hi\n")

    def test_the_grip_obeys_its_terminfo_entry(self):
        self.render("grip4", b"\x1b=%*here\x1b)!")
        self.view("-d", "grip4", "--", "sh", "-c", r"echo junk; printf '\033[?2004h'; tput clear; "
                  r"printf '\033[?2004l'; tput cup 5 10; printf here; tput smso; printf !")
        self.await_picture("wanted.png")
        self.end_with_key()

    def test_a_driver_gets_its_replies_through_the_terminal(self):
        os.mkfifo(self.folder / "orders")
        for device in ("tek4010", "grip4:interlace"):
            with self.subTest(device):
                (self.folder / "out").unlink(missing_ok=True)
                self.view("-d", device, "--", "sh", "-c", f"{USER} {device} /dev/tty <orders >out")
                (self.folder / "orders").write_text(f"card\nlocate {FOR_EVER}\n")
                height = self.shot().size[1]
                eventually(lambda: self.point(200, height - 1 - 100, "click", 1)
                           or self.await_file("out").split(), "the click")
                self.assertEqual(self.await_file("out").split(), [b"200", b"100", b"32"])
                self.end_with_key()

    def test_ctrl_c_drops_what_the_line_has_not_sent(self):
        self.view("-d", "mfa", "--real-time", "--baud", "300", "--", "yes")
        eventually(lambda: self.shot().getbbox(), "some text")
        self.press("ctrl+c")
        self.end_with_key(128 + signal.SIGINT)

    def test_closing_ends_a_stubborn_command(self):
        self.view("-d", "mfa", "--", "sh", "-c", "trap '' HUP; echo $$ >pid; exec sleep 100")
        self.offspring.append(int(self.await_file("pid")))
        self.x.xdotool("windowclose", self.window)
        self.await_end(0)

    def test_basic_reads_the_windows_keys(self):
        (self.folder / "game.bas").write_text(
            '10 init:display(1):iplot(511,511,1)\n20 get a$:if a$="" goto 20\n30 print a$\n')
        self.start(COMMAND, "draw", "game.bas", "-d", "crt3:window", "--preview", "wanted.png")
        self.find_window()
        eventually(lambda: self.shot().getbbox(), "the line")
        self.press("k")
        self.assertEqual(self.hear(), "k")
        self.await_title("press a key")
        self.await_picture("wanted.png")
        self.end_with_key()

    def test_mistakes(self):
        (self.folder / "empty").touch()
        for line, status, says in (("-d grip4 -- no-such-program", 1, "cannot run no-such-program"),
                                   ("-d crt3 -- sh", 2, "crt3 is no terminal"),
                                   ("-d png empty", 2, "png has no stream"),
                                   ("-d mfa --", 2, "needs a command"),
                                   ("-- sh", 2, "needs -d DEVICE"),
                                   ("-d mfa empty -- sh", 2, "not both"),
                                   ("-d mfa empty", 1, "empty is empty"),
                                   ("-d mfa missing", 1, "cannot read missing")):
            result = self.tool("view", *line.split(), input=b"")
            self.assertRegex(result.stderr.decode(), says)
            self.assertEqual(result.returncode, status, line)

    def test_an_installed_tree_finds_its_viewer(self):
        for folder, names in (("bin", ["vintgfx-window"]), ("lib", ["libvintgfx.so.1"]),
                              ("elsewhere", ["vintgfx"])):
            (self.folder / folder).mkdir()
            for name in names:
                shutil.copy(BUILD / name, self.folder / folder)
        self.start("elsewhere/vintgfx", "view", "-d", "mfa", "-",
                   env={**self.x.environment, "LD_LIBRARY_PATH": str(self.folder / "lib")})
        self.find_window()
        self.assertEqual(Path(f"/proc/{self.offspring[0]}/exe").readlink(),
                         self.folder.resolve() / "bin/vintgfx-window")
        self.program.stdin.write(b"HELLO")
        self.end_with_key()


if __name__ == "__main__":
    if not (BUILD / "vintgfx-window").exists():
        print("skipped: built without SDL2")
        sys.exit(77)
    unittest.main()
