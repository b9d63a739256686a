from dataclasses import replace
from datetime import date

import pytest

from core.errors import Conflict, Invalid, NotAllowed
from core.models import AuditEntry
from mdr.access import open_library
from mdr.building.activities import Activity, ActivityGroup
from mdr.content.parts import Key
from mdr.governance import uses
from mdr.governance.catalogues import current_catalogue
from mdr.governance.requests import release_request, submit_request, withdraw_request
from mdr.governance.uses import Use
from mdr.properties.kinds import Property
from mdr.terminology.impact.report import Impact
from mdr.terminology.impact.services import adopt_changes, decline_changes, reopen_changes
from mdr.terminology.kinds import CodeList
from tests.mdr.items import coded_domain, drafted, released
from tests.mdr.terminology.releases import (
    GRADE,
    REASON,
    ROUTE,
    SPRING,
    SUMMER,
    bound_to,
    drawn_from,
    listed,
    load,
    term,
)

ALL_REASONS = ("DEATH=C101", "LOST=C102", "OTHER=C103")
RENAMED = "LOST TO FOLLOW-UP"


@pytest.fixture
def upgrade(library):
    """upgrade(name=content) puts the items in force under SPRING, and returns the next release."""

    def with_items(to=SUMMER, **contents):
        load(library, SPRING)
        released(library, **contents)
        return load(library, to)

    return with_items


@pytest.fixture
def adopt(library, reviewer):
    """Adopts the changes of these causes, or all, has them released, and returns the items in force."""

    def and_release(release, *causes):
        done = adopt_changes(library=library, release=release, changes=ids(library, release, *causes))
        request = submit_request(library=library, request=done.request)
        release_request(library=reviewer, request=request, submission=request.submission)
        catalogue = current_catalogue(library)
        return {key.identifier: catalogue.find(key) for key in catalogue}

    return and_release


def effects(library, release):
    found = [each.effect for each in Impact(library, release).changes]
    return [(each.key.identifier, each.cause, each.old, each.new) for each in found]


def ids(library, release, *causes):
    return [c.effect.id for c in Impact(library, release).changes if c.effect.cause in causes or not causes]


def states(library, release):
    return [each.state for each in Impact(library, release).changes]


def terms(holder):
    return [f"{each.value}={each.code}".removesuffix("=") for each in holder.terms]


def reasons_as(*new_terms):
    return replace(SUMMER, lists=[listed(REASON, "Reason", "Yes", *new_terms)])


def coded(name, default=(), **choices):
    return Property(name=name, type="coded", choices=choices, default=default)


def shown_when(other, *values):
    return Property(name="Note", type="text", shown_when={"clauses": [{"property": other, "values": values}]})


@pytest.mark.parametrize(
    ("content", "found", "result"),
    [
        (drawn_from(REASON, "LOST=C102"), [("renamed", "LOST", RENAMED)], [f"{RENAMED}=C102"]),
        (drawn_from(REASON, "DEATH=C101", "OTHER=C103"), [("removed", "OTHER", "")], ["DEATH=C101"]),
        (
            drawn_from(REASON, *ALL_REASONS, follows_whole_list=True),
            [("renamed", "LOST", RENAMED), ("removed", "OTHER", ""), ("added", "", "MOVED")],
            ["DEATH=C101", f"{RENAMED}=C102", "MOVED=C104"],
        ),
        (drawn_from(REASON, "MOVED"), [("now-standard", "MOVED", "MOVED")], ["MOVED=C104"]),
        (drawn_from(REASON, "RELOCATED"), [("now-standard", "RELOCATED", "MOVED")], ["MOVED=C104"]),
        (
            drawn_from(ROUTE, "ORAL=C301", "PO", "NASAL"),
            [("now-standard", "PO", "ORAL"), ("not-extensible", "NASAL", "")],
            ["ORAL=C301"],
        ),
        (drawn_from(GRADE, "MILD=C401"), [("list-removed", "", "")], ["MILD=C401"]),
        (
            bound_to(REASON, "LOST", "OTHER", "NEVER THEIRS"),
            [("renamed", "LOST", RENAMED), ("removed", "OTHER", "")],
            [RENAMED, "NEVER THEIRS"],
        ),
        (bound_to(ROUTE, "ORAL", "NASAL"), [("not-extensible", "NASAL", "")], ["ORAL"]),
        (bound_to(GRADE), [("list-removed", "", "")], ["MILD=C401", "SEVERE=C402"]),
    ],
)
def test_each_change_is_found_and_can_be_adopted_and_released(
    library, upgrade, adopt, content, found, result
):
    summer = upgrade(item=content)
    assert effects(library, summer) == [("item", *each) for each in found]
    item = adopt(summer)["item"]
    assert terms(item if isinstance(item, CodeList) else item.choices) == result
    assert effects(library, summer) == []


def test_a_subset_is_not_offered_what_cdisc_adds(library, upgrade):
    assert effects(library, upgrade(item=drawn_from(REASON, "DEATH=C101"))) == []


def test_a_value_that_cdisc_gives_another_code_keeps_its_place(library, upgrade, adopt):
    summer = upgrade(reasons_as(term("C109", "DEATH")), item=drawn_from(REASON, "DEATH=C101"))
    assert effects(library, summer) == [("item", "recoded", "DEATH", "DEATH")]
    assert terms(adopt(summer)["item"]) == ["DEATH=C109"]


def test_another_package_removes_no_list_and_an_older_one_speaks_for_none(library, upgrade):
    upgrade(item=drawn_from(REASON, "DEATH=C101"), route=drawn_from(ROUTE, "ORAL=C301"))
    older = replace(reasons_as(term("C101", "DIED")), package="SEND", date=date(2020, 1, 1))
    newer = replace(SUMMER, package="ADaM", date=date(2026, 1, 1), lists=SUMMER.lists[-1:])
    assert effects(library, load(library, older)) == effects(library, load(library, newer)) == []


def test_a_value_is_followed_across_a_release_that_was_skipped(library, upgrade):
    summer = upgrade(item=bound_to(REASON, "LOST"))
    autumn = load(library, replace(SUMMER, date=date(2025, 9, 26)))
    assert effects(library, autumn) == [("item", "renamed", "LOST", RENAMED)]
    with pytest.raises(Conflict, match="SDTM 2025-09-26 has superseded"):
        adopt_changes(library=library, release=summer, changes=ids(library, autumn))


def test_a_value_is_carried_to_every_item_that_names_it_and_to_no_other(upgrade, adopt):
    under = [{"value": "A", "parents": ["LOST"]}, {"value": "B", "parents": ["DEATH", "OTHER"]}]
    summer = upgrade(
        reasons=drawn_from(REASON, *ALL_REASONS),
        narrow=coded_domain("reasons", "LOST", "OTHER"),
        why=coded("Why", ["LOST"], code_list="reasons"),
        note=shown_when("why", "LOST", "OTHER"),
        details=CodeList(name="Details", terms=under),
        detail=coded("Detail", code_list="details").replace(depends_on="why"),
        # Its LOST is a term of its own.
        luggage=coded("Luggage", ["LOST"], terms=[{"value": "LOST"}]).replace(
            shown_when={"clauses": [{"property": "why", "values": ["LOST"]}]}
        ),
    )
    now = adopt(summer)

    assert terms(now["narrow"].choices) == [RENAMED]
    assert now["why"].default == now["note"].shown_when.clauses[0].values == (RENAMED,)
    assert [each.parents for each in now["details"].terms] == [(RENAMED,), ("DEATH",)]
    assert now["luggage"].shown_when.clauses[0].values == (RENAMED,)
    assert (now["luggage"].default, terms(now["luggage"].choices)) == (("LOST",), ["LOST"])


def test_values_are_carried_into_a_row_that_is_called_after_them(upgrade, adopt):
    phases = {"trial-phase": drawn_from(REASON, "DEATH=C101", "LOST=C102")}
    rule = {"phases": ["DEATH", "LOST"], "need": "mandatory"}
    summer = upgrade(
        reasons_as(term("C101", "DIED"), term("C102", "GONE")),
        visit=Activity(name="Visit", group="care", rules=[rule]),
        care=ActivityGroup(name="Care"),
        **phases,
    )
    assert adopt(summer)["visit"].rules[0].phases == ("DIED", "GONE")


def test_two_terms_that_swap_values_keep_their_meanings(upgrade, adopt):
    summer = upgrade(
        reasons_as(term("C101", "LOST"), term("C102", "DEATH")),
        reasons=drawn_from(REASON, "DEATH=C101", "LOST=C102"),
        narrow=coded_domain("reasons", "DEATH"),
    )
    now = adopt(summer)
    assert (terms(now["reasons"]), terms(now["narrow"].choices)) == (["LOST=C101", "DEATH=C102"], ["LOST"])


def test_no_item_is_left_with_no_terms_which_would_allow_all(library, upgrade):
    summer = upgrade(
        only=bound_to(REASON, "OTHER"),
        reasons=drawn_from(REASON, "DEATH=C101", "OTHER=C103"),
        narrow=coded_domain("reasons", "OTHER"),
    )
    of_list, of_domain = ids(library, summer)

    with pytest.raises(Invalid, match=r"value domain “Domain” cannot take .* No term would be left"):
        adopt_changes(library=library, release=summer, changes=[of_list, of_domain])
    assert not library.requests().filter(state="draft")
    done = adopt_changes(library=library, release=summer, changes=[of_list])
    assert done.carried == []
    assert [fault.text for fault in done.faults] == ["Choices: “OTHER” is not in the code list “Ours”."]


def test_a_list_that_is_taken_whole_needs_a_decision_only_where_a_value_is_named(library, upgrade, adopt):
    summer = upgrade(why=coded("Why", cdisc_list=REASON), note=shown_when("why", "LOST"))
    (followed,) = Impact(library, summer).followed

    assert (followed.added, followed.removed, followed.renamed) == (1, 1, 1)
    assert followed.items == [Key("property", "why")]
    assert effects(library, summer) == [("note", "renamed", "LOST", RENAMED)]
    assert adopt(summer)["note"].shown_when.clauses[0].values == (RENAMED,)


def test_adopting_is_a_draft_that_grows_and_goes_with_its_request(library, upgrade):
    summer = upgrade(item=drawn_from(REASON, *ALL_REASONS))
    renamed, removed = ids(library, summer)
    request = adopt_changes(library=library, release=summer, changes=[renamed]).request
    assert states(library, summer) == ["adopted", "open"]

    with pytest.raises(Conflict, match="already in the open change request “Adopt SDTM 2025-06-27”"):
        adopt_changes(library=library, release=summer, changes=[removed])
    with pytest.raises(Conflict, match="is adopted already"):
        adopt_changes(library=library, release=summer, changes=[renamed], request=request)
    adopt_changes(library=library, release=summer, changes=[removed], request=request)
    assert terms(request.versions.get().content) == ["DEATH=C101", f"{RENAMED}=C102"]
    assert terms(current_catalogue(library).get(CodeList, "item")) == list(ALL_REASONS)
    withdraw_request(library=library, request=request)
    assert states(library, summer) == ["open", "open"]


def test_declining_is_recorded_holds_for_later_releases_and_can_be_taken_back(library, upgrade):
    summer = upgrade(item=drawn_from(REASON, *ALL_REASONS))
    removed = ids(library, summer, "removed")
    with pytest.raises(Invalid, match="Say why"):
        decline_changes(library=library, release=summer, changes=removed, reason=" ")
    decline_changes(library=library, release=summer, changes=removed, reason="Sites use it")
    submit_request(library=library, request=drafted(library, item=drawn_from(REASON, *ALL_REASONS, "BORED")))

    autumn = load(library, replace(SUMMER, date=date(2025, 9, 26)))
    declined = Impact(library, autumn).changes[1].declined
    assert (declined.declined_by, declined.reason) == (library.actor, "Sites use it")
    entry = AuditEntry.objects.get(action="Declined terminology changes")
    assert (entry.reason, entry.changes[0]["field"]) == ("Sites use it", "Declined for the code list “Ours”")

    reopen_changes(library=library, release=autumn, changes=removed)
    assert states(library, autumn) == ["open", "open"]
    assert AuditEntry.objects.filter(action="Reopened terminology changes").exists()


def test_a_sponsor_is_offered_only_its_own_items(library, sponsor, upgrade, adopt):
    acme = sponsor("acme")
    summer = upgrade(reasons=drawn_from(REASON, "DEATH=C101", "LOST=C102"))
    released(acme, narrow=coded_domain("reasons", "LOST"))
    assert effects(acme, summer) == []
    with pytest.raises(Conflict, match="no longer applies"):
        adopt_changes(library=acme, release=summer, changes=ids(library, summer))

    assert "narrow" not in adopt(summer)
    assert effects(acme, summer) == [("narrow", "renamed", "LOST", RENAMED)]
    done = adopt_changes(library=acme, release=summer, changes=ids(acme, summer))
    assert (terms(done.request.versions.get().content.choices), done.faults) == ([RENAMED], [])


def test_the_impact_names_the_items_and_studies_that_it_reaches(library, upgrade, monkeypatch):
    held = {"T-1": [Key("term", "C102"), Key("term", "C103")], "T-2": [Key("value-domain", "whole")]}

    def studies(_, keys):
        found = {study: [key for key in used if key in keys] for study, used in held.items()}
        return [Use(used[0], study) for study, used in found.items() if used]

    monkeypatch.setattr(uses, "_finders", [studies])
    impact = Impact(library, upgrade(reasons=drawn_from(REASON, "LOST=C102"), whole=coded_domain("reasons")))

    assert [item.key.identifier for item in impact.affected.items] == ["whole"]
    assert [use.label for use in impact.affected.uses] == ["T-2"]
    codes = [(each.difference.code, each.uses[0].label) for each in impact.codes_in_studies]
    assert codes == [("C102", "T-1"), ("C103", "T-1")]


def test_only_a_curator_sees_the_impact(library, make_user):
    with pytest.raises(NotAllowed):
        Impact(open_library(make_user("rae"), library.organisation), load(library, SPRING))
