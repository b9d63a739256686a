import pytest

from core.accounts.actors import OPERATOR
from core.errors import Conflict, Invalid
from exchange.loading import store_found
from mdr.properties.kinds import Property
from studies.answers.services import change_answers
from studies.authoring import authoring_of
from studies.design.identification import Identification
from studies.design.planning import PHASE, THERAPEUTIC_AREAS, Indication, Planning
from studies.design.values import Code, cdisc
from studies.models import ProtocolVersion, State
from studies.sections.links import node_url
from studies.services.editing import add_node, change_node, remove_node, replace_design, set_fact
from studies.services.starting import titled
from studies.starting.sponsor import numbered
from studies.store.editing import with_node
from studies.versions.amending import amend_version
from tests.exchange import trips
from tests.exchange.usdm.sample import sample

PHASE_3 = cdisc("C15602", "Phase III Trial")


def answer(version, section, **values):
    change_answers(actor=OPERATOR, version=version, section=section, values=values)


def load(version, design):
    found = trips.read(trips.usdm(design))
    store_found(actor=OPERATOR, found=found, number=version.study.number, replace=True)
    return found


def test_a_chosen_attribute_changes_by_no_route(version):
    design = version.design()
    with pytest.raises(Invalid, match="read-only"):
        answer(version, "identification", compound="Another")
    with pytest.raises(Conflict, match="Phase was fixed as “Phase 2” when the study was started"):
        set_fact(actor=OPERATOR, version=version, fact=PHASE, value=PHASE_3)
    with pytest.raises(Conflict, match="cannot become blank"):
        replace_design(
            actor=OPERATOR, version=version, design=design.with_fact(PHASE, None), action="Restored"
        )
    with pytest.raises(Conflict, match="cannot become “Phase 3”"):
        load(version, design.with_fact(PHASE, PHASE_3))
    with pytest.raises(Conflict, match="“Asthma” was fixed"):
        remove_node(actor=OPERATOR, version=version, seen=design.section(Planning).indications[0])
    with pytest.raises(Conflict, match="protocol number is fixed"):
        identifier = design.section(Identification).identifiers[0]
        change_node(actor=OPERATOR, version=version, seen=identifier, changes={"text": "OTHER"})
    assert version.design().digest == design.digest


def test_titles_and_keywords_stay_editable(version):
    answer(version, "identification", keywords=["wheeze"])
    title = version.design().section(Identification).titles[0]
    change_node(actor=OPERATOR, version=version, seen=title, changes={"text": "Renamed"})
    assert (version.study.versions.get().title, authoring_of(version).values["keywords"]) == (
        "Renamed",
        ["wheeze"],
    )


def test_a_studys_own_export_loads_back(version):
    before = version.study.labels
    assert load(version, version.design()).doubts_about_replacing(authoring_of(version)) == []
    assert version.study.labels == before


def test_a_file_that_is_silent_or_speaks_its_own_words_leaves_the_attributes(version):
    before = version.study.labels
    theirs = numbered(titled("From a file"), "THEIRS-1", version.study.organisation)
    found = load(version, theirs.with_fact(THERAPEUTIC_AREAS, (Code(code="LUNG", decode="Lungs"),)))
    assert found.doubts_about_replacing(authoring_of(version)) == [
        "The fixed number AIR-1 takes the place of the file's “THEIRS-1”.",
        "Therapeutic area is fixed, so the file's “Lungs” is left out.",
    ]
    assert (version.study.labels, version.study.versions.get().title) == (before, "From a file")
    assert version.design().section(Identification).sponsor_identifier() == "AIR-1"
    assert trips.summary(version.design(), "INDIC") == ["Asthma"]


def test_what_nobody_chose_follows_the_design_until_the_first_approval(starter, organisation):
    version = store_found(actor=OPERATOR, found=trips.read(sample()), organisation=organisation)
    answer(version, "planning", phase="PHASE IV TRIAL", therapeutic_areas=["respiratory", "oncology"])
    labels = version.study.labels
    assert (labels["phase"], labels["therapeutic_area"]) == ("Phase 4", "Respiratory medicine, Oncology")

    ProtocolVersion.objects.update(state=State.APPROVED)
    draft = amend_version(actor=OPERATOR, version=version, kind="amendment", reason="More")
    with pytest.raises(Conflict, match="by the study's first approval"):
        set_fact(actor=OPERATOR, version=draft, fact=PHASE, value=PHASE_3)
    assert authoring_of(draft).catalogue.get(Property, "compound").read_only


def test_the_fixed_indication_keeps_its_name_and_its_codes(version):
    design = version.design()
    (node,) = design.section(Planning).indications
    for changes in ({"name": "Acne"}, {"codes": (Code(code="11381005"), *node.codes[1:])}):
        with pytest.raises(Conflict, match="keeps its name and its codes"):
            change_node(actor=OPERATOR, version=version, seen=node, changes=changes)
    change_node(actor=OPERATOR, version=version, seen=node, changes={"description": "Mild."})

    twin = Indication(name="Acne", codes=node.codes)
    add_node(actor=OPERATOR, version=version, parent=Planning(), field="indications", node=twin, position=0)
    with pytest.raises(Conflict, match="“Asthma” was fixed"):
        remove_node(actor=OPERATOR, version=version, seen=version.design().by_uid[node.uid])
    remove_node(actor=OPERATOR, version=version, seen=twin)

    load(version, with_node(design, node.replace(name="Acne")))
    assert trips.summary(version.design(), "INDIC") == ["Asthma"]


def test_a_fixed_part_has_no_button_that_removes_it(version, client, member):
    client.force_login(member("designer"))
    authoring = authoring_of(version)
    (identifier,), (title,) = (
        getattr(authoring.design.section(Identification), n) for n in ("identifiers", "titles")
    )
    (indication,) = authoring.design.section(Planning).indications
    nodes = (identifier, indication, title)
    assert [f'value="{n.digest}"' in client.get(node_url(authoring, n.uid)).text for n in nodes] == [
        False,
        False,
        True,
    ]


def test_an_imported_sponsors_identifier_is_fixed_by_the_first_approval(organisation):
    version = store_found(
        actor=OPERATOR, found=trips.read(sample()), number="OURS", organisation=organisation
    )
    section = version.design().section(Identification)
    identifier = section.issued_by(section.sponsors())[0]
    identifier = change_node(actor=OPERATOR, version=version, seen=identifier, changes={"text": "THEIRS"})
    ProtocolVersion.objects.update(state=State.APPROVED)
    draft = amend_version(actor=OPERATOR, version=version, kind="amendment", reason="More")
    for changes in ({"text": "OTHER"}, {"text": "OURS"}, {"issuer": ""}):
        with pytest.raises(Conflict, match="THEIRS must stay the sponsor's identifier"):
            change_node(actor=OPERATOR, version=draft, seen=identifier, changes=changes)
    load(draft, numbered(draft.design(), "OTHER", organisation))
    assert trips.datasets(draft.design())["TI"][0]["STUDYID"] == "THEIRS"
