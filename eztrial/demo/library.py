"""The demo's library: a sponsor's own standards over the starter library, at two dates. All is synthetic."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from core.models import Organisation, User
from eztrial.demo.diabetes import diabetes_design
from eztrial.demo.diabetes_answers import answered
from eztrial.demo.diabetes_objectives import from_templates
from eztrial.demo.terminology import AUTUMN_2025, SPRING_2024, tablet_states
from mdr.access import Library, collection_on, open_library
from mdr.building.activities import Activity
from mdr.building.criteria import Criterion
from mdr.content.parts import Content, Key
from mdr.governance import requests
from mdr.governance.catalogues import current_catalogue, entries
from mdr.governance.collections import publish_collection, versions_in
from mdr.governance.drafts import save_draft
from mdr.models import ChangeRequest
from mdr.terminology.kinds import CodeList
from mdr.terminology.services import load_release
from studies.design.sources import OwnItem, OwnItems, Sourced
from studies.design.tree import DesignTree
from studies.standards.catalogue import source_of, study_catalogue
from studies.store.editing import with_node

# Between the two collections, so that the study has a newer one to move to.
STUDY_DATE = date(2025, 5, 12)
# The library item that each part of the design comes from, by the part's own words.
SOURCES = {
    "Has given written informed consent.": Key("criterion", "informed-consent"),
    "Is pregnant or breastfeeding, or plans to become pregnant during the study.": Key(
        "criterion", "pregnancy"
    ),
    "Screening": Key("trial-element", "screening"),
    "Placebo run-in": Key("trial-element", "run-in"),
    "Follow-up": Key("trial-element", "follow-up"),
}


def build_library(sponsor: Organisation, curator: User, reviewer: User) -> None:
    library, second = open_library(curator, sponsor), open_library(reviewer, sponsor)
    catalogue = current_catalogue(library)
    hba1c, pregnancy = catalogue.get(Activity, "hba1c"), catalogue.get(Criterion, "pregnancy")
    if hba1c is None or pregnancy is None:
        return  # Someone has taken the starter library apart.
    reasons = ["Forgot", "Side effect", "Ran out of tablets"]
    missed = CodeList(
        name="Reason for a missed dose", terms=[{"value": r.upper(), "label": r} for r in reasons]
    )

    load_release(library=library, read=SPRING_2024)
    first = {
        "tablet-state": tablet_states(),
        "missed-dose-reason": missed,
        "hba1c": hba1c.replace(cost=Decimal("21.50")),
    }
    _release(
        second, _submitted(library, "Our own standards", "Our central laboratory has its own prices.", first)
    )
    publish_collection(library=library, name="Standards of March 2024", effective_date=date(2024, 3, 1))

    longer = pregnancy.text.replace("the study", "the study or in the 30 days after it")
    later = {"pregnancy": pregnancy.replace(text=longer), "hba1c": hba1c.replace(cost=Decimal("23.00"))}
    _release(
        second,
        _submitted(library, "Review of 2025", "New prices, and a longer time without pregnancy.", later),
    )
    publish_collection(library=library, name="Standards of June 2025", effective_date=date(2025, 6, 1))

    load_release(library=library, read=AUTUMN_2025)
    travel = missed.replace(terms=[*missed.terms, {"value": "TRAVEL", "label": "Away from home"}])
    why = "Sites often give this reason as free text."
    waiting = _submitted(library, "Add a reason for a missed dose", why, {"missed-dose-reason": travel})
    requests.add_comment(library=second, request=waiting, text="Does this cover a stay in hospital too?")


def design_from_library(sponsor: Organisation) -> DesignTree:
    """The demo's design, tied to the items of its collection, and with one activity of its own."""
    design, collection = diabetes_design(), collection_on(sponsor, STUDY_DATE)
    design = answered(study_catalogue(collection, design), design)
    held = entries(versions_in(collection))
    for node in list(design.walk()):
        words = getattr(node, "text", "") or getattr(node, "name", "")
        key = (
            Key("activity", node.uid.removeprefix("activity-"))
            if node.kind == "activity"
            else SOURCES.get(words)
        )
        newest = design.by_uid.get(node.uid)
        if key and key in held and isinstance(newest, Sourced):
            design = with_node(design, newest.replace(source=source_of(key, held[key])))
    design = from_templates(design, collection)
    own = Activity(name="Diet counselling", group="conduct", minutes=20, burden=1, staff=["Dietitian"])
    if Key("activity-group", own.group) not in study_catalogue(collection, design):
        return design
    return design.with_sections(OwnItems(items=[OwnItem.holding("diet-counselling", own)]))


def _submitted(library: Library, title: str, reason: str, contents: Mapping[str, Content]) -> ChangeRequest:
    request = requests.open_request(library=library, title=title, reason=reason)
    for identifier, content in contents.items():
        save_draft(library=library, request=request, identifier=identifier, content=content)
    return requests.submit_request(library=library, request=request)


def _release(library: Library, request: ChangeRequest) -> None:
    requests.release_request(library=library, request=request, submission=request.submission)
