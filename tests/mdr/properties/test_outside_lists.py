from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from core.accounts.actors import OPERATOR
from core.errors import BadFile, Conflict, Invalid, NotAllowed
from core.models import AuditEntry
from mdr.content.pickers import Question, options
from mdr.governance.catalogues import current_catalogue
from mdr.properties.choices import Sources
from mdr.properties.outside import fetching
from mdr.properties.outside.listings import outside_listings, refresh
from mdr.properties.outside.models import OutsideList
from mdr.properties.outside.services import delete_outside_list, update_outside_list
from tests.mdr.items import released
from tests.mdr.properties.parts import catalogue_of, prop, sheet_of

PRODUCT = prop("outside-list", "Product", outside_list="Products")
CATALOGUE = catalogue_of(product=PRODUCT)
ENTRIES = [["P-1", "Alpha"], ["P-2", "Beta"]]
SECRET = "Bearer open-sesame"


def sheet(library, entered, stored=None):
    sources = Sources(lists=outside_listings(library, CATALOGUE, ["product"]))
    return sheet_of(CATALOGUE, {"product": entered}, {"product": stored}, sources=sources)


def age_the_lists():
    OutsideList.objects.update(tried_at=timezone.now() - timedelta(hours=1))


def test_a_list_is_read_once_in_a_while_with_its_secret(library, service, make_list):
    make_list(secret_header="Authorization", secret=SECRET)
    assert sheet(library, "P-2").states["product"].words == "Beta"
    assert list(sheet(library, "P-3").faults) == ["product"]
    ((path, headers),) = service.asked
    assert (path, headers["Authorization"]) == ("/products?all=1", SECRET)


def test_an_outage_keeps_the_last_answer_says_so_and_is_waited_for_once(library, service, make_list):
    make_list()
    sheet(library, "P-1")
    service.status = 503
    age_the_lists()
    state = [sheet(library, "P-1").states["product"] for _ in range(3)][-1]
    assert state.words == "Alpha"
    assert "cannot be read just now. These are its choices of" in state.listing.notice
    assert len(service.asked) == 2

    service.status = 200
    age_the_lists()
    assert sheet(library, "P-1").states["product"].listing.notice == ""


def test_a_stored_value_outlives_a_list_that_was_never_read(library, service, make_list):
    make_list()
    service.shutdown()
    service.server_close()
    kept = sheet(library, "P-9", stored="P-9")
    assert (kept.is_complete, kept.changes) == (True, {})
    assert "cannot be reached" in OutsideList.objects.get().failure


@pytest.mark.parametrize(
    ("change", "failure"),
    [
        ({"status": 302}, "redirects"),
        ({"status": 401}, "status 401"),
        ({"trickles": True}, "no whole answer"),
        ({"body": b" " * 2_000_001}, "larger than"),
        ({"body": b"<html>"}, "not JSON"),
        ({"body": b"[" * 100_000}, "not JSON"),
        ({"body": b'{"data": []}'}, "no list at “data.items”"),
        ({"body": b'{"data": {"items": []}}'}, "has 0 entries"),
        ({"body": b'{"data": {"items": [{"id": "a"}, {"id": null}]}}'}, "Entry 2 has no value at “id”"),
        ({"body": rb'{"data": {"items": [{"id": "a\u0000"}]}}'}, "Entry 1 is not one line"),
    ],
)
def test_a_bad_answer_leaves_the_last_good_one(service, make_list, monkeypatch, change, failure):
    refresh(source := make_list())
    vars(service).update(change)
    if service.trickles:
        monkeypatch.setattr(fetching, "SECONDS", 0.3)
    refresh(source)
    source.refresh_from_db()
    assert failure in source.failure
    assert source.entries == ENTRIES
    assert not any("elsewhere" in path for path, _ in service.asked)


def test_numbers_in_an_answer_stay_as_written():
    entries = fetching.read_entries(b'\xef\xbb\xbf[1.10, "007", 1.10]', OutsideList())
    assert entries == [("1.10", "1.10"), ("007", "007")]


def test_only_a_plain_http_address_is_taken(service, make_list):
    for url in (
        service.url.replace("http", "ftp"),
        service.url.replace("//", "//ada:word@"),
        "products.json",
    ):
        with pytest.raises(Invalid) as refused:
            make_list(url=url)
        assert refused.value.field == "url"


def test_the_secret_stays_with_its_service_and_its_header(service, make_list):
    source = make_list(secret_header="X-Key", secret=SECRET)
    assert update_outside_list(actor=OPERATOR, source=source, url=f"{service.url}/v2").secret == SECRET
    with pytest.raises(Invalid, match="give the secret again"):
        update_outside_list(actor=OPERATOR, source=source, url=service.url.replace("http", "https"))
    with pytest.raises(Invalid, match="one line"):
        update_outside_list(actor=OPERATOR, source=source, secret="a\r\nb")
    assert update_outside_list(actor=OPERATOR, source=source, secret_header="").secret == ""
    assert AuditEntry.objects.filter(action="Removed the secret of an outside list").exists()


def test_an_administrator_keeps_lists_and_never_sees_the_secret(
    administrator, organisation, service, client, api, django_capture_on_commit_callbacks
):
    client.force_login(administrator)
    fields = {"name": "Products", "organisation": organisation.pk, "url": service.url, "value_path": "id"}
    fields |= {"list_path": "data.items", "secret_header": "X-Key"}
    add = reverse("admin:mdr_outsidelist_add")
    assert list(client.post(add, fields).context["adminform"].form.errors) == ["new_secret"]
    with django_capture_on_commit_callbacks(execute=True):
        client.post(add, fields | {"new_secret": SECRET})
    source = OutsideList.objects.get()
    page = client.get(reverse("admin:mdr_outsidelist_change", args=[source.pk])).text
    assert "Entries: 2." in page

    rest, url = api(administrator), f"/api/v1/outside-lists/{source.pk}/"
    changed = rest.patch(url, {"secret": f"{SECRET}-2", "label_path": "name.en"}, format="json")
    read = rest.post(f"{url}read/")
    assert (read.data["entry_count"], service.asked[-1][1]["X-Key"]) == (2, f"{SECRET}-2")
    trail = AuditEntry.objects.filter(subject="Outside list Products")
    assert trail.count() == 3
    assert "sesame" not in page + changed.text + read.text + str(list(trail.values()))


def test_a_sponsors_list_is_for_that_sponsor_alone(library, sponsor, make_list):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    source = make_list(organisation=acme.organisation)
    make_list(name="Countries")

    def picked(seen):
        return [option.value for option in options("outside-lists", Question("", current_catalogue(seen)))]

    assert (picked(acme), picked(zenith)) == (["Countries", "Products"], ["Countries"])
    assert "is not set up" in sheet(zenith, "").states["product"].listing.notice
    with pytest.raises(BadFile, match="There is no outside list “Products”"):
        released(zenith, product=PRODUCT)
    with pytest.raises(NotAllowed):
        update_outside_list(actor=acme.actor, source=source, name="Ours")


def test_a_list_in_use_is_neither_renamed_nor_deleted(library, make_list):
    source, spare = make_list(), make_list(name="Spare")
    released(library, product=PRODUCT)
    with pytest.raises(Conflict, match="the property “Product” reads this list"):
        update_outside_list(actor=OPERATOR, source=source, name="Goods")
    with pytest.raises(Conflict):
        delete_outside_list(actor=OPERATOR, source=source)
    delete_outside_list(actor=OPERATOR, source=spare)
    assert OutsideList.objects.get() == source
