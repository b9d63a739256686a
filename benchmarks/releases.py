"""Releases of terminology for benchmarks: NCI's, or synthetic ones of any size, shaped like SDTM's."""

import random
from datetime import date
from itertools import count

from benchmarks.bench import Bench
from core.files.incoming import IncomingFile
from exchange.terminology.writer import write_text
from mdr.terminology.published import Publication, PublishedList, PublishedTerm

DATES = (date(2023, 12, 15), date(2025, 3, 28))
PUBLIC = "terminology/sdtm-{}.txt"
SYLLABLES = [consonant + vowel for consonant in ("b", "c", "gl", "n", "pr", "t") for vowel in "aeiou"]
# Mostly short lists, and a few very long ones.
LIST_SIZES = [*[5, 12, 20, 30] * 25, 2_000]


def has_public_releases(bench: Bench) -> bool:
    return bool(bench.data and all((bench.data / PUBLIC.format(day)).is_file() for day in DATES))


def public_release(bench: Bench, day: date) -> IncomingFile:
    return IncomingFile.from_path(bench.public_file(PUBLIC.format(day)))


def synthetic_release(terms: int, day: date) -> IncomingFile:
    """In NCI's text, with rows of about 290 bytes."""
    chance, codes = random.Random(day.toordinal()), (f"C{number}" for number in count(10_000))
    vocabulary = ["".join(chance.choices(SYLLABLES, k=3)) for _ in range(8_000)]

    def words(number: int) -> str:
        return " ".join(chance.choices(vocabulary, k=number)).title()

    def term() -> PublishedTerm:
        code = next(codes)
        return PublishedTerm(code, f"{words(2)} {code[1:]}", f"{words(2)}; {words(3)}", words(16), words(6))

    lists: list[PublishedList] = []
    while terms > 0:
        size = min(terms, LIST_SIZES[len(lists) % len(LIST_SIZES)])
        lists.append(PublishedList(*term(), words(5), "Yes", [term() for _ in range(size)]))
        terms -= size
    return IncomingFile(f"synthetic-sdtm-{day}.txt", write_text(Publication("SDTM", day, lists)))
