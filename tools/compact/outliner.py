"""Finds the runs of instructions that repeat, and makes each a subroutine, best first."""

import heapq
import math
from collections import defaultdict
from typing import Optional, Sequence

from assembly import Kind, Line, Module, Processor, Routine, size_of

LONGEST_RUN = 20
CALL_SIZE = 3
# No program links all modules. These are the chances that it links any one.
USUAL_CHANCE = 0.5
RARE_CHANCE = 0.05

Run = tuple[str, ...]
Place = tuple[int, int]  # the number of a module, and of a line in it


class Outliner:
    def __init__(self, processor: Processor, modules: list[Module], rare: set[str]):
        self.processor = processor
        self.modules = modules
        self.rare = rare
        self.routines = 0
        self.taken: set[Place] = set()
        self.edits: dict[Place, tuple[int, Line]] = {}

    def run_pass(self) -> None:
        """The routines join the modules, so that the next pass can find repeats among them."""
        runs = self.repeated_runs()
        queue = [(-self.gain(places, len(run)), run) for run, places in runs.items()]
        queue = [entry for entry in queue if entry[0] < 0]
        heapq.heapify(queue)
        while queue:
            _, run = heapq.heappop(queue)
            places = runs[run] = self.free_places(runs[run], len(run))
            gain = self.gain(places, len(run))
            if gain > 0 and queue and gain < -queue[0][0]:
                heapq.heappush(queue, (-gain, run))
            elif gain > 0:
                self.outline(places, len(run))
        self.apply_edits()

    def lines_at(self, place: Place, length: int) -> Sequence[Line]:
        return self.modules[place[0]].lines[place[1]:place[1] + length]

    def repeated_runs(self) -> dict[Run, list[Place]]:
        """Only a run that repeats can begin a longer one that does."""
        found: dict[Run, list[Place]] = {}
        growing: dict[Run, list[Place]] = {(): [
            (number, index) for number, module in enumerate(self.modules)
            for index in range(len(module.lines))]}
        for length in range(LONGEST_RUN):
            longer = defaultdict(list)
            for run, places in growing.items():
                for number, index in places:
                    lines = self.modules[number].lines
                    if index + length < len(lines) and can_extend(lines, index, length):
                        longer[run + (lines[index + length].text,)].append((number, index))
            growing = {run: places for run, places in longer.items() if len(places) > 1}
            found.update(growing)
        return found

    def free_places(self, places: Sequence[Place], length: int) -> list[Place]:
        free: list[Place] = []
        for number, index in places:
            overlaps = free and free[-1][0] == number and free[-1][1] + length > index
            if not overlaps and self.taken.isdisjoint((number, index + n) for n in range(length)):
                free.append((number, index))
        return free

    def routine_for(self, places: Sequence[Place], length: int) -> Optional[Routine]:
        run = self.lines_at(places[0], length)
        return self.processor.make_routine(f"vtgi_run{self.routines}", run)

    def gain(self, places: Sequence[Place], length: int) -> float:
        """The bytes that a program saves on average. It pays for a routine if it has any use."""
        saved = size_of(self.lines_at(places[0], length)) - CALL_SIZE if len(places) > 1 else 0
        routine = self.routine_for(places, length) if saved > 0 else None
        if not routine:
            return 0
        chances = {number: self.chance(number) for number, _ in places}
        linked = 1 - math.prod(1 - chance for chance in chances.values())
        return sum(chances[number] for number, _ in places) * saved - linked * size_of(routine.body)

    def chance(self, number: int) -> float:
        return RARE_CHANCE if self.modules[number].name in self.rare else USUAL_CHANCE

    def outline(self, places: Sequence[Place], length: int) -> None:
        routine = self.routine_for(places, length)
        assert routine
        name = f"vtgi_run{self.routines}"
        self.routines += 1
        for number, index in places:
            self.edits[number, index] = (length, routine.use)
            self.taken.update((number, index + n) for n in range(length))
        self.modules.append(Module(name, self.processor.routine_header(name) + routine.body))

    def apply_edits(self) -> None:
        for (number, index), (length, use) in sorted(self.edits.items(), reverse=True):
            self.modules[number].lines[index:index + length] = [use]
        self.edits.clear()
        self.taken.clear()


def can_extend(lines: Sequence[Line], start: int, length: int) -> bool:
    ended = length > 0 and lines[start + length - 1].kind is Kind.EXIT
    return not ended and lines[start + length].kind is not Kind.FIXED
