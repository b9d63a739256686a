import pytest

from core.accounts.actors import OPERATOR
from core.errors import Conflict, Invalid, NotAllowed, NotFound
from core.models import AuditEntry
from mdr.properties.kinds import PropertyGroup
from studies.authoring import authoring_of
from studies.design.planning import BLINDING, DESIGN_RATIONALE
from studies.design.population import AGE, Criterion, Exclusion, Inclusion
from studies.design.sources import OwnItem, OwnItems
from studies.models import ProtocolVersion, State
from studies.sections.links import version_url
from studies.sections.locks import lock_complete_sections, lock_section, unlock_section
from studies.sections.standing import standings
from studies.services.editing import (
    add_node,
    change_node,
    edit,
    load_design,
    move_node,
    remove_node,
    replace_design,
    set_fact,
)

BY_OPERATOR = {"actor": OPERATOR}


def lock(version, *sections):
    for section in sections:
        lock_section(actor=OPERATOR, version=version, section=section)


def state_of(version):
    return ProtocolVersion.objects.get(pk=version.pk).state


def first_criterion(version):
    return version.design().section(Inclusion).criteria[0]


def define(version, identifier, item):
    with edit(OPERATOR, version, "Defined an item") as draft:
        draft.design = draft.design.with_sections(OwnItems(items=[OwnItem.holding(identifier, item)]))


def other_criteria(version):
    return version.design().with_sections(Inclusion(criteria=[Criterion(text="Other")]))


ROUTES = {
    "change": lambda v: change_node(**BY_OPERATOR, version=v, seen=first_criterion(v), changes={"text": "X"}),
    "add": lambda v: add_node(
        **BY_OPERATOR, version=v, parent=Inclusion(), field="criteria", node=Criterion()
    ),
    "move": lambda v: move_node(**BY_OPERATOR, version=v, node=first_criterion(v), position=2),
    "remove": lambda v: remove_node(**BY_OPERATOR, version=v, seen=first_criterion(v)),
    "replace": lambda v: replace_design(**BY_OPERATOR, version=v, design=other_criteria(v), action="Put"),
    "load": lambda v: load_design(**BY_OPERATOR, version=v, design=other_criteria(v), action="Loaded"),
}


@pytest.mark.parametrize("route", ROUTES)
def test_a_locked_section_refuses_every_service_until_it_is_unlocked(version, route):
    lock(version, "inclusion")
    before = version.design().digest
    with pytest.raises(Conflict, match="“Inclusion criteria” is locked"):
        ROUTES[route](version)
    assert version.design().digest == before and version.designs.count() == 1

    unlock_section(actor=OPERATOR, version=version, section="inclusion")
    ROUTES[route](version)
    assert version.design().digest != before


def test_a_lock_holds_its_own_section_alone(version):
    lock(version, "inclusion", "planning")
    remove_node(actor=OPERATOR, version=version, seen=version.design().section(Exclusion).criteria[0])
    with pytest.raises(Conflict, match="“Planning” is locked"):
        set_fact(actor=OPERATOR, version=version, fact=BLINDING, value=None)


def test_a_fact_is_locked_with_the_section_in_which_the_library_asks_for_it(starter, version):
    catalogue = authoring_of(version).catalogue
    elsewhere = catalogue.get(PropertyGroup, "exclusion").replace(properties=(DESIGN_RATIONALE.key,))
    with edit(OPERATOR, version, "Rearranged") as draft:
        design = PropertyGroup(name="Design", level="group", properties=("model",))
        own = [OwnItem.holding("exclusion", elsewhere), OwnItem.holding("study-design", design)]
        draft.design = draft.design.with_sections(OwnItems(items=own))
    lock(version, "exclusion")
    with pytest.raises(Conflict, match="“Exclusion criteria” is locked"):
        set_fact(actor=OPERATOR, version=version, fact=DESIGN_RATIONALE, value="Other")
    # Nor can the question be carried out of the locked section, to be answered elsewhere.
    with pytest.raises(Conflict, match="is locked"), edit(OPERATOR, version, "Back") as draft:
        draft.design = draft.design.with_sections(OwnItems())


def test_locking_needs_the_permission_and_valid_content(starter, version, member):
    with pytest.raises(NotAllowed):
        lock_section(actor=member("approver"), version=version, section="population")
    with pytest.raises(NotFound):
        lock(version, "remainder")
    set_fact(actor=OPERATOR, version=version, fact=AGE, value=None)
    with pytest.raises(Invalid, match="“Age” needs an answer"):
        lock(version, "population")
    assert not version.locks.exists()


def test_nobody_locks_what_has_changed_since_they_read_it(version):
    seen = standings(authoring_of(version))["inclusion"].digest
    ROUTES["change"](version)
    with pytest.raises(Conflict, match="has changed since you opened it"):
        lock_section(actor=OPERATOR, version=version, section="inclusion", seen=seen)


def test_locks_are_audited_and_taken_once(version, member):
    designer = member("designer")
    lock_section(actor=designer, version=version, section="inclusion")
    with pytest.raises(Conflict, match="already locked"):
        lock(version, "inclusion")
    unlock_section(actor=designer, version=version, section="inclusion", reason="A slip")
    with pytest.raises(Conflict, match="is not locked"):
        unlock_section(actor=designer, version=version, section="inclusion")
    entries = AuditEntry.objects.filter(chain=version.study.chain, action__endswith="a section").order_by(
        "number"
    )
    assert [(e.action, e.user, e.changes[0]["new"], e.reason) for e in entries] == [
        ("Locked a section", designer, "Locked", ""),
        ("Unlocked a section", designer, "Open", "A slip"),
    ]


def test_the_schedule_takes_no_edits_until_the_arms_are_locked(starter, version):
    visit = next(node for node in version.design().walk() if node.kind == "visit")
    with pytest.raises(Conflict, match="“Schedule of activities” takes no edits until “Arms” is locked"):
        change_node(actor=OPERATOR, version=version, seen=visit, changes={"name": "First"})
    with pytest.raises(Conflict, match="cannot be locked until “Arms” and “Activities” are"):
        lock(version, "schedules")
    lock(version, "arms")
    change_node(actor=OPERATOR, version=version, seen=visit, changes={"name": "First"})


def test_a_rule_between_sections_is_only_configuration(starter, version):
    exclusion = authoring_of(version).catalogue.get(PropertyGroup, "exclusion")
    define(version, "exclusion", exclusion.replace(edit_after=("inclusion",)))
    criterion = version.design().section(Exclusion).criteria[0]
    with pytest.raises(Conflict, match="until “Inclusion criteria” is locked"):
        remove_node(actor=OPERATOR, version=version, seen=criterion)


def test_a_draft_is_ready_exactly_while_all_but_its_informational_sections_are_locked(starter, version):
    locked = [place.key for place in lock_complete_sections(actor=OPERATOR, version=version)]
    assert locked[-1] == "schedules" and "data-sharing" not in locked
    assert state_of(version) == State.READY_FOR_REVIEW
    lock(version, "data-sharing")
    unlock_section(actor=OPERATOR, version=version, section="data-sharing")
    assert state_of(version) == State.READY_FOR_REVIEW
    unlock_section(actor=OPERATOR, version=version, section="arms")
    assert state_of(version) == State.IN_PROGRESS


def test_completeness_counts_required_answers_and_the_content(starter, version):
    assert standings(authoring_of(version))["population"].percent == 100
    set_fact(actor=OPERATOR, version=version, fact=AGE, value=None)
    # Enrolment, sex and healthy subjects stand, and the age does not: 3 of 4.
    assert standings(authoring_of(version))["population"].percent == 75
    change_node(actor=OPERATOR, version=version, seen=first_criterion(version), changes={"text": ""})
    # 5 of the 6 criteria.
    assert standings(authoring_of(version))["inclusion"].percent == 83


def test_the_checks_page_links_each_finding_to_the_form_that_mends_it(starter, version, member, client):
    set_fact(actor=OPERATOR, version=version, fact=AGE, value=None)
    blank = change_node(actor=OPERATOR, version=version, seen=first_criterion(version), changes={"text": ""})
    forms = [
        version_url(version, "study-answers", "population") + "#property-age",
        version_url(version, "study-part-edit", uid=blank.uid),
    ]
    client.force_login(member("designer"))
    html = client.get(version_url(version, "study-checks")).text
    assert "2 things must be mended" in html
    assert all(f'href="{url}"' in html and client.get(url).status_code == 200 for url in forms)

    client.force_login(member("monitor"))
    html = client.get(version_url(version, "study-checks")).text
    assert "pages/participants-page/#section-population" in html and not any(url in html for url in forms)


def test_the_api_lists_locks_and_unlocks(version, member, api):
    client, url = api(member("designer")), f"/api/v1{version.get_absolute_url()}sections/"
    inclusion = next(each for each in client.get(url).json() if each["key"] == "inclusion")
    assert (inclusion["lock"], inclusion["percent"], inclusion["lists"]) == (None, 100, ["criteria"])
    assert client.put(f"{url}inclusion/lock/", {"hash": "0" * 64}).status_code == 409
    locked = client.put(f"{url}inclusion/lock/", {"hash": inclusion["hash"]}).json()
    assert locked["lock"]["locked_by"] == "designer"
    assert client.delete(f"{url}inclusion/lock/").json()["lock"] is None
