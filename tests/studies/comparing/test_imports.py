"""Two loads of a USDM file."""

import json
from decimal import Decimal
from io import BytesIO
from itertools import permutations

import pytest

from core.files.incoming import IncomingFile
from exchange.usdm.ids import objects
from exchange.usdm.reader import read_usdm
from studies.comparing.changes import changes_between
from studies.design.population import AGE
from studies.store import storage
from tests.exchange.usdm.sample import sample


def loaded(document):
    file = IncomingFile.from_stream("study.json", BytesIO(json.dumps(document).encode()))
    return read_usdm(file, lambda warning: None)


def of_class(document, name):
    return [each for each in objects(document) if each.get("instanceType") == name]


def find(document, uid):
    return next(each for each in objects(document) if each.get("id") == uid)


def renumbered(document):
    """Each activity, encounter and epoch takes the id of the next, as when a tool counts them afresh."""
    ids = {}
    for name in ("Activity", "Encounter", "StudyEpoch", "ScheduledActivityInstance"):
        own = [each["id"] for each in of_class(document, name)]
        ids |= dict(zip(own, [*own[1:], own[0]], strict=True))
    for holder in objects(document):
        for name, value in holder.items():
            if name == "id" or name.endswith(("Id", "Ids")):
                holder[name] = (
                    [ids.get(v, v) for v in value] if isinstance(value, list) else ids.get(value, value)
                )
    return document


def told(document):
    return [(row.change, row.old, row.new) for row in changes_between(loaded(sample()), loaded(document))]


@pytest.mark.parametrize("rewrite", [lambda document: document, renumbered])
def test_only_what_was_changed_in_the_file_differs_whatever_its_ids(rewrite):
    assert told(rewrite(sample())) == []
    document = sample()
    activity = of_class(document, "Activity")[1]
    was, activity["description"] = activity.get("description") or "", "Seated"
    document["systemName"], system = "Quill", document.get("systemName", "")
    assert [row[1:] for row in told(rewrite(document))] == [(was, "Seated"), (system, "Quill")]


def test_a_mark_whose_id_stays_and_now_means_another_activity_is_told():
    document = sample()
    first, second = [each for each in of_class(document, "Activity") if not each.get("childIds")][:2]
    first["id"], second["id"] = second["id"], first["id"]
    assert {"Activity added", "Activity removed"} <= {change for change, _, _ in told(document)}


def test_a_thing_that_is_not_modelled_is_told_once_when_it_comes():
    document = sample()
    note = {"id": "n-9", "name": "Missed dose", "text": "Call the site.", "instanceType": "CommentAnnotation"}
    of_class(document, "StudyArm")[0]["notes"] = [note]
    assert told(document) == [("Imported notes “Missed dose” added", "", "Missed dose")]


@pytest.mark.parametrize(
    ("rewrite", "epoch"), [(dict, "Treatment"), (dict, "Dosing"), (renumbered, "Treatment")]
)
def test_a_changed_cell_is_told_of_its_own_arm_alone(rewrite, epoch):
    before = loaded(sample())
    for place, source in permutations(range(9), 2):
        document = sample()
        cells = of_class(document, "StudyCell")
        cell, elements = cells[place], cells[source]["elementIds"]
        if cell["elementIds"] == elements:
            continue
        cell["elementIds"], arm = elements, f"Arm “{cell['armId'].title()}”"
        find(document, "treatment")["label"] = epoch
        rows = changes_between(before, loaded(rewrite(document)))
        added, removed = ({row.item for row in rows if row.verb == verb} for verb in ("added", "removed"))
        assert not added & removed
        others = [(row.item, row.aspect) for row in rows if row.verb in ("changed", "moved")]
        assert others == [("Epoch “Dosing”", "name")] * (epoch == "Dosing") + [(arm, "path")]


@pytest.mark.django_db
@pytest.mark.parametrize("is_stored", [False, True])
def test_a_text_is_told_when_the_value_that_it_quotes_changes(is_stored):
    old = loaded(sample())
    age = old.fact(AGE)

    def rows(end, years):
        new = old.with_fact(AGE, age.replace(**{end: getattr(age, end).replace(value=Decimal(years))}))
        sides = [storage.save(each) if is_stored else each for each in (old, new)]
        storage.cache.clear()
        return [(row.item, row.old, row.new) for row in changes_between(*sides)]

    assert rows("low", 21)[1:] == [
        ("Inclusion criterion 1", "Is at least 18 years old", "Is at least 21 years old")
    ]
    assert [item for item, _, _ in rows("high", 70)] == ["Age"]


@pytest.mark.parametrize("rewrite", [dict, renumbered])
def test_a_text_that_quotes_a_name_is_told_once(rewrite):
    def design(label, rewrite=dict):
        document = sample()
        find(document, "smoker-text")["text"] = 'Smokes at <usdm:ref id="elderly" attribute="label"/> age'
        find(document, "elderly")["label"] = label
        return loaded(rewrite(document))

    rows = changes_between(design("old"), design("any", rewrite))
    assert {row.new for row in rows} == {"any", "Smokes at any age"} and len(rows) == 2
