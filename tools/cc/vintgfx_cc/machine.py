"""What the compilers of the two machines have in common."""
import subprocess
from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path


class Failure(Exception):
    """Ends the command. The text says why."""


@dataclass(frozen=True)
class Setup:
    home: Path  # holds the libraries and the headers
    work: Path  # a folder for temporary files
    kilobytes: int  # of a CP/M system
    stack: int
    link_flags: list[str]
    verbose: bool


@dataclass(frozen=True)
class Linked:
    """A program and its use of memory, in bytes. `image` is worth nothing if `free` is negative."""
    image: bytes
    own_code: int
    own_variables: int
    total: int
    free: int


class Machine(ABC):
    package: str  # Debian's, with the compiler
    folder: str
    program_ending: str
    object_ending: str

    def __init__(self, setup: Setup) -> None:
        self.setup = setup

    @property
    @abstractmethod
    def name(self) -> str:
        ...

    @abstractmethod
    def compile(self, source: Path, target: Path, flags: list[str]) -> None:
        """Turns C or assembly language into an object file."""

    @abstractmethod
    def link(self, objects: list[Path], library: Path) -> Linked:
        ...

    def part(self, name: str) -> Path:
        path = self.setup.home / self.folder / name
        if not path.exists():
            raise Failure(f"{path} is missing: vintgfx-cc must stay beside its libraries")
        return path

    def attempt(self, *words: str | Path) -> subprocess.CompletedProcess[str]:
        if self.setup.verbose:
            print(*words, flush=True)
        try:
            return subprocess.run(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                  text=True, errors="replace")
        except FileNotFoundError:
            raise Failure(f"{words[0]} is not installed (Debian: {self.package})") from None

    def run(self, *words: str | Path) -> str:
        """Returns what the tool prints."""
        result = self.attempt(*words)
        if result.returncode:
            raise Failure(f"{words[0]} has failed:\n{result.stdout.strip()}")
        return result.stdout
