"""Spoil a JSON document, and hold the reader and every export to their promise."""

import copy
import json

from core.errors import BadFile
from exchange.datasets.writing import write_dataset
from exchange.sdtm.trial_design import trial_design
from studies.services.editing import check_tree
from tests.exchange.trips import marks, read, usdm

ODD_VALUES = [None, True, 0, -1, 2.5, 1e300, "", " ", "x", "P1M", "section:arms", "é" * 150, "a\x01 ", "=1"]
ODD_VALUES += [[], [None], [[]], ["x"], [7], [{}], {}, {"id": []}, {"value": "1"}, "<usdm:tag name='x'/>"]
WAYS = ["drop", "retype", "repeat", "wrap", "borrow", "borrow alike"]


def places(value):
    """Each list or object in the value, with each of its keys."""
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def mutate(document, way, where, which):
    # The first place is the whole study, and Hypothesis favours 0.
    everywhere = list(places(document))[::-1]
    if not everywhere:
        return
    holder, key = everywhere[where % len(everywhere)]
    if way == "drop":
        del holder[key]
    elif way == "retype":
        holder[key] = copy.deepcopy(ODD_VALUES[which % len(ODD_VALUES)])
    elif way == "repeat" and isinstance(holder, list):
        holder.append(copy.deepcopy(holder[key]))
    elif way in ("repeat", "wrap"):
        holder[key] = [holder[key], copy.deepcopy(holder[key])] if way == "repeat" else [holder[key]]
    else:
        others = [other[name] for other, name in everywhere if way == "borrow" or name == key]
        holder[key] = copy.deepcopy(others[which % len(others)])


def survives(document, file_type="json"):
    """The document's USDM export, or None where it is refused."""
    try:
        design = read(document).design
    except BadFile as refusal:
        assert refusal.name == "study.json" and refusal.place and refusal.cause
        return None
    check_tree(design)
    assert json.loads(design.content)
    assert marks(design)[0][0] == "schedule"
    for dataset in trial_design(design, number="S-1", version="1.0", warn=lambda text: None):
        assert write_dataset(dataset, file_type, study_id="S-1")
        assert all(len(str(value).encode()) <= 200 for row in dataset.rows for value in row)
    exported = usdm(design)
    assert read(exported).design
    return exported
