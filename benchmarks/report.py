"""A figure beside its baseline and its target, and the table that prints them."""

from collections.abc import Iterable
from dataclasses import dataclass

HEADER = ("What", "Figure", "Baseline", "Its figure", "Ratio", "Target", "Result")


@dataclass(frozen=True)
class Figure:
    what: str
    value: float
    unit: str = "s"

    def __str__(self) -> str:
        return f"{self.value * 1000:,.1f} ms" if self.unit == "s" else f"{self.value:,.1f} {self.unit}"


@dataclass(frozen=True)
class Within:
    """Ours takes at most this many times what the baseline takes. With no number, there is no target."""

    times: float | None = None

    def judge(self, ours: float, baseline: float) -> tuple[str, str, str]:
        ratio = f"{ours / baseline:,.1f}x as much"
        if self.times is None:
            return ratio, "none", ""
        return ratio, f"at most {self.times:g}x", _result(ours <= self.times * baseline)


@dataclass(frozen=True)
class Faster:
    """Ours is at least this many times as fast as the baseline."""

    times: float

    def judge(self, ours: float, baseline: float) -> tuple[str, str, str]:
        ratio = f"{baseline / ours:,.1f}x as fast"
        return ratio, f"at least {self.times:g}x", _result(ours * self.times <= baseline)


@dataclass(frozen=True)
class Comparison:
    ours: Figure
    baseline: Figure
    target: Within | Faster

    def cells(self) -> tuple[str, ...]:
        verdict = self.target.judge(self.ours.value, self.baseline.value)
        return self.ours.what, str(self.ours), self.baseline.what, str(self.baseline), *verdict


def table(comparisons: Iterable[Comparison]) -> str:
    rows = [HEADER, *(comparison.cells() for comparison in comparisons)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(f"  {'  '.join(map(str.ljust, row, widths))}".rstrip() for row in rows)


def _result(is_met: bool) -> str:
    return "met" if is_met else "MISSED"
