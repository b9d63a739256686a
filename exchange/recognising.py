"""What a file holds, told from its beginning."""

import re
from enum import StrEnum

from core.errors import BadFile
from core.files.decoding import decode
from core.files.incoming import IncomingFile
from core.tables.workbook_reader import is_workbook, read_workbook

HEAD_BYTES = 20_000
HEAD_ROWS = 50
UNKNOWN = (
    "this is none of what ezTrial loads: a USDM study (JSON), a CDISC terminology release, "
    "CDISC's biomedical concepts, or a library file."
)


class Holds(StrEnum):
    STUDY = "study"
    TERMINOLOGY = "terminology"
    CONCEPTS = "concepts"
    LIBRARY = "library"


def recognise(file: IncomingFile, sheet: str | None = None) -> Holds:
    head = _head(file, sheet)
    if head.startswith(("{", "[")):
        return Holds.STUDY
    if head.startswith("<"):
        return Holds.TERMINOLOGY
    if re.search(r"(?<![\w-])eztrial-library\W?:", head):
        return Holds.LIBRARY
    letters = re.sub("[^a-z]", "", head.lower())
    if re.search(r"\bbc.?id\b", head, re.IGNORECASE) or (
        "datasetname" in letters and "variablelabel" in letters
    ):
        return Holds.CONCEPTS
    if "codelistcode" in letters or "cdiscsubmissionvalue" in letters:
        return Holds.TERMINOLOGY
    # The likeliest reader says best what is wrong.
    if file.name.lower().endswith((".json", ".yaml", ".yml")):
        return Holds.STUDY if file.name.lower().endswith(".json") else Holds.LIBRARY
    if not is_workbook(file):
        decode(file, lambda text: None)
    raise BadFile(file.name, "", UNKNOWN)


def _head(file: IncomingFile, sheet: str | None) -> str:
    if is_workbook(file):
        rows = (row for grid in read_workbook(file, sheet) for row in grid.rows[:HEAD_ROWS])
        return "".join("\n|" + "\t".join(row.cells) for row in rows)
    # Only ASCII matters here, and without its zero bytes that reads the same in every usual encoding.
    return file.content[:HEAD_BYTES].replace(b"\0", b"").decode("ascii", "ignore").lstrip()
