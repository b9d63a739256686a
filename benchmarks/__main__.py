"""Run the benchmarks, and print each figure beside its baseline from the same run."""

import os
import pkgutil
import platform
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from importlib import import_module
from pathlib import Path

import django

from benchmarks import cases
from benchmarks.bench import Bench, Size, Skipped
from benchmarks.installations import throwaway_installations
from benchmarks.report import table

NAMES = [module.name for module in pkgutil.iter_modules(cases.__path__)]


def main() -> None:
    options = parse_arguments()
    with throwaway_installations(options.postgres) as installations:
        os.environ.update(installations.new().environment)
        django.setup()
        size = Size(options.visits, options.activities)
        bench = Bench(installations, options.data, size, options.rounds, options.terms, options.studies)
        print(conditions(bench))
        for name in options.names or NAMES:
            print(f"\n{name}", flush=True)
            try:
                print(table(import_module(f"{cases.__name__}.{name}").run(bench)))
            except Skipped as reason:
                print(f"  Skipped: {reason}")


def parse_arguments() -> Namespace:
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"{', '.join(NAMES)} (default: all)")
    parser.add_argument("--data", type=Path, metavar="FOLDER", help="the folder of public files")
    parser.add_argument("--visits", type=count, default=60, help="of a synthetic design (default: 60)")
    parser.add_argument("--activities", type=count, default=300, help="of a synthetic design (default: 300)")
    parser.add_argument("--terms", type=count, default=45_000, help="of a synthetic release (default: 45000)")
    parser.add_argument("--studies", type=count, default=500, help="that a search sees (default: 500)")
    parser.add_argument("--rounds", type=count, default=11, help="timed runs of each thing (default: 11)")
    parser.add_argument("--postgres", default="", metavar="URL", help="a server for throwaway databases")
    options = parser.parse_intermixed_args()
    if unknown := [name for name in options.names if name not in NAMES]:
        parser.error(f"there is no benchmark {unknown[0]}. There are: {', '.join(NAMES)}")
    if options.data and not options.data.is_dir():
        parser.error(f"--data: {options.data} is not a folder")
    return options


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"{text} is not a whole number of 1 or more")
    return int(text)


def conditions(bench: Bench) -> str:
    database = "PostgreSQL" if bench.installations.server else "SQLite"
    return (
        f"Python {platform.python_version()}, {database}, {sys.platform} {platform.machine()}, "
        f"{os.cpu_count()} cores.\n"
        f"Wall-clock medians of {bench.rounds} rounds after a warm-up (minima for terminology); "
        "a round runs each side in turn."
    )


if __name__ == "__main__":
    main()
