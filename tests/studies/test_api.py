import pytest
from django.core.management import call_command
from drf_spectacular.drainage import reset_generator_stats

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation
from studies.services.starting import start_study, titled

STUDIES, ROLES = "/api/v1/studies/", "/api/v1/roles/"


@pytest.fixture
def seven_studies(organisation):
    for n in range(7):
        design = titled("Gout" if n % 2 else "Asthma")
        start_study(actor=OPERATOR, number=f"S{6 - n}", organisation=organisation, design=design)


def numbers(reply):
    return [study["number"] for study in reply.json()["results"]]


def test_a_token_lists_its_users_studies(api, member, seven_studies):
    (study,) = api(member("nurse")).get(STUDIES).json()["results"]
    shown = [study[name] for name in ("number", "phase", "version", "state")]
    assert shown == ["T2D-1", "Phase II Trial", "1.0", "in_progress"]


def test_studies_are_filtered_and_ordered(api, administrator, seven_studies):
    client = api(administrator)
    assert numbers(client.get(STUDIES, {"q": "gout", "ordering": "-number"})) == ["S5", "S3", "S1"]
    assert numbers(client.get(STUDIES, {"state": "approved"})) == []
    refused = client.get(STUDIES, {"state": "nonsense"})
    assert (refused.status_code, list(refused.json())) == (400, ["state"])


def test_rows_that_tie_are_paged_in_the_order_that_they_were_made(api, administrator, seven_studies):
    client, address, pages = api(administrator), f"{STUDIES}?ordering=title&page_size=3", []
    while address:
        reply = client.get(address)
        pages.append(numbers(reply))
        address = reply.json()["next"]
    assert pages == [["S6", "S4", "S2"], ["S0", "S5", "S3"], ["S1"]]


def test_a_study_is_started_and_errors_name_their_field(api, member, organisation):
    client = api(member("designer"))
    given = {"number": "NEW-1", "title": "New", "organisation": organisation.pk}
    made = client.post(STUDIES, given, format="json")
    assert made.status_code == 201 and given.items() <= made.json().items()
    again = client.post(STUDIES, given, format="json")
    assert (again.status_code, again.json()) == (409, {"number": ["The protocol number NEW-1 is taken."]})
    assert set(client.post(STUDIES, {}, format="json").json()) == set(given)
    for body in ["{", "[]", "null"]:
        assert client.post(STUDIES, body, content_type="application/json").status_code == 400


def test_an_administrator_moves_a_study(api, administrator, version):
    given = {"organisation": create_organisation(actor=OPERATOR, name="Elsewhere").pk}
    moved = api(administrator).patch(f"{STUDIES}{version.study.pk}/", given, format="json")
    assert moved.json()["organisation"] == given["organisation"]


def test_roles_are_given_filtered_and_taken(api, member, make_user, version):
    client = api(member("owner"))
    make_user("ada")
    given = {"study": version.study.pk, "user": "ADA", "role": "nurse"}
    held = client.post(ROLES, given).json()
    assert client.get(ROLES, {"study": version.study.pk, "role": "nurse"}).json()["results"] == [held]
    assert client.post(ROLES, given).status_code == 409
    assert list(client.post(ROLES, given | {"user": "nobody"}).json()) == ["user"]
    assert client.delete(f"{ROLES}{held['id']}/").status_code == 204
    assert client.get(ROLES, {"user": "ada"}).json()["count"] == 0


def test_lists_hold_nothing_of_a_hidden_study(api, member, make_user, version):
    member("owner")
    stranger = api(make_user("stranger"))
    for path in [STUDIES, f"{ROLES}?study={version.study.pk}", "/api/v1/audit-entries/"]:
        assert stranger.get(path).json()["count"] == 0


def test_a_version_gives_its_design_arms_and_schedules(api, member, version):
    client, versions = api(member("nurse")), f"{STUDIES}{version.study.pk}/versions/"
    assert [each["number"] for each in client.get(versions).json()["results"]] == ["1.0"]
    assert client.get(f"{versions}1.0/").json()["findings"] == []
    design = client.get(f"{versions}1.0/design/").json()
    assert design["hash"] == version.design().digest
    assert design["sections"]["inclusion"]["criteria"][0]["text"] == "Has given written informed consent."

    placebo, *_ = client.get(f"{versions}1.0/arms/").json()
    assert [step["element_code"] for step in placebo["steps"]] == ["SCRN", "RUNIN", "PBO", "FU"]
    main, _ = client.get(f"{versions}1.0/schedules/").json()
    # Weeks -4, -2, 0, 2, 4, 8, 12 and 14, where the baseline is day 1 and there is no day 0.
    assert [visit["day"] for visit in main["visits"]] == [-28, -14, 1, 15, 29, 57, 85, 99]
    drawing = client.get(f"{versions}1.0/schematic/", headers={"Accept": "image/svg+xml"})
    assert drawing["Content-Type"] == "image/svg+xml"


def test_the_openapi_schema_is_valid_and_made_without_warnings(db, tmp_path):
    reset_generator_stats()
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yaml")
    assert "/api/v1/imports/" in (tmp_path / "schema.yaml").read_text()
