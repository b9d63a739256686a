"""What suits a kind of study."""

from itertools import permutations

import pytest

from mdr.building.activities import ActivityGroup
from mdr.building.criteria import Criterion, criteria_for
from mdr.building.needs import activities_by_group, need_of
from mdr.building.scope import StudyKind, study_kind
from mdr.building.templates import endpoints_for, objectives_for
from tests.mdr.building.items import activity, catalogue, endpoint, objective

RULES = [
    {"therapeutic_areas": ["respiratory"], "need": "mandatory"},
    {"indications": ["copd"], "need": "optional"},
    {"study_types": ["OBSERVATIONAL"], "need": "optional"},
    {"therapeutic_areas": ["oncology"], "phases": ["PHASE I TRIAL"], "need": "mandatory"},
]


def study(**attributes):
    return study_kind(catalogue(), **attributes)


@pytest.mark.parametrize(
    ("attributes", "need"),
    [
        ({}, "recommended"),
        # An indication brings its area, and is narrower than it.
        ({"indications": ["asthma"]}, "mandatory"),
        ({"indications": ["copd"]}, "optional"),
        # Asthma alone makes it mandatory, and a second indication takes nothing away.
        ({"indications": ["copd", "asthma"]}, "mandatory"),
        ({"study_type": "OBSERVATIONAL"}, "optional"),
        # Two that are equally narrow.
        ({"indications": ["asthma"], "study_type": "OBSERVATIONAL"}, "mandatory"),
        # All of a rule's conditions must be met. C15600 is phase 1.
        ({"therapeutic_areas": ["oncology"]}, "recommended"),
        ({"therapeutic_areas": ["oncology"], "phase": "C15600"}, "mandatory"),
    ],
)
def test_the_narrowest_rule_decides_and_then_the_strictest_in_any_order(attributes, need):
    kind = study(**attributes)
    assert {need_of(activity(need="recommended", rules=rules), kind) for rules in permutations(RULES)} == {
        need
    }


def test_activities_stand_in_their_groups_by_position_and_then_by_name():
    library = catalogue(
        late=ActivityGroup(name="A late one", position=10),
        early=ActivityGroup(name="Early", position=9),
        a=activity("Zinc", "late", position=1),
        b=activity("Iron", "late", position=2),
        c=activity("copper", "late", position=2),
        d=activity(
            "Pressure", "early", concepts=["diastolic-blood-pressure"], collections=["blood-pressure"]
        ),
    )
    groups = activities_by_group(library, StudyKind())
    listed = [(group.identifier, [row.identifier for row in group.activities]) for group in groups]
    assert listed == [("early", ["d"]), ("late", ["a", "c", "b"])]
    assert groups[0].activities[0].concepts == ("diastolic-blood-pressure", "systolic-blood-pressure")


def test_the_templates_that_fit_come_with_the_most_particular_first():
    library = catalogue(
        safety=objective(),
        lungs=objective(therapeutic_areas=["respiratory"], levels=["secondary"]),
        wheeze=objective(indications=["asthma"]),
        dose=objective(indications=["asthma"], phases=["PHASE I TRIAL"]),
        sugar=objective(indications=["type-2-diabetes"]),
        flow=endpoint(objectives=["lungs", "wheeze"]),
        events=endpoint(objectives=["safety"]),
    )
    asthma = study(indications=["asthma"], phase="PHASE III TRIAL")
    assert list(objectives_for(library, asthma)) == ["wheeze", "lungs", "safety"]
    assert list(objectives_for(library, asthma, "primary")) == ["wheeze", "safety"]
    assert list(objectives_for(library, StudyKind())) == ["safety"]
    assert list(endpoints_for(library, "wheeze")) == ["flow"]


def test_criteria_suit_their_own_indications_or_else_all():
    def criterion(category, *indications):
        return Criterion(name="A", text="A", code="A", category=category, indications=indications)

    library = catalogue(
        pregnant=criterion("exclusion"),
        adult=criterion("inclusion"),
        wheeze=criterion("inclusion", "asthma", "copd"),
        sugar=criterion("inclusion", "type-2-diabetes"),
    )
    assert list(criteria_for(library, study(indications=["asthma"]))) == ["wheeze", "adult", "pregnant"]
