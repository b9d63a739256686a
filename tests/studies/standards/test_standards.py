from datetime import date, timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from core.accounts.actors import OPERATOR
from core.errors import Conflict, Invalid, NotAllowed
from core.models import AuditEntry, Notification
from core.verification import faults
from mdr.access import open_library
from mdr.building.activities import Activity, ActivityGroup
from mdr.building.criteria import Criterion as LibraryCriterion
from mdr.content.parts import Key
from mdr.governance import collections, requests
from mdr.governance.catalogues import current_catalogue, entries
from mdr.governance.uses import affected_by
from mdr.terminology.impact.report import Impact
from studies.design.planning import PHASE
from studies.design.population import Criterion, Inclusion
from studies.design.sources import OwnItems
from studies.design.values import cdisc
from studies.models import ProtocolVersion, State
from studies.roles import Role
from studies.services.editing import load_design, remove_node, set_fact
from studies.services.starting import move_study, start_study, titled
from studies.services.team import give_role
from studies.standards import moving, own
from studies.standards.catalogue import source_of
from tests.mdr.items import code_list, released
from tests.mdr.terminology import releases

ADULT, DIET = Key("criterion", "adult"), Key("activity", "diet")
GROUP = Key("activity-group", "care")


def criterion(text):
    return LibraryCriterion(name="Adult", category="inclusion", code="ADULT", text=text)


def diet(**fields):
    return Activity(name="Diet advice", **{"group": "care"} | fields)


def publish(library, day):
    return collections.publish_collection(library=library, name=day, effective_date=date.fromisoformat(day))


@pytest.fixture
def march(library):
    released(library, adult=criterion("Is 18 or older."), care=ActivityGroup(name="Care"))
    return publish(library, "2024-03-01")


@pytest.fixture
def june(library, march):
    released(library, adult=criterion("Is 21 or older."), unrelated=code_list("A"))
    return publish(library, "2025-06-01")


@pytest.fixture
def version(organisation, march):
    """Dated May 2025, with the library's criterion as it stands and once more reworded."""
    source = source_of(ADULT, entries(collections.versions_in(march))[ADULT])
    texts = {"kept": "Is 18 or older.", "reworded": "Is 18 to 65."}
    criteria = [Criterion(uid=uid, text=text, source=source) for uid, text in texts.items()]
    return start_study(
        actor=OPERATOR,
        number="MAY-1",
        organisation=organisation,
        design=titled("May").with_sections(Inclusion(criteria=criteria)),
        effective_date=date(2025, 5, 15),
    )


def define(version, content, identifier="diet", actor=OPERATOR, **seen):
    return own.define_item(actor=actor, version=version, identifier=identifier, content=content, **seen)


def test_a_study_takes_the_collection_of_its_effective_date(organisation, march, june):
    def start(number, day):
        design = titled("")
        return start_study(
            actor=OPERATOR, number=number, organisation=organisation, design=design, effective_date=day
        )

    days = {"A": date(2024, 1, 1), "B": date(2025, 5, 15), "C": None}
    assert [start(*each).collection for each in days.items()] == [None, march, june]
    with pytest.raises(Invalid, match="today, or earlier"):
        start("D", timezone.localdate() + timedelta(days=1))


def test_a_version_keeps_its_collection_which_then_cannot_be_deleted(library, version, march, june):
    assert ProtocolVersion.objects.get().collection == march
    with pytest.raises(Conflict, match="is in use"):
        collections.delete_collection(library=library, collection=march)


def test_a_move_does_what_its_preview_said_and_spares_edited_words(version, june):
    before = version.design()
    preview = moving.preview_move(version, june)
    assert version.design() == before
    assert ([d.key for d in preview.used], [d.name for d in preview.others]) == ([ADULT], ["Severity"])

    moving.move_to_collection(actor=OPERATOR, version=version, collection=june, reason="The law changed")
    criteria = version.design().section(Inclusion).criteria
    assert [(c.text, c.source.version) for c in criteria] == [("Is 21 or older.", 2), ("Is 18 to 65.", 2)]
    moved, *changes, _ = AuditEntry.objects.first().changes_seen_with([])
    assert (moved.old, moved.new, changes) == ("2024-03-01", "2025-06-01", preview.design_changes)
    assert ProtocolVersion.objects.get().collection == june
    assert list(faults()) == []


def test_only_a_draft_moves_and_only_forward_to_what_it_may_see(library, version, march, june, sponsor):
    future, theirs = publish(library, "2999-01-01"), publish(sponsor("acme"), "2025-07-01")
    for collection in (march, future, theirs):
        with pytest.raises(Invalid, match="only to a newer collection"):
            moving.move_to_collection(actor=OPERATOR, version=version, collection=collection)
    ProtocolVersion.objects.update(state=State.APPROVED)
    with pytest.raises(Conflict, match="cannot be changed"):
        moving.move_to_collection(actor=OPERATOR, version=version, collection=june)


def test_a_move_never_leaves_the_sponsors_collections_for_the_enterprises(library, march, sponsor):
    acme = sponsor("acme")
    version = start_study(
        actor=OPERATOR,
        number="A-1",
        organisation=acme.organisation,
        design=titled(""),
        effective_date=date(2024, 6, 1),
    )
    january = publish(acme, "2024-01-01")
    publish(library, "2025-06-01")
    assert (version.collection, moving.newer_collections(OPERATOR, version)) == (march, [january])
    moving.move_to_collection(actor=OPERATOR, version=version, collection=january)
    assert moving.newer_collections(OPERATOR, version) == []


def test_a_study_on_a_sponsors_standards_cannot_be_moved_to_another(march, sponsor):
    acme = sponsor("acme")
    publish(acme, "2025-01-01")
    study = start_study(actor=OPERATOR, number="A-1", organisation=acme.organisation, design=titled("")).study
    with pytest.raises(Conflict, match="which no other may see"):
        move_study(actor=OPERATOR, study=study, organisation=sponsor("zenith").organisation)


def test_the_library_names_only_the_studies_that_its_reader_sees(library, version, sponsor):
    def users(of, key=ADULT):
        return [use.label for use in affected_by(of, [key]).uses]

    assert (users(library), users(sponsor("acme"))) == ([""], [])
    give_role(actor=OPERATOR, study=version.study, user=library.actor, role=Role.RESEARCHER)
    assert users(library) == ["MAY-1 version 1.0"]
    for node in version.design().section(Inclusion).criteria:
        remove_node(actor=OPERATOR, version=version, seen=node)
    set_fact(actor=OPERATOR, version=version, fact=PHASE, value=cdisc("C15601", "Phase II Trial"))
    define(version, diet())
    assert users(library) == []
    for key in (Key("term", "C15601"), Key("property", "phase"), GROUP):
        assert users(library, key) == ["MAY-1 version 1.0"]


def test_an_own_item_must_fit_and_is_audited_in_words(version):
    with pytest.raises(Invalid, match="activity group “nowhere”, which the library lacks"):
        define(version, diet(group="nowhere"))
    first = define(version, diet(minutes=10), seen="")
    define(version, diet(minutes=20), seen=first.digest)
    change = AuditEntry.objects.first().changes_seen_with([])[0]
    assert (change.field, change.old, change.new) == (
        "The study's own activity “Diet advice”: Minutes",
        "10",
        "20",
    )
    for seen, message in [(first.digest, "Someone else has changed"), ("", "already exists")]:
        with pytest.raises(Conflict, match=message):
            define(version, diet(minutes=30), seen=seen)


def test_a_release_shows_what_it_does_to_a_sponsors_study(library, sponsor, administrator, client):
    acme = open_library(administrator, sponsor("acme").organisation)
    releases.load(library, releases.SPRING)
    released(library, reasons=releases.drawn_from(releases.REASON, "LOST=C102"))
    publish(library, "2025-04-01")
    version = start_study(actor=OPERATOR, number="A-1", organisation=acme.organisation, design=titled(""))
    with pytest.raises(Invalid, match="is not extensible"):
        define(version, releases.drawn_from(releases.GRADE, "FATAL"), "ours")
    define(version, releases.drawn_from(releases.REASON, "OTHER=C103"), "ours")

    impact = Impact(acme, summer := releases.load(library, releases.SUMMER))
    assert [(held.difference.old, held.uses[0].label) for held in impact.codes_in_studies] == [
        ("OTHER", "A-1 version 1.0")
    ]
    assert (impact.changes, [each.new for each in impact.inherited]) == ([], ["LOST TO FOLLOW-UP"])
    client.force_login(administrator)
    page = client.get(reverse("library-release-impact", args=[acme.organisation.pk, summer.pk])).text
    assert "becomes “LOST TO FOLLOW-UP”" in page and "A-1 version 1.0" in page
    (warning,) = moving.preview_move(version, publish(library, "2025-07-01")).warnings
    assert "“OTHER” is not in CDISC's list" in warning


def test_loading_a_file_leaves_the_own_items(version):
    define(version, diet())
    load_design(actor=OPERATOR, version=version, design=titled("From a file"), action="Loaded")
    assert version.design().section(OwnItems).contents() == {DIET: diet()}


def test_an_offer_is_released_by_a_curator_and_then_replaces_the_own_item(library, version, member):
    designer = member("designer")
    define(version, diet(), actor=designer)
    with pytest.raises(NotAllowed):
        own.offer_item(actor=member("nurse"), version=version, key=DIET, reason="Useful")
    sent_back = own.offer_item(actor=designer, version=version, key=DIET, reason="Useful")
    requests.send_back(library=library, request=sent_back, reason="How long does it take?")
    assert Notification.objects.filter(user=designer).first().link == own.offers_url(version.study)
    assert open_library(designer, library.organisation).versions().of(DIET).count() == 0

    define(version, diet(minutes=20), actor=designer)
    offer = own.offer_item(actor=designer, version=version, key=DIET, reason="Now with its time")
    assert [each.state for each in library.requests()[:2]] == ["in_review", "withdrawn"]
    requests.release_request(library=library, request=offer, submission=offer.submission)
    assert current_catalogue(library).find(DIET) == diet(minutes=20)
    moving.move_to_collection(actor=designer, version=version, collection=publish(library, "2025-07-01"))
    assert version.design().section(OwnItems).items == ()


def test_the_api_defines_offers_previews_and_moves(api, version, june, member):
    client, base = api(member("designer")), f"/api/v1/studies/{version.study.pk}"
    url = f"{base}/versions/1.0/standards"
    saved = client.put(f"{url}/own/activity/diet/", {"content": diet().stored()}, format="json").json()
    assert client.post(f"{url}/own/activity/diet/offer/", {"reason": "Useful"}).status_code == 201
    assert [offer["state"] for offer in client.get(f"{base}/offers/").json()] == ["in_review"]
    shown = client.get(f"{url}/").json()
    assert (shown["collection"]["name"], shown["own_items"]) == ("2024-03-01", [saved])
    assert [item["identifier"] for item in shown["used"]] == ["care", "adult"]

    move = f"{url}/collections/{shown['newer_collections'][0]['id']}/"
    assert client.get(move).json()["used"][0]["changes"][0]["new"] == "Is 21 or older."
    assert client.post(move).status_code == client.delete(f"{url}/own/activity/diet/").status_code == 204
    shown = client.get(f"{url}/").json()
    assert (shown["collection"]["id"], shown["own_items"]) == (june.pk, [])
