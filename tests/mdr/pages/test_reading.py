import pytest
from django.urls import resolve, reverse

from exchange.library.starter import install_starter_library
from mdr.content.kinds import kinds
from mdr.content.parts import Key
from mdr.elements.kinds import DataElement, DataElementConcept
from mdr.governance.drafts import propose_retirement
from mdr.governance.requests import release_request, submit_request
from mdr.governance.uses import Use
from mdr.terminology.kinds import CodeList
from tests.mdr.items import code_list, coded_domain, drafted, released
from tests.mdr.pages.conftest import Visitor, main_of, rows_of, text_of

SEVERITY = ("code-list", "severity")


def names(visitor, **query):
    return [
        row.text_content().strip() for row in main_of(visitor.get("items", **query)).xpath(".//tbody//th")
    ]


def test_the_library_opens_where_it_was_left(client, make_user, organisation, sponsor):
    acme = sponsor("acme").organisation
    client.force_login(make_user("both", organisations=[organisation, acme]))
    for chosen in (acme, organisation):
        client.get(f"/library/{chosen.pk}/")
        assert client.get("/library/").url == f"/library/{chosen.pk}/"


def test_a_user_with_no_organisation_is_told_whom_to_ask(client, make_user):
    client.force_login(make_user("new", organisations=[]))
    assert "An administrator can add you" in text_of(client.get("/library/"))


def test_an_item_is_listed_once_and_its_draft_only_for_curators(ada, reader):
    released(ada.library, severity=code_list("MILD"))
    drafted(ada.library, severity=code_list("MILD", "SEVERE"), colour=code_list("RED", name="Colour"))
    assert [(row[0], row[3]) for row in rows_of(ada.get("items"))[1:]] == [
        ("Colour", "1 Draft"),
        ("Severity", "1 Released next: Draft"),
    ]
    assert [(row[0], row[3]) for row in rows_of(reader.get("items"))[1:]] == [("Severity", "1 Released")]
    assert names(reader, state="draft") == []
    assert "Code lists 2" in ada.reads("home")
    assert "Code lists 1" in reader.reads("home")


def test_the_closest_name_is_found_first(ada):
    released(
        ada.library,
        a=code_list("PULSE", name="A test"),
        b=code_list("X", name="Apical pulse"),
        c=code_list("X", name="Pulse site"),
        d=code_list("X", name="pulse"),
        e=code_list("X", name="Colour"),
    )
    assert names(ada, search="Pulse") == ["pulse", "Pulse site", "Apical pulse", "A test"]
    assert names(ada, search="Pulse", sort="-name") == ["Pulse site", "pulse", "Apical pulse", "A test"]


def test_a_sponsor_finds_and_counts_nothing_of_another(ada, sponsor):
    acme, zenith = Visitor(sponsor("acme")), Visitor(sponsor("zenith"))
    released(ada.library, severity=code_list("MILD"))
    released(acme.library, secret=code_list("X", name="Secret"), grade=coded_domain("severity"))
    drafted(acme.library, plan=coded_domain("severity", name="Plan"))
    assert names(acme) == ["Grade", "Plan", "Secret", "Severity"]
    assert names(acme, owner="enterprise") == ["Severity"]
    for other in (zenith, ada):
        assert names(other) == ["Severity"]
        assert names(other, search="secret") == names(other, state="draft") == []
        assert "Code lists 1" in other.reads("home")
        assert "Grade" not in other.reads("item-uses", *SEVERITY)
        assert "Plan" not in other.reads("item-uses", *SEVERITY)
        assert other.get("item", "code-list", "secret").status_code == 404


def test_a_table_leaves_out_its_empty_columns(ada):
    terms = [{"value": "MILD", "synonyms": ["Slight", "Grade 1"]}, {"value": "SEVERE"}]
    released(ada.library, severity=CodeList(name="Severity", terms=terms))
    assert rows_of(ada.get("item", *SEVERITY), -1) == [
        ["Value", "Synonyms"],
        ["MILD", "Slight Grade 1"],
        ["SEVERE", ""],
    ]


def test_a_reference_is_a_link_that_bears_the_name(ada):
    released(ada.library, severity=code_list("MILD"), grade=coded_domain("severity"))
    links = main_of(ada.get("item", "value-domain", "grade")).xpath(".//dd//a")
    assert (ada.url("item", *SEVERITY), "Severity") in [(link.get("href"), link.text) for link in links]
    assert "Grade Value domain Directly" in ada.reads("item-uses", *SEVERITY)


def test_any_version_is_read_and_any_two_are_compared(ada):
    for name in ("Severity", "Severity scale", "Intensity scale"):
        released(ada.library, severity=code_list("MILD", name=name))
    third, _, first = ada.library.history(ada.library.versions()[0].key)
    assert "Version 2 replaced this one" in ada.reads("item", *SEVERITY, version=first.pk)
    assert rows_of(ada.get("item-compare", *SEVERITY), -1)[1] == ["Name", "Severity scale", "Intensity scale"]
    backwards = ada.get("item-compare", *SEVERITY, old=third.pk, new=first.pk)
    assert rows_of(backwards, -1)[1] == ["Name", "Intensity scale", "Severity"]


def test_a_draft_is_not_read_by_its_number(ada, reader):
    released(ada.library, severity=code_list("MILD"))
    draft = drafted(ada.library, severity=code_list("SEVERE")).versions.get()
    assert "SEVERE" in ada.reads("item", *SEVERITY, version=draft.pk)
    assert reader.get("item", *SEVERITY, version=draft.pk).status_code == 404
    assert reader.get("item-compare", *SEVERITY, new=draft.pk).status_code == 404


def test_only_an_item_with_no_successor_is_listed_as_retired(ada, ben):
    for name in ("Severity", "Intensity"):
        released(ada.library, severity=code_list("MILD", name=name), colour=code_list("RED", name=f"{name}!"))
    request = drafted(ada.library)
    propose_retirement(library=ada.library, request=request, key=Key(*SEVERITY))
    submit_request(library=ada.library, request=request)
    release_request(library=ben.library, request=request, submission=1)
    assert names(ada, state="retired") == ["Intensity"]
    assert names(ada) == ["Intensity!"]
    assert "This is retired" in ada.reads("item", *SEVERITY)


def test_uses_through_other_items_are_named_and_hidden_studies_only_counted(ada, monkeypatch):
    def studies(library, keys):
        return [Use(Key(*SEVERITY), "T2D-1", "/studies/1/"), Use(Key(*SEVERITY), detail="Secret")]

    monkeypatch.setattr("mdr.governance.uses._finders", [studies])
    released(
        ada.library,
        severity=code_list("MILD"),
        grade=coded_domain("severity"),
        meaning=DataElementConcept(name="Meaning", object_class="Event", characteristic="Severity"),
        asked=DataElement(name="Asked", concept="meaning", value_domain="grade"),
    )
    text = ada.reads("item-uses", *SEVERITY)
    assert "Asked Data element Through Grade" in text
    assert "T2D-1 1 use in studies that you may not see." in text
    assert "Secret" not in text


def test_the_filtered_list_is_exported(reader, library, finish):
    released(library, severity=code_list("MILD", name="=Severity"), grade=coded_domain("severity"))
    drafted(library, colour=code_list("RED"))
    response = reader.client.post(reader.url("items") + "?kind=code-list", {"file_type": "csv"})
    job = finish(resolve(response.url).kwargs["pk"])
    exported = reader.client.get(reverse("job-download", args=[job.pk])).getvalue().decode("utf-8-sig")
    assert exported.splitlines()[1:] == [f"code-list,severity,'=Severity,1,Released,{library.organisation},"]


@pytest.mark.parametrize(
    "query",
    [{"kind": "none"}, {"page": "x"}, {"page": "9" * 30}, {"sort": "fields"}, {"collection": "9" * 30}],
)
def test_a_mangled_address_still_gives_the_list(ada, query):
    assert ada.get("items", **query).status_code == 200


def test_every_starter_kind_has_pages_that_open(ada):
    install_starter_library()
    for kind in kinds():
        assert ada.get("item-new", kind).status_code == 200
        if version := ada.library.released().filter(item__kind=kind).first():
            for page in ("item", "item-compare"):
                assert version.name in ada.reads(page, *version.key)
