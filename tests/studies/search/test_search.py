import math
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from threading import Barrier

import pytest
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from core.accounts.actors import OPERATOR
from studies.answers.facts import with_values
from studies.authoring import authoring_of
from studies.design.population import AGE, Criterion, Inclusion
from studies.design.values import Quantity
from studies.models import IndexedVersion, Passage, ProtocolVersion, State, StoredNode, Study
from studies.roles import Role
from studies.search.groups import find_group, search_group
from studies.search.index import UNFINISHED, refresh, searched_versions
from studies.search.query import read_query
from studies.sections.links import node_url
from studies.services.editing import add_node, change_node, edit, remove_node, replace_design, set_fact
from studies.services.starting import start_study, titled
from studies.services.team import give_role
from studies.store import storage
from studies.versions.amending import amend_version, change_purpose, discard_version
from tests.exchange.trips import read
from tests.exchange.usdm.objects import find
from tests.exchange.usdm.sample import sample
from tests.mdr.items import code_list, drafted, released


@pytest.fixture(autouse=True)
def no_deadline(monkeypatch):
    """No result here may depend on the machine's speed."""
    monkeypatch.setattr("studies.search.designs.PATIENCE_SECONDS", math.inf)


@pytest.fixture
def nurse(member):
    return member("nurse")


def search(user, text, group="sections"):
    return search_group(user, read_query(text), find_group(group), 100)


def plain(pieces):
    return "".join(piece.text for piece in pieces)


def excerpts(user, text):
    return [plain(hit.excerpt) for hit in search(user, text).hits]


def titles(user, text, group):
    return [plain(hit.title) for hit in search(user, text, group).hits]


def add_criterion(version, text):
    node = Criterion(text=text)
    add_node(actor=OPERATOR, version=version, parent=Inclusion(), field="criteria", node=node)
    return node


def approved(version):
    ProtocolVersion.objects.filter(pk=version.pk).update(state=State.APPROVED)
    return ProtocolVersion.objects.get(pk=version.pk)


def amend(version):
    return amend_version(actor=OPERATOR, version=approved(version), kind="amendment", reason="To learn more")


def test_a_passage_is_linked_to_its_node(nurse, version):
    node = add_criterion(version, "Has Sjögren’s syndrome")
    (hit,) = search(nurse, "SYNDROME sjogren's").hits
    assert hit.url == node_url(authoring_of(version), node.uid)
    assert hit.place == ["T2D-1", "Version 1.0, In Progress", "Inclusion criteria"]
    assert [piece.text for piece in hit.excerpt if piece.is_match] == ["Sjögren’s", "syndrome"]


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("zq%", ["zq% a"]),
        ("zq_", ["zq_ b"]),
        ("zq\\", ["zq\\ c"]),
        ("zq'", ["zq' d"]),
        ('zq"', ['zq" e']),
        ("ΖΉΤΑ", ["ζητα"]),
    ],
)
def test_signs_are_just_text_and_any_alphabet_is_folded(nurse, version, typed, found):
    for text in ("zq% a", "zq_ b", "zq\\ c", "zq' d", 'zq" e', "ζητα"):
        add_criterion(version, text)
    assert excerpts(nurse, typed) == found


def test_no_change_of_a_design_leaves_the_index_behind(nurse, version):
    assert excerpts(nurse, "quokka") == []
    node = add_criterion(version, "Keeps a quokka")
    kept = version.design()
    assert excerpts(nurse, "quokka") == ["Keeps a quokka"]
    node = change_node(actor=OPERATOR, version=version, seen=node, changes={"text": "Feeds a quokka"})
    assert excerpts(nurse, "quokka") == ["Feeds a quokka"]
    remove_node(actor=OPERATOR, version=version, seen=node)
    assert excerpts(nurse, "quokka") == []
    replace_design(actor=OPERATOR, version=version, design=kept, action="Restored")
    assert excerpts(nurse, "quokka") == ["Keeps a quokka"]
    IndexedVersion.objects.all().delete()
    assert excerpts(nurse, "quokka") == ["Keeps a quokka"]


def test_a_search_that_has_no_time_to_index_says_so_and_finds_nothing_old(monkeypatch, nurse, version):
    node = add_criterion(version, "Keeps a quokka")
    assert excerpts(nurse, "quokka") == ["Keeps a quokka"]
    change_node(actor=OPERATOR, version=version, seen=node, changes={"text": "Feeds a quokka"})
    monkeypatch.setattr("studies.search.designs.PATIENCE_SECONDS", -1)
    found = search(nurse, "quokka")
    assert (found.count, found.warnings) == (0, [UNFINISHED])
    call_command("init", verbosity=0)
    assert excerpts(nurse, "quokka") == ["Feeds a quokka"]


def test_the_newest_version_and_the_one_in_force_are_searched(nurse, version):
    def numbers():
        return [hit.url.split("/")[4] for hit in search(nurse, "quokka").hits]

    add_criterion(version, "Keeps a quokka")
    second = amend(version)
    assert numbers() == ["2.0", "1.0"]
    third = amend(second)
    assert numbers() == ["3.0", "2.0"]
    third = change_purpose(actor=OPERATOR, version=third, kind="minor", reason="A slip")
    assert numbers() == ["2.1", "2.0"]
    assert [hit.ids["version"] for hit in search(nurse, "t2d-1", "studies").hits] == ["2.1"]
    discard_version(actor=OPERATOR, version=third, reason="Not needed")
    assert numbers() == ["2.0"]


def test_imported_text_is_its_plain_words_and_follows_the_value_that_it_quotes(nurse, version):
    document = sample()
    find(document, "tags")["parameterMaps"][0]["reference"] = '<usdm:ref id="ages" attribute="minValue"/>'
    find(document, "age-text")["text"] = '<p>Is <b>at</b> least <usdm:tag name="min_age"/> old</p>'
    replace_design(actor=OPERATOR, version=version, design=read(document).design, action="Loaded")
    assert "Is at least 18 Year old" in excerpts(nurse, "least old")[0]
    for hidden in ("usdm:", "<b>", "min_age", "age-text", "instanceType", "P2D"):
        assert excerpts(nurse, hidden) == []

    ages = version.design().fact(AGE)
    older = ages.replace(low=Quantity(value=Decimal(21), unit=ages.low.unit))
    set_fact(actor=OPERATOR, version=version, fact=AGE, value=older)
    assert "Is at least 21 Year old" in excerpts(nurse, "least old")[0]


def test_an_answer_is_found_in_the_section_that_asks_it_and_a_keyword_finds_the_study(
    starter, nurse, version
):
    with edit(OPERATOR, version, "Answered") as draft:
        draft.design = with_values(draft.before.catalogue, draft.design, {"keywords": ["Quokka"]})
    (hit,) = search(nurse, "keywords quokka").hits
    assert (plain(hit.title), plain(hit.excerpt)) == ("Keywords", "Quokka")
    assert hit.ids["section"] == draft.before.layout.place_of_property("keywords").key
    assert [plain(hit.excerpt) for hit in search(nurse, "quokka", "studies").hits] == ["Quokka"]


def test_each_hit_leads_to_an_anchor_that_its_page_has(starter, client, nurse, version):
    client.force_login(nurse)
    refresh(searched_versions(nurse))
    # The schematic and the grid draw these, with no row for each.
    drawn = ["Epoch", "Step", "Arrow", "Footnote"]
    links = [passage.url.split("#") for passage in Passage.objects.exclude(title__in=drawn)]
    pages = {path: client.get(path).text for path in dict(links)}
    assert len(links) > 50
    assert [(path, anchor) for path, anchor in links if f'id="{anchor}"' not in pages[path]] == []


def test_a_study_is_found_by_its_attributes(nurse, version):
    assert search(nurse, "t2d interventional", "studies").count == 1
    assert search(nurse, "t2d observational", "studies").count == 0


def test_two_searches_that_index_at_once_store_each_passage_once(transactional_db, nurse, version):
    add_criterion(version, "Keeps a quokka")
    together = Barrier(3)

    def index(_):
        try:
            together.wait(30)
            return refresh(searched_versions(nurse))
        finally:
            connection.close()

    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(index, range(3))) == [[], [], []]
    assert excerpts(nurse, "quokka") == ["Keeps a quokka"]


def test_the_study_with_just_that_number_comes_first(administrator, organisation):
    for number, title in [("AB-1", "Étude"), ("AB-10", "A sequel to AB-1")]:
        start_study(actor=OPERATOR, number=number, organisation=organisation, design=titled(title))
    assert titles(administrator, "ab-1", "studies") == ["AB-1: Étude", "AB-10: A sequel to AB-1"]
    assert titles(administrator, "etude", "studies") == ["AB-1: Étude"]


def test_what_another_has_indexed_is_not_found_or_counted_without_a_role(make_user, nurse, version):
    def counts(user):
        return [search(user, "t2d-1", "studies").count, search(user, "quokka").count]

    add_criterion(version, "Keeps a quokka")
    assert counts(nurse) == [1, 1]
    assert counts(make_user("stranger")) == [0, 0]
    Study.objects.update(is_disabled=True)
    assert counts(nurse) == [0, 0]
    Study.objects.update(is_disabled=False)
    nurse.organisations.clear()
    assert counts(nurse) == [0, 0]


def test_the_library_shows_the_users_organisations_and_drafts_only_to_curators(make_user, library, sponsor):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    released(library, shared=code_list("A", name="Shared échelle"))
    released(acme, ours=code_list("A", name="Echelle"))
    released(zenith, theirs=code_list("A", name="Zenith's echelle"))
    drafted(acme, coming=code_list("A", name="Next echelle"))
    reader = make_user("reader", organisations=[acme.organisation])
    assert titles(reader, "ÉCHELLE", "library") == ["Echelle", "Shared échelle"]
    assert titles(acme.actor, "echelle", "library") == ["Echelle", "Next echelle", "Shared échelle"]
    assert titles(library.actor, "echelle", "library") == ["Shared échelle"]
    assert {hit.ids["organisation"] for hit in search(reader, "echelle", "library").hits} == {
        acme.organisation.pk
    }
    reader.organisations.add(zenith.organisation)
    assert titles(reader, "echelle", "library") == ["Echelle", "Shared échelle", "Zenith's echelle"]


def test_queries_do_not_grow_with_the_studies_and_no_design_is_opened(client, nurse, version, organisation):
    def queries():
        client.get("/search/", {"q": "diabetes"})
        storage.cache.clear()
        with CaptureQueriesContext(connection) as made:
            client.get("/search/", {"q": "diabetes"})
        assert not any("storednode" in query["sql"] for query in made)
        return len(made)

    client.force_login(nurse)
    with_one = queries()
    for number in range(8):
        other = start_study(
            actor=OPERATOR, number=f"S-{number}", organisation=organisation, design=version.design()
        )
        give_role(actor=OPERATOR, study=other.study, user=nurse, role=Role.NURSE)
    assert queries() == with_one
    assert search(nurse, "diabetes", "studies").count == 9


def test_a_damaged_design_is_named_and_the_others_are_searched(administrator, version, organisation):
    start_study(actor=OPERATOR, number="SOUND", organisation=organisation, design=titled("Diabetes"))
    StoredNode.objects.filter(pk=version.design().digest).update(content="{}")
    storage.cache.clear()
    found = search(administrator, "diabetes", "studies")
    assert [plain(hit.title) for hit in found.hits] == ["SOUND: Diabetes"]
    assert found.warnings[0].startswith("T2D-1 version 1.0 was not searched.")


def test_the_page_marks_matches_and_keeps_text_as_text(client, nurse, version):
    add_criterion(version, "Quokka <script>x</script> & co")
    client.force_login(nurse)
    page = client.get("/search/", {"q": "quokka <script>", "group": "sections", "page": "9" * 30}).text
    assert "<mark>Quokka</mark> <mark>&lt;script&gt;</mark>x&lt;/script&gt; &amp; co" in page
    assert "Nothing was found" in client.get("/search/", {"q": "wombat"}).text


@pytest.mark.parametrize("query", [{"q": "x" * 201}, {"q": "a", "group": "patients"}, {"q": "a\0"}])
def test_a_refused_search_writes_nothing(client, api, nurse, query):
    client.force_login(nurse)
    assert client.get("/search/", query).status_code == 400
    assert api(nurse).get("/api/v1/search/", query).status_code == 400
    assert not Passage.objects.exists()


def test_the_api_pages_through_each_group(api, nurse, version):
    for text in ("First quokka", "Second quokka"):
        add_criterion(version, text)

    def groups(**query):
        return api(nurse).get("/api/v1/search/", {"q": "quokka", "page_size": 1, **query}).json()["groups"]

    assert [(g["key"], g["count"]) for g in groups()] == [("studies", 0), ("sections", 2), ("library", 0)]
    (hit,) = groups(group="sections", page=2)[0]["results"]
    assert hit["excerpt"] == [{"text": "Second ", "is_match": False}, {"text": "quokka", "is_match": True}]
    assert hit["ids"] == {"study": version.study.pk, "version": "1.0", "section": "inclusion"}
    assert groups(group="sections", page=10**30)[0]["results"] == []
