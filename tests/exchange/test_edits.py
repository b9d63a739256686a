"""The imported file is not the model: an edit shows in every export that has a place for it."""

import csv
import io
import json

import pytest

from core.accounts.actors import OPERATOR
from designer.design import Arm, Arrow, Element, Epoch, Step
from exchange.exporting import make_export
from exchange.formats import FORMATS
from exchange.loading import store_found
from soa.schedule import Activity, Mark, PlannedVisit, Timing
from studies.design.tree import PROPERTIES
from studies.design.values import Code, Quantity, Range, Rule, cdisc
from studies.design.wording import in_words
from studies.services.editing import add_node, change_node, remove_node, set_fact
from studies.store.nodes import KINDS
from tests.exchange.trips import assert_sound, columns, datasets, marks, read
from tests.exchange.usdm.objects import find, ids
from tests.exchange.usdm.sample import sample

NEW = "QZX"
NEW_CODE = Code(code=NEW, decode=NEW, system="Own", version="1")
# For each kind: an edit, and the files beside the USDM that must show it.
EDITS = {
    "title": ("title", {"text": NEW}, "ts"),
    "identifier": ("number", {"text": NEW}, "ta te tv ti ts"),
    "reference": ("plan", {"text": NEW}, ""),
    "organisation": ("maker", {"name": NEW}, "ts"),
    "site": ("site", {"country": NEW_CODE}, "ts"),
    "responsibility": ("expert", {"role": NEW_CODE}, "ts"),
    "contact": ("person", {"name": NEW}, "ts"),
    "indication": ("indication", {"name": NEW}, "ts"),
    "biospecimen": ("blood", {"description": NEW}, "ts"),
    "cohort": ("elderly", {"name": NEW}, ""),
    "criterion": ("smoker", {"text": NEW}, "ti"),
    "product": ("tablet", {"dose_form": NEW_CODE}, "ts"),
    "ingredient": ("active", {"name": NEW}, "ts"),
    "product identifier": ("tablet-code", {"text": NEW}, ""),
    "intervention": ("zephyr", {"name": NEW}, "ts"),
    "administration": ("zephyr-daily", {"route": NEW_CODE}, "ts"),
    "objective": ("objective", {"text": NEW}, "ts"),
    "endpoint": ("endpoint", {"text": NEW}, "ts"),
    "estimand": ("estimand", {"summary_measure": NEW}, ""),
    "intercurrent event": ("rescue", {"strategy": NEW}, ""),
    "analysis population": ("treated", {"text": NEW}, ""),
    "epoch": ("treatment", {"name": NEW}, "ta"),
    "element": ("low", {"code": NEW}, "ta te"),
    "arm": ("control", {"description": NEW}, "ta"),
    "step": (None, {"transition": Rule(text=NEW)}, "ta"),
    "arrow": (None, {"rule": Rule(text=NEW)}, "ta"),
    "activity": ("fev1", {"name": NEW}, "marks"),
    "visit": ("week-2", {"name": NEW}, "tv marks"),
    "schedule": ("main", {"name": NEW}, "marks"),
    "footnote": ("note", {"text": NEW}, ""),
}
# The root and its sections change through their facts and children, which the other tests edit.
HOLDERS = {"design", "remainder", "identification", "planning", "population", "inclusion", "exclusion"}
HOLDERS |= {"interventions", "objectives", "arms", "activities", "schedules"}
# No import makes these, and no export of a design has a place for them.
HOLDERS |= {"own items", "answers", "own item"}
FACTS = {
    **dict.fromkeys(["study_name", "rationale", "design_rationale", "population_description"], (NEW, "")),
    **dict.fromkeys(["study_type", "phase", "blinding", "model"], (NEW_CODE, "ts")),
    **dict.fromkeys(["intents", "subtypes", "therapeutic_areas", "sex"], ((NEW_CODE,), "ts")),
    **dict.fromkeys(["time_perspective", "sampling_method"], (NEW_CODE, "")),
    "sponsor_version": (NEW, "ti"),
    "characteristics": ((cdisc("C98704", "Adaptive Design"),), "ts"),
    "planned_enrolment": (Quantity(value=777), "ts"),
    "planned_completion": (Quantity(value=777), ""),
    "age": (Range(low=Quantity(value=21, unit=cdisc("C29848", "Year"))), "ti ts"),
    "healthy_subjects": (True, "ts"),
}


@pytest.fixture
def imported(organisation):
    return store_found(actor=OPERATOR, found=read(sample()), organisation=organisation)


def exports(version):
    """The text of each file of each format, by a short name."""
    texts = {}
    for name, chosen in FORMATS.items():
        if chosen.compares:
            continue
        file_type = "csv" if "csv" in chosen.file_types else None
        made = make_export(actor=OPERATOR, version=version, format_name=name, file_type=file_type)
        for file, content in made.files.items():
            texts[file.partition(".")[0] if chosen.is_folder else name] = content.decode("utf-8-sig")
    return texts


def rows(text):
    return list(csv.DictReader(io.StringIO(text)))


def read_back(version):
    """The exported USDM, and the design that it gives, which must give the same datasets."""
    document = json.loads(exports(version)["usdm"])
    assert_sound(document)
    again = read(document).design
    assert (datasets(again), marks(again)) == (datasets(version.design()), marks(version.design()))
    return document, again


def change(version, uid, **changes):
    change_node(actor=OPERATOR, version=version, seen=version.design().by_uid[uid], changes=changes)


def add(version, parent, field, node, position=None):
    holder = version.design().by_uid[parent]
    add_node(actor=OPERATOR, version=version, parent=holder, field=field, node=node, position=position)


def remove(version, uid):
    remove_node(actor=OPERATOR, version=version, seen=version.design().by_uid[uid])


def node_of(version, kind):
    design, uid = version.design(), EDITS[kind][0]
    return design.by_uid[uid] if uid else next(node for node in design.walk() if node.kind == kind)


def test_every_kind_of_node_and_every_fact_has_a_case():
    ours = {kind for kind, node in KINDS.items() if not node.__module__.startswith("tests.")}
    assert ours == EDITS.keys() | HOLDERS
    assert PROPERTIES.keys() == FACTS.keys()


@pytest.mark.parametrize("kind", EDITS)
def test_an_edit_shows_in_every_export(imported, kind):
    node, (_, changes, files) = node_of(imported, kind), EDITS[kind]
    assert node.kind == kind
    change(imported, node.uid, **changes)
    assert {name for name, text in exports(imported).items() if NEW in text} == {"usdm", *files.split()}
    _, again = read_back(imported)
    ((field, value),) = changes.items()
    assert str(value) in [str(getattr(other, field)) for other in again.walk() if other.kind == kind]


@pytest.mark.parametrize("key", FACTS)
def test_a_fact_shows_in_every_export(imported, key):
    before, (value, files) = exports(imported), FACTS[key]
    set_fact(actor=OPERATOR, version=imported, fact=PROPERTIES[key], value=value)
    assert {name for name, text in exports(imported).items() if text != before[name]} == {
        "usdm",
        *files.split(),
    }
    again = read(json.loads(exports(imported)["usdm"])).design
    assert in_words(again.fact(PROPERTIES[key])) == in_words(value)


# Steps and arrows mean something only on an arm's path, and have a test of their own.
@pytest.mark.parametrize("kind", sorted(EDITS.keys() - {"step", "arrow"}))
def test_a_node_that_is_added_shows_and_one_that_is_removed_leaves_no_trace(imported, kind):
    before, sibling = exports(imported), node_of(imported, kind)
    parent, field = next(
        (holder, name)
        for holder in imported.design().walk()
        for name, nodes in holder.child_lists().items()
        if sibling.uid in [node.uid for node in nodes]
    )
    words = "text" if "text" in KINDS[kind].model_fields else "name"
    add(imported, parent.uid, field, KINDS[kind](uid="added", **{words: NEW}))
    document = json.loads(exports(imported)["usdm"])
    assert_sound(document)
    assert getattr(read(document).design.by_uid["added"], words) == NEW
    remove(imported, "added")
    assert exports(imported) == before


def test_a_new_arm_with_its_own_steps(imported):
    start = imported.design().by_uid["control"].path[0]
    add(imported, "section:arms", "epochs", Epoch(uid="more", name="Extension"))
    add(imported, "section:arms", "elements", Element(uid="open", name="Open", duration="P1Y"))
    add(imported, "section:arms", "steps", Step(uid="step", epoch="more", element="open"))
    add(imported, "section:arms", "arrows", Arrow(source=start, target="step", rule=Rule(text="Opts in")))
    add(imported, "section:arms", "arms", Arm(name="Extra", path=[start, "step"]))
    made = exports(imported)
    assert columns(rows(made["ta"])[-2:], "ARMCD", "ETCD", "TABRANCH", "EPOCH") == [
        ("EXTRA", "SCREEN", "Opts in", "Screening"),
        ("EXTRA", "OPEN", "", "Extension"),
    ]
    assert rows(made["te"])[-1]["TEDUR"] == "P1Y"
    assert ("NARMS", "4") in columns(rows(made["ts"]), "TSPARMCD", "TSVAL")
    read_back(imported)


def test_a_new_visit_joins_the_timeline(imported):
    add(imported, "section:activities", "activities", Activity(uid="ecg", name="ECG"))
    timing = Timing(type="after", offset="P1W", relative_to="dose", window_after="P1D")
    visit = PlannedVisit(uid="week-1", name="Week 1", timing=timing, marks=[Mark(activity="ecg")])
    add(imported, "main", "visits", visit, position=2)
    made = exports(imported)
    assert "Main,Week 1,ECG,X,8,8,9" in made["marks"]
    assert columns(rows(made["tv"])[2:4], "VISITNUM", "VISIT") == [("3", "Week 1"), ("4", "Week 2")]
    document, _ = read_back(imported)
    assert [find(document, uid)["defaultConditionId"] for uid in ("dose", "week-1")] == ["week-1", "week-2"]


def test_a_moved_visit_takes_others_along_and_leaves_no_stale_words(imported):
    change(imported, "week-4", timing=Timing(type="after", offset="P5W", relative_to="dose"))
    made = exports(imported)
    assert columns(rows(made["tv"])[3:5], "VISITDY") == ["36", "50"]
    assert "Main,Week 4 call,SYMPTOMS,X,43,," in made["marks"]
    timing = find(read_back(imported)[0], "week-4-time")
    assert (timing["value"], timing["valueLabel"], timing["label"]) == ("P5W", "5 weeks", None)


def test_imported_nodes_are_removed_with_all_that_named_them(imported):
    change(imported, "decide", routes=[])
    change(imported, "main", arms=["morning", "control"])
    for uid in ("follow", "pregnant", "usual", "evening", "registered"):
        remove(imported, uid)
    for words in ("e-follow", "follow-time", "pregnant", "Usual care", "Evening", "REG-0042"):
        assert not [name for name, text in exports(imported).items() if words in text]
    assert "Follow-up" not in exports(imported)["marks"] + exports(imported)["tv"]
    document, _ = read_back(imported)
    assert ids(find(document, "main")["instances"])[-1] == "call"
    assert find(document, "call")["timelineExitId"] == "main-end"
