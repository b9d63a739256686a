"""Find out how a text file separates and quotes its cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass

from core.files.incoming import MAX_FILE_BYTES
from core.tables.grid import name_key

# The comma comes last and loses a tie: it is the likeliest to stand in a value, as in 1,5.
SEPARATORS = "\t;|,"
SAMPLE_CHARACTERS = 100_000
SAMPLE_LINES = 200

# The csv module has one limit for the whole process, and real cells are longer than its default.
csv.field_size_limit(MAX_FILE_BYTES)


@dataclass(frozen=True)
class Dialect:
    separator: str
    quoted: bool = True
    spaced: bool = False

    def records(self, text: str) -> Iterator[tuple[list[str], int]]:
        """Each record, with the number of its last line."""
        reader = csv.reader(
            io.StringIO(text, newline=""),
            delimiter=self.separator,
            quoting=csv.QUOTE_MINIMAL if self.quoted else csv.QUOTE_NONE,
            skipinitialspace=self.spaced,
            strict=True,
        )
        return ((cells, reader.line_num) for cells in reader)


def find_separator(text: str, names: Collection[str]) -> str:
    """The one that brings out the expected column names, or else the most regular rows."""
    sample, keys = _sample(text), {name_key(name) for name in names}
    scores = {separator: _score(sample, separator, keys) for separator in SEPARATORS}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best][1] else ","


def find_dialect(text: str, separator: str) -> Dialect:
    spaced = f'{separator} "' in _quoted_cell(separator).sub("", _sample(text))
    return Dialect(separator, quoted=separator != "\t" or _tabs_are_quoted(text), spaced=spaced)


def _sample(text: str) -> str:
    """The start of the text, closed with a quote if it ends inside a quoted cell."""
    sample = text[:SAMPLE_CHARACTERS]
    return sample + '"' if len(text) > len(sample) and sample.count('"') % 2 else sample


def _score(sample: str, separator: str, keys: set[str]) -> tuple[int, int]:
    names_found = previous = 0
    lines_by_width: Counter[int] = Counter()
    # A wrong separator trips over quotes.
    with suppress(csv.Error):
        for cells, line in find_dialect(sample, separator).records(sample):
            names_found = max(names_found, len(keys.intersection(map(name_key, cells))))
            if len(cells) > 1:
                lines_by_width[len(cells)] += min(line, SAMPLE_LINES) - previous
            if (previous := line) >= SAMPLE_LINES:
                break
    return names_found, lines_by_width.total() + max(lines_by_width.values(), default=0)


def _quoted_cell(separator: str) -> re.Pattern[str]:
    inside = rf"[^{re.escape(separator)}\r\n]"
    return re.compile(rf'"(?<!{inside}")((?:[^"]++|"")*+)"(?!{inside})')


def _tabs_are_quoted(text: str) -> bool:
    """Spreadsheets quote tab-separated cells as they do in CSV. NCI's double quotes are plain text."""
    cells = _quoted_cell("\t").findall(text)
    if not cells:
        return False
    every_cell_quoted = '"\t"' in text[:SAMPLE_CHARACTERS]
    if every_cell_quoted or any('""' in cell for cell in cells):
        return True
    no_other_quotes = text.count('"') == 2 * len(cells)
    return no_other_quotes and any(re.search(r"[\t\r\n,;]", cell) for cell in cells)
