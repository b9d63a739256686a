"""`eztrial load` of CDISC's pilot study, beside a bare Python process that only parses the file."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.bench import Bench
from benchmarks.report import Comparison, Figure, Within

PARSE = "import json, sys; json.load(open(sys.argv[1], 'rb'))"


def run(bench: Bench) -> Iterator[Comparison]:
    yield compare_load(bench, bench.public_file("usdm/pilot.json"), "the pilot", Within(25))


def compare_load(bench: Bench, file: Path, name: str, target: Within) -> Comparison:
    # An empty installation for each round: a second load would find its nodes already stored.
    homes = [bench.installations.new()]
    ours, bare = bench.medians(
        lambda: homes[-1].eztrial("load", file),
        lambda: homes[-1].python("-c", PARSE, file),
        before=lambda: homes.append(bench.installations.new()),
    )
    what = f"eztrial load of {name}, {file.stat().st_size / 1e6:.2f} MB"
    return Comparison(Figure(what, ours), Figure("python, json.load", bare), target)
