#!/usr/bin/python3
"""The serial link, from the command and from C, with the test at the far end of a pty."""
import fcntl
import os
import random
import select
import signal
import subprocess
import tempfile
import termios
import time
import unittest
from pathlib import Path

BUILD = Path(os.environ["VINTGFX_BUILD"])
COMMAND = BUILD / "vintgfx"
USER = BUILD / "tests" / "serial_user"
XON, XOFF = b"\x11", b"\x13"
LEAVE_XTERM_GRAPHICS = b"\x1b\x03"
PATIENCE = 60


def plot(vectors):
    chance = random.Random(1)
    stream = bytearray(b"\x1b\x0c\x1d")
    for _ in range(vectors):
        x, y = chance.randrange(1024), chance.randrange(780)
        stream += bytes([0x20 | y >> 5, 0x60 | y & 31, 0x20 | x >> 5, 0x40 | x & 31])
    return bytes(stream + b"\x1f")


class Serial(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.far, self.near = os.openpty()
        self.port = os.ttyname(self.near)
        self.settings = termios.tcgetattr(self.near)
        self.addCleanup(os.close, self.near)
        self.addCleanup(lambda: self.far is None or os.close(self.far))

    def start(self, *arguments, **options):
        def interruptible():
            signal.signal(signal.SIGINT, signal.SIG_DFL)

        options = {"stderr": subprocess.PIPE, "preexec_fn": interruptible, **options}
        process = self.enterContext(subprocess.Popen(arguments, **options))
        self.addCleanup(process.kill)
        return process

    def draw(self, vectors, device, *arguments, **options):
        self.input = self.folder / "plot.tek"
        self.input.write_bytes(plot(vectors))
        return self.start(COMMAND, "draw", self.input, "-d", device, "-o", self.port,
                          *arguments, **options)

    def read(self, seconds):
        return os.read(self.far, 65536) if select.select([self.far], [], [], seconds)[0] else b""

    def read_until(self, done):
        received, deadline = b"", time.monotonic() + PATIENCE
        while not done(received):
            self.assertLess(time.monotonic(), deadline)
            received += self.read(0.02)
        return received

    def read_all(self, process):
        received = self.read_until(lambda _: process.poll() is not None)
        while chunk := self.read(0.1):
            received += chunk
        return received

    def tool(self, *arguments, stream=None):
        return subprocess.run([COMMAND, *arguments], input=stream, capture_output=True, check=True)

    def assert_restored(self):
        self.assertEqual(termios.tcgetattr(self.near), self.settings)

    def assert_whole_picture(self, stream, device):
        seen = self.tool("render", "-", "-d", device, "-o", "-", stream=stream)
        wanted = self.tool("draw", self.input, "-d", device, "--preview", "-")
        self.assertEqual(seen.stderr, b"")
        self.assertEqual(seen.stdout, wanted.stdout)

    def assert_ends_like_a_whole_stream(self, stream, device):
        def last_command(data):
            listing = self.tool("dump", "-", "-d", device, stream=data)
            self.assertEqual(listing.stderr, b"")
            return listing.stdout.splitlines()[-1].split()[1:]

        whole = self.tool("draw", "-", "-d", device, "-o", "-", stream=plot(5)).stdout
        self.assertEqual(last_command(stream), last_command(whole))

    def test_a_slow_grip_that_says_xoff_loses_nothing(self):
        rate, buffer_size, headroom, stops = 1920, 1024, 15, 0
        process = self.draw(800, "grip4", "--baud", "19200", "--flow", "xonxoff")
        received = b""
        while process.poll() is None:
            held, looked = b"", time.monotonic()
            while len(held) < buffer_size - headroom and process.poll() is None:
                before, looked = looked, time.monotonic()
                held += self.read(0.01)
            if process.poll() is None:
                os.write(self.far, XOFF)
                # What the line carried while this test was not looking is not the sender's fault.
                excused = rate * (time.monotonic() - before + 0.2)
                while chunk := self.read(0.4):
                    held += chunk
                self.assertLessEqual(len(held), buffer_size + excused)
                if process.poll() is None:
                    stops += 1
                    os.write(self.far, XON)
            received += held
        received += self.read_all(process)
        self.assertEqual(process.returncode, 0)
        self.assertGreaterEqual(stops, 2)
        self.assert_whole_picture(received, "grip4")
        self.assert_restored()

    def test_short_writes_lose_nothing_and_the_line_is_raw(self):
        process = self.draw(30000, "grip4", "--baud", "4800", "--flow", "rtscts")
        received = self.read_until(bool)
        inputs, outputs, control, local, _, speed, _ = termios.tcgetattr(self.near)
        self.assertEqual(speed, termios.B4800)
        self.assertTrue(control & termios.CRTSCTS)
        self.assertFalse(inputs & (termios.IXON | termios.IXOFF | termios.ICRNL))
        self.assertFalse(outputs & termios.OPOST or local & (termios.ECHO | termios.ICANON))
        self.assert_whole_picture(received + self.read_all(process), "grip4")
        self.assertEqual(process.returncode, 0)
        self.assert_restored()

    def test_the_pause_after_an_erase_is_waited_not_padded(self):
        began = time.monotonic()
        received = self.read_all(self.draw(2, "tek4010", "--baud", "9600"))
        self.assertGreaterEqual(time.monotonic() - began, 1)
        self.assertLess(len(received), 100)

    def test_a_silent_device_ends_in_a_timeout(self):
        process = self.draw(100000, "grip4", "--timeout", "1")
        self.assertEqual(process.wait(PATIENCE), 1)
        self.assertIn(f"timeout: {self.port} has taken nothing", process.stderr.read().decode())
        self.assert_restored()

    def test_an_unplugged_device_is_an_error(self):
        process = self.draw(100000, "grip4")
        self.read_until(bool)
        os.close(self.far)
        self.far = None
        self.assertEqual(process.wait(PATIENCE), 1)
        self.assertIn(b"unplugged", process.stderr.read())

    def test_a_rate_that_no_port_has_is_refused(self):
        process = self.draw(2, "grip4", "--baud", "9601")
        self.assertEqual(self.read_all(process), b"")
        self.assertEqual(process.returncode, 2)
        self.assertIn(b"4800, 9600", process.stderr.read())
        self.assert_restored()

    def interrupt(self, process, number=signal.SIGINT, after=500):
        received = self.read_until(lambda data: len(data) >= after)
        process.send_signal(number)
        received += self.read_all(process)
        self.assertEqual(process.returncode, -number)
        self.assert_restored()
        return received

    def test_ctrl_c_completes_the_command_and_leaves_text_mode(self):
        for device, vectors in ("grip4", 20000), ("grip5:buffered", 300):
            process = self.draw(vectors, device, "--baud", "115200", "--flow", "xonxoff")
            received = self.interrupt(process)
            self.assertLess(len(received), 40000)
            self.assert_ends_like_a_whole_stream(received, device)

    def test_a_c_program_is_wound_up_too(self):
        for number in signal.SIGINT, signal.SIGTERM:
            process = self.start(USER, "tek4014:xterm", self.port, "draw")
            self.assertTrue(self.interrupt(process, number).endswith(LEAVE_XTERM_GRAPHICS))

        process = self.start(USER, "tek4014:xterm", self.port, "idle", stdout=subprocess.PIPE)
        process.stdout.readline()
        self.assertTrue(self.interrupt(process, after=1).endswith(LEAVE_XTERM_GRAPHICS))

        process = self.start(USER, "tek4014:xterm", self.port, "exit")
        self.assertTrue(self.read_all(process).endswith(LEAVE_XTERM_GRAPHICS))
        self.assert_restored()

    def test_no_call_escapes_ctrl_c(self):
        for task in "rect", "triangle", "text":
            process = self.start(USER, "grip5:baud=19200,flow=xonxoff", self.port, task)
            self.assert_ends_like_a_whole_stream(self.interrupt(process), "grip5")

    def test_ctrl_c_stops_a_picture_within_a_second_of_line_time(self):
        picture = self.folder / "noise.png"
        self.tool("draw", "-", "-d", "png", "-o", picture, stream=plot(3000))
        process = self.start(COMMAND, "draw", picture, "-d", "grip5:color", "-o", self.port,
                             "--baud", "9600", "--flow", "xonxoff")
        received = self.read_until(lambda data: len(data) >= 1000)
        process.send_signal(signal.SIGSTOP)
        while chunk := self.read(0.2):
            received += chunk
        process.send_signal(signal.SIGINT)
        process.send_signal(signal.SIGCONT)
        rest = self.read_all(process)
        self.assertEqual(process.returncode, -signal.SIGINT)
        self.assertLessEqual(len(rest), 960)
        self.assert_ends_like_a_whole_stream(received + rest, "grip5:color")

    def test_exit_from_the_programs_own_handler_winds_up(self):
        process = self.start(USER, "tek4014:xterm,baud=9600,flow=xonxoff", self.port, "quit")
        received = self.read_until(lambda data: len(data) >= 300)
        process.send_signal(signal.SIGINT)
        self.assertTrue((received + self.read_all(process)).endswith(LEAVE_XTERM_GRAPHICS))
        self.assert_restored()

    def test_ctrl_c_ends_a_stalled_transfer(self):
        process = self.draw(100000, "grip4", "--timeout", "1000")
        self.read_until(bool)
        os.write(self.far, XOFF)
        self.interrupt(process, after=0)

    def test_progress_shows_the_time_remaining_on_a_terminal_only(self):
        screen, stderr = os.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, stderr)
        self.read_all(self.draw(100, "grip4", "--flow", "xonxoff", stderr=stderr))
        self.assertTrue(select.select([screen], [], [], PATIENCE)[0])
        self.assertRegex(os.read(screen, 4096), rb"\d+%  \d+ of \d+ bytes, 0:0\d remaining")

        process = self.draw(100, "grip4")
        self.read_all(process)
        self.assertEqual(process.stderr.read(), b"")

    def test_the_users_own_terminal_gets_the_bytes_of_a_file(self):
        stream = self.folder / "text.tek"
        stream.write_bytes(plot(5) + b"one\r\ntwo")
        for device in "tek4014:xterm", "grip4:flow=none", "mfa":
            arguments = "draw", stream, "-d", device, "-o", "-"
            process = self.start(COMMAND, *arguments, stdout=self.near)
            self.assertEqual(self.read_all(process), self.tool(*arguments).stdout)
            self.assert_restored()

    def test_frames_are_paced_on_the_users_own_terminal(self):
        began = time.monotonic()
        self.read_all(self.start(USER, "tek4010:xterm", "-", "frames", stdout=self.near))
        self.assertGreaterEqual(time.monotonic() - began, 1)

    def click(self, process):
        self.read_until(lambda data: b"\x1b\x1a" in data)
        os.write(self.far, b"k\x23\x24\x26\x28\r")
        self.assertNotIn(b"k\x23", self.read_all(process))
        self.assertEqual(process.stderr.read(), b"100 200 k\n")
        self.assert_restored()

    def test_the_crosshair_answers_over_a_port(self):
        self.click(self.start(USER, "tek4010:xterm", self.port, "locate"))

    def test_the_crosshair_answers_on_the_users_own_terminal(self):
        self.click(self.start(USER, "tek4010:xterm", "-", "locate", stdout=self.near,
                              start_new_session=True,
                              preexec_fn=lambda: fcntl.ioctl(1, termios.TIOCSCTTY, 0)))


if __name__ == "__main__":
    unittest.main()
