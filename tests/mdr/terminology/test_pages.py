from dataclasses import replace

import pytest
from django.urls import reverse

from mdr.terminology.impact.report import Impact
from tests.mdr.items import code_list, released
from tests.mdr.terminology.releases import (
    GRADE,
    REASON,
    SPRING,
    SUMMER,
    bound_to,
    drawn_from,
    listed,
    load,
    term,
)


@pytest.fixture
def url(client, library):
    client.force_login(library.actor)
    return lambda name, *more: reverse(f"library-{name}", args=[library.organisation.pk, *more])


def test_the_pages_say_what_belongs_there_before_any_release_is_loaded(client, url):
    assert "No release is loaded" in client.get(url("terminology")).text
    assert "Nothing to compare yet" in client.get(url("release-compare")).text
    assert "No term matches" in client.get(url("term-search"), {"search": "x", "release": "9"}).text


def test_a_files_text_stays_text(client, library, url):
    release = load(library, replace(SPRING, lists=[listed("C1", "<i>", "No", term("C2", "=1<b>"))]))
    old = load(library, SUMMER).pk
    for address in (
        url("cdisc-list", release.pk, "C1"),
        url("term-search") + "?search=c2&release=" + str(release.pk),
    ):
        assert "=1&lt;b&gt;" in client.get(address).text
    wanted = {"old": old, "new": release.pk, "search": "C2 <b>", "download": "csv"}
    assert client.get(url("release-compare"), wanted).getvalue().endswith(b"new\r\nadded,C1,C2,,,'=1<b>\r\n")


def test_the_newest_two_releases_are_compared_and_no_other_sponsors(client, library, url, sponsor):
    load(library, SPRING), load(library, SUMMER)
    theirs = load(sponsor("acme"), replace(SUMMER, package="Secret"))

    page = client.get(url("release-compare"))
    assert page.context["totals"] == [("added", 1, 2), ("removed", 1, 3), ("changed", 1, 2)]
    refused = client.get(url("release-compare"), {"new": theirs.pk})
    assert "Secret" not in page.text + refused.text
    assert not refused.context["page"].object_list


def test_a_refused_subset_keeps_its_ticks(client, library, url):
    address = url("cdisc-list", load(library, SPRING).pk, GRADE)
    refused = client.post(address, {"name": "Grades", "identifier": "a b", "codes": "C402"})
    assert "cannot be an identifier" in refused.text
    assert 'aria-label="Take SEVERE" checked' in refused.text
    assert not library.requests()

    client.post(address, {"name": "Grades", "identifier": "grades", "follows_whole_list": "on"})
    whole = drawn_from(GRADE, "MILD=C401", "SEVERE=C402", name="Grades", follows_whole_list=True)
    assert library.versions().get().content == whole


def test_declining_without_a_reason_keeps_the_ticks(client, library, url):
    released(library, reasons=drawn_from(REASON, "LOST=C102"))
    summer = load(library, SUMMER)
    (change,) = Impact(library, summer).changes
    page = client.post(url("release-impact", summer.pk), {"action": "decline", "changes": change.effect.id})
    assert "Say why you decline" in page.text
    assert page.context["ticked"] == {change.effect.id}


def test_a_code_lists_page_says_how_it_stands_to_cdiscs(client, library, url):
    def page(identifier):
        return " ".join(client.get(url("item", "code-list", identifier)).text.split())

    load(library, SPRING)
    released(library, own=code_list("A"), reasons=drawn_from(REASON, "LOST=C102", "BORED"))
    summer = load(library, SUMMER)

    assert "Own list" in page("own")
    assert url("cdisc-list", summer.pk, REASON) in page("reasons")
    assert "and adds BORED." in page("reasons")
    assert "does not have these as they stand here: LOST." in page("reasons")


def test_an_items_page_warns_of_a_value_that_cdisc_lacks(client, library, url):
    load(library, SPRING)
    released(library, grade=bound_to(GRADE, "MILD", "FATAL"))
    assert "“FATAL” is not in CDISC" in client.get(url("item", "value-domain", "grade")).text
