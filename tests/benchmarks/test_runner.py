"""The runner at a tiny size. Nothing here asserts on a time."""

import os
import re
import subprocess
import sys

import pytest
from django.conf import settings

from benchmarks import synthetic
from benchmarks.bench import Size
from benchmarks.report import Comparison, Faster, Figure, Within

TINY = ["--visits", "3", "--activities", "10", "--terms", "40", "--studies", "3", "--rounds", "1"]
FIGURES = r" +[\d,.]+ ms +(.+?) +[\d,.]+ ms +[\d,.]+x as \w+ +"


def run(*arguments, **environment):
    return subprocess.run(
        [sys.executable, "-m", "benchmarks", *TINY, *map(str, arguments)],
        cwd=settings.ASSETS,
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=300,
    )


def test_each_figure_is_printed_beside_its_baseline_and_no_real_home_is_touched(tmp_path):
    (tmp_path / "usdm").mkdir()
    synthetic.usdm_file(Size(2, 2), tmp_path).rename(tmp_path / "usdm/pilot.json")
    server = os.environ.get("DATABASE_URL", "")

    done = run("--data", tmp_path, "--postgres", server, EZTRIAL_HOME=str(tmp_path / "real"))

    assert done.returncode == 0, done.stderr
    assert ("PostgreSQL" if server else "SQLite") in done.stdout
    assert re.search(rf"load of the pilot, [\d.]+ MB{FIGURES}at most 25x +(met|MISSED)", done.stdout)
    assert re.search(rf"load of 3 visits by 10 activities, [\d.]+ MB{FIGURES}none", done.stdout)
    # 3 visits with 30% of 10 activities each, and then with all of them.
    for marks in (9, 30):
        ways = re.findall(rf", {marks} marks{FIGURES}at least 100x +(?:met|MISSED)", done.stdout)
        assert ways == ["save() of each row", "bulk_create", "executemany", "INSERT ... SELECT"]
    assert re.search(rf"a synthetic release, 40 terms{FIGURES}at most 3x +(met|MISSED)", done.stdout)
    assert re.search(rf"two synthetic releases of 40 terms{FIGURES}at most 1x +(met|MISSED)", done.stdout)
    assert re.search(rf"slowest search of 3 studies{FIGURES}at least 10x", done.stdout)
    assert re.search(
        rf"a mark, from the hashes, cold, in 30 visits by 10 activities{FIGURES}at most 2x", done.stdout
    )
    assert not (tmp_path / "real").exists()


def test_a_benchmark_of_a_public_file_is_skipped_without_the_folder():
    done = run("load_pilot")

    assert done.returncode == 0, done.stderr
    assert "Skipped: it needs --data, a folder that holds usdm/pilot.json." in done.stdout
    assert "snapshot" not in done.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["lode"], "there is no benchmark lode. There are: "),
        (["--data", "nowhere"], "nowhere is not a folder"),
        (["--visits", "0"], "0 is not a whole number of 1 or more"),
    ],
)
def test_a_wrong_argument_is_named(arguments, message):
    done = run(*arguments)

    assert done.returncode == 2
    assert message in done.stderr


@pytest.mark.parametrize(
    ("ours", "baseline", "target", "verdict"),
    [
        (50, 2, Within(25), ("25.0x as much", "at most 25x", "met")),
        (51, 2, Within(25), ("25.5x as much", "at most 25x", "MISSED")),
        (2, 200, Faster(100), ("100.0x as fast", "at least 100x", "met")),
        (2, 199, Faster(100), ("99.5x as fast", "at least 100x", "MISSED")),
    ],
)
def test_a_target_is_met_up_to_its_limit(ours, baseline, target, verdict):
    assert Comparison(Figure("ours", ours), Figure("theirs", baseline), target).cells()[-3:] == verdict
