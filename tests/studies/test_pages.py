import csv
import io
from html import escape
from xml.etree import ElementTree

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation, update_user
from core.models import Job
from studies.models import Study
from studies.navigation import PAGES
from studies.services.editing import edit
from studies.services.starting import start_study, titled
from studies.store.editing import with_node

MARKUP = '"><script>alert(1)</script>'
HUGE = "9" * 30


@pytest.fixture
def start(organisation):
    def start_one(number, title="", organisation=organisation):
        return start_study(actor=OPERATOR, number=number, organisation=organisation, design=titled(title))

    return start_one


@pytest.fixture
def admin(client, administrator):
    client.force_login(administrator)
    return client


def listed(client, **query):
    return [study.number for study in client.get("/studies/", query).context["object_list"]]


def queries(client, path):
    with CaptureQueriesContext(connection) as made:
        assert client.get(path).status_code == 200
    return len(made)


def test_the_list_holds_ones_own_studies_once_each(client, member, start, version):
    start("OTHER")
    client.force_login(member("nurse"))
    assert listed(client) == ["T2D-1"]
    assert "Upload a study" not in client.get("/studies/").text


def test_the_list_filters_and_sorts(admin, start):
    elsewhere = create_organisation(actor=OPERATOR, name="Elsewhere")
    start("A", "Zinc in asthma"), start("B", "Iron, 100% oral"), start("C", "Asthma at night", elsewhere)
    assert listed(admin, q="ASTHMA") == ["A", "C"]
    assert listed(admin, q="asthma zinc") == ["A"]
    assert listed(admin, q="%") == ["B"]
    assert listed(admin, organisation=elsewhere.pk) == ["C"]
    assert listed(admin, state="approved") == listed(admin, state="nonsense") == []
    assert listed(admin, sort="title") == listed(admin, sort="-number") == ["C", "B", "A"]
    assert listed(admin, sort="roles__user__password") == ["A", "B", "C"]


def test_the_list_pages_and_its_queries_do_not_grow(admin, start):
    start("S00")
    for_one = queries(admin, "/studies/"), queries(admin, "/api/v1/studies/")
    for n in range(1, 27):
        start(f"S{n:02}")
    assert (queries(admin, "/studies/"), queries(admin, "/api/v1/studies/")) == for_one
    assert listed(admin, page=2) == ["S25", "S26"]


def test_the_team_pages_queries_do_not_grow(admin, version, member):
    team = f"/studies/{version.study.pk}/team/"
    member("owner"), admin.get(team)
    for_one = queries(admin, team)
    member("nurse"), member("doctor")
    assert queries(admin, team) == for_one


def test_the_list_is_exported_as_filtered_and_sorted(admin, start, finish):
    start("A", "Asthma"), start("B", "Gout"), start("C", "Asthma again")
    admin.post("/studies/?q=asthma&sort=-number", {"file_type": "csv"})
    rows = csv.DictReader(io.StringIO(finish(Job.objects.get()).result().decode("utf-8-sig")))
    assert [(row["protocol_number"], row["title"]) for row in rows] == [
        ("C", "Asthma again"),
        ("A", "Asthma"),
    ]


def test_a_bad_filter_does_not_export_everything(admin, version, finish):
    admin.post("/studies/?state=nonsense", {"file_type": "xlsx"})
    assert "Filter “state”" in finish(Job.objects.get()).error


def test_a_new_study_keeps_a_refused_form_and_then_offers_the_first_step(client, member, organisation):
    client.force_login(member("designer"))
    form = {"title": "Typed with care", "organisation": organisation.pk}
    refused = client.post("/studies/new/", form | {"number": "t2d-1"})
    assert "is taken" in refused.context["form"].errors["number"][0] and "Typed with care" in refused.text

    client.post("/studies/new/", form | {"number": "NEW-1"})
    overview = Study.objects.get(number="NEW-1").versions.get().get_absolute_url()
    for page in ["arms/", "schedule/"]:
        assert "Load a USDM file into this draft" in client.get(overview + page).text


def test_the_pages_show_the_design(admin, version):
    shown = {
        "": ["Phase II Trial", "EZT-101 25 mg"],
        "pages/other-sections/": ["Has given written informed consent.", "Exclusion criteria"],
        "arms/": ["Screening → Placebo run-in → EZT-101 10 mg → Follow-up"],
        "schedule/": ["Week 12", "<td>85</td>", "±3 days"],  # Day 1, and 12 weeks of 7 days.
    }
    for page, texts in shown.items():
        html = admin.get(version.get_absolute_url() + page).text
        assert [text for text in texts if text not in html] == []


@pytest.mark.parametrize("role", ["owner", "nurse", "sponsor"])
def test_the_sidebar_offers_just_what_the_role_can_open(client, version, member, role):
    client.force_login(member(role))
    html = client.get(version.get_absolute_url()).text
    for url in (page.url(version) for page in PAGES):
        assert (f'href="{url}"' in html) == (client.get(url).status_code == 200)


def test_the_team_page_gives_and_takes_roles(client, version, member, make_user):
    owner, team = member("owner"), f"/studies/{version.study.pk}/team/"
    client.force_login(owner)
    remove_owner = f"{team}{version.study.roles.get().pk}/remove/"
    assert "is the only owner" in client.post(remove_owner, follow=True).text
    form = {"user": make_user("ada").pk, "role": "owner"}
    assert "ada now has the role of owner" in client.post(team, form, follow=True).text
    assert "already has the role" in client.post(team, form).text
    assert client.post(remove_owner).url == "/studies/"


def test_the_team_page_marks_a_role_that_no_longer_counts(admin, version, member):
    nurse, team = member("nurse"), f"/studies/{version.study.pk}/team/"
    assert "No access" not in admin.get(team).text
    update_user(actor=OPERATOR, user=nurse, organisations=[])
    assert "No access" in admin.get(team).text


def test_a_role_is_not_removed_through_another_study(admin, version, member, start):
    member("nurse")
    path = f"/studies/{start('OTHER').study.pk}/team/{version.study.roles.get().pk}/remove/"
    assert admin.post(path).status_code == 404


def test_users_text_stays_text_in_pages_and_in_the_drawing(admin, version, member):
    update_user(actor=OPERATOR, user=member("nurse"), name=MARKUP, job_title=MARKUP)
    Study.objects.update(number=MARKUP)
    with edit(OPERATOR, version, "Changed all the text", MARKUP) as draft:
        for uid in draft.design.by_uid:
            node = draft.design.by_uid[uid]
            texts = {"name", "text", "description", "entry_condition"} & node.fields().keys()
            draft.design = with_node(draft.design, node.replace(**dict.fromkeys(texts, f"{MARKUP} &\x0b")))

    for url in ["/studies/", "/admin/studies/studyrole/", *(page.url(version) for page in PAGES)]:
        html = admin.get(url).text
        assert escape(MARKUP) in html and "<script>alert" not in html, url
    drawing = ElementTree.fromstring(admin.get(f"{version.get_absolute_url()}schematic.svg").getvalue())
    assert not drawing.findall(".//{*}script")
    assert MARKUP in "".join(text.text for text in drawing.findall(".//{*}text"))


@pytest.mark.parametrize("prefix", ["", "/api/v1"])
def test_odd_numbers_in_an_address_are_not_found(admin, version, prefix):
    study = f"{prefix}/studies/{version.study.pk}"
    numbers = [
        "2.0",
        "1.1",
        "1.0.0",
        "-1.0",
        "1e0",
        ".",
        "².0",
        "x",
        " ",
        "40000.0",
        "9999.9999",
        HUGE,
        "9" * 5000,
    ]
    paths = [f"{study}/versions/{number}/" for number in numbers]
    for number in [0, 2**31, 2**63, HUGE, "9" * 5000]:
        paths += [f"{prefix}/studies/{number}/{rest}" for rest in ("", "versions/", "versions/1.0/arms/")]
    paths.append(f"{prefix}/studies/?page={HUGE}")
    assert [path for path in paths if admin.get(path).status_code != 404] == []


def test_huge_numbers_in_forms_and_filters_are_no_server_error(admin, version):
    admin.raise_request_exception = False
    team = f"/studies/{version.study.pk}/team/"
    asked = [
        (admin.post(f"{team}{HUGE}/remove/"), 404),
        (admin.post(team, {"user": HUGE, "role": "nurse"}), 200),
        (admin.post(f"/notifications/{HUGE}/open/"), 404),
        (admin.post(f"/profile/tokens/{HUGE}/revoke/"), 404),
        (admin.get("/studies/", {"organisation": HUGE}), 200),
        (admin.get(f"/admin/studies/study/{HUGE}/change/"), 302),
        (admin.get("/api/v1/studies/", {"organisation": HUGE}), 400),
        (admin.get("/api/v1/roles/", {"study": HUGE}), 400),
        (admin.post("/api/v1/roles/", {"study": HUGE, "user": "ada", "role": "nurse"}), 404),
        (admin.post("/api/v1/studies/", {"number": "A", "title": "A", "organisation": HUGE}), 400),
    ]
    assert [reply.status_code for reply, _ in asked] == [status for _, status in asked]
