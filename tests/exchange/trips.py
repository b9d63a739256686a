"""Take a document in and a design out, with no database."""

import csv
import io
import json
from collections import Counter

from core.files.incoming import IncomingFile
from exchange.formats import Order
from exchange.loading import read_file
from exchange.marks import write_marks
from exchange.sdtm.trial_design import trial_design
from exchange.usdm.writer import write_usdm
from studies.store.editing import with_node
from tests.exchange.usdm.objects import walk


def read(document):
    return read_file(IncomingFile("study.json", json.dumps(document).encode()))


def usdm(design, warnings=None):
    return json.loads(write_usdm(Order(design, "S-1", "1.0", "json", _warn(warnings))))


def datasets(design, warnings=None, catalogue=None):
    """The rows of each dataset, by its name."""
    return {
        dataset.name: [
            dict(zip((v.name for v in dataset.variables), row, strict=True)) for row in dataset.rows
        ]
        for dataset in trial_design(
            design, number="S-1", version="1.0", warn=_warn(warnings), catalogue=catalogue
        )
    }


def marks(design):
    content = write_marks(Order(design, "S-1", "1.0", "csv", _warn(None)))
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))


def columns(rows, *names):
    return [tuple(row[name] for name in names) if names[1:] else row[names[0]] for row in rows]


def summary(design, parameter, *names):
    return columns(
        [row for row in datasets(design)["TS"] if row["TSPARMCD"] == parameter], *names or ["TSVAL"]
    )


def has(warnings, words):
    return any(words in warning for warning in warnings)


def without_blanks(value):
    """In USDM an attribute that is absent, null or empty says the same."""
    if isinstance(value, dict):
        return {name: without_blanks(inner) for name, inner in value.items() if inner not in (None, "", [])}
    return [without_blanks(inner) for inner in value] if isinstance(value, list) else value


def assert_sound(document):
    """Every object has an id of its own, and every reference finds one."""
    members = list(walk(document["study"]["versions"]))
    known = Counter(member["id"] for member in members)
    assert all(known) and max(known.values()) == 1, known.most_common(3)
    for member in members:
        assert member.get("name", "none needed")
        for name, value in member.items():
            if name.endswith(("Id", "Ids")) and value:
                assert set(value if isinstance(value, list) else [value]) <= set(known), (member["id"], name)


def _warn(warnings):
    return ([] if warnings is None else warnings).append


def changed(design, uid, **changes):
    return with_node(design, design.by_uid[uid].replace(**changes))
