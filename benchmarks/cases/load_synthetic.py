"""`eztrial load` of a synthetic USDM file, to show how loading grows with the schedule."""

from collections.abc import Iterator

from benchmarks import synthetic
from benchmarks.bench import Bench
from benchmarks.cases.load_pilot import compare_load
from benchmarks.report import Comparison, Within


def run(bench: Bench) -> Iterator[Comparison]:
    file = synthetic.usdm_file(bench.size, bench.installations.folder)
    yield compare_load(bench, file, str(bench.size), Within())
