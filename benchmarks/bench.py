"""What a benchmark is given: its inputs, and a clock."""

import gc
import statistics
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from benchmarks.installations import Installations


class Skipped(Exception):
    """The benchmark cannot run, for the reason given."""


@dataclass(frozen=True)
class Size:
    visits: int
    activities: int

    def __str__(self) -> str:
        return f"{self.visits} visits by {self.activities} activities"


@dataclass(frozen=True)
class Bench:
    installations: Installations
    data: Path | None
    size: Size
    rounds: int
    # Of a synthetic release of terminology.
    terms: int
    # How many a search looks through.
    studies: int

    def public_file(self, name: str) -> Path:
        if self.data is None:
            raise Skipped(f"it needs --data, a folder that holds {name}.")
        if not (self.data / name).is_file():
            raise Skipped(f"{self.data} holds no {name}.")
        return self.data / name

    def medians(
        self, *sides: Callable[[], object], before: Callable[[], object] | None = None
    ) -> list[float]:
        """Seconds for each side. They take turns, so that a busy machine slows all of them alike.

        `before` runs untimed at the start of each round. The first round is a warm-up.
        """
        return [statistics.median(taken) for taken in self._rounds(sides, before)]

    def minima(self, *sides: Callable[[], object], before: Callable[[], object] | None = None) -> list[float]:
        """As `medians`, but each side's best round: other work on the machine only ever adds time."""
        return [min(taken) for taken in self._rounds(sides, before)]

    def _rounds(
        self, sides: Sequence[Callable[[], object]], before: Callable[[], object] | None
    ) -> list[list[float]]:
        seconds: list[list[float]] = [[] for _ in sides]
        for _ in range(1 + self.rounds):
            if before:
                before()
            for side, taken in zip(sides, seconds, strict=True):
                # Or one side would pay for collecting another's garbage.
                gc.collect()
                start = time.perf_counter()
                side()
                taken.append(time.perf_counter() - start)
        return [taken[1:] for taken in seconds]
