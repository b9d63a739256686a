import pytest
from rest_framework.test import APIClient

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation
from core.models import AuditEntry, User
from tests.conftest import PASSWORD


def test_a_token_works_until_it_is_revoked(make_user, api):
    ada, program = api(make_user("ada")), APIClient()
    made = ada.post("/api/v1/tokens/", {"name": "Script"}).json()
    url = f"/api/v1/tokens/{made['id']}/"
    program.credentials(HTTP_AUTHORIZATION=f"Token {made['secret']}")
    assert program.get("/api/v1/users/me/").json()["username"] == "ada"
    assert ada.get(url).json()["last_used_at"] and "secret" not in ada.get(url).json()
    assert api(make_user("bo")).delete(url).status_code == 404
    assert ada.delete(url).status_code == 204
    assert AuditEntry.objects.first().action == "Revoked an API token"
    assert program.get("/api/v1/users/me/").status_code == 401


def test_people_see_only_themselves_and_change_only_their_details(make_user, administrator, api):
    user = make_user("ada")
    ada = api(user)
    assert [item["username"] for item in ada.get("/api/v1/users/").json()["results"]] == ["ada"]
    assert ada.get(f"/api/v1/users/{administrator.pk}/").status_code == 404
    assert ada.patch(f"/api/v1/users/{user.pk}/", {"password": PASSWORD}).status_code == 403
    changed = ada.patch("/api/v1/users/me/", {"phone": "12", "is_administrator": True}).json()
    assert (changed["phone"], changed["is_administrator"]) == ("12", False)


def test_an_administrator_creates_and_changes_users(administrator, organisation, api):
    admin = api(administrator)
    made = admin.post("/api/v1/users/", {"username": "ada", "password": PASSWORD}, format="json").json()
    assert made["organisations"] == [organisation.pk] and "password" not in made
    url = f"/api/v1/users/{made['id']}/"
    refused = admin.patch(url, {"name": "Ada", "password": "short"}, format="json")
    assert (refused.status_code, list(refused.json())) == (400, ["password"])
    assert User.objects.get(username="ada").name == ""
    assert admin.patch(url, {"is_curator": True}, format="json").json()["is_curator"]
    assert admin.get("/api/v1/users/?is_curator=true").json()["count"] == 1


@pytest.mark.parametrize("kind", ["organisations", "institutions"])
def test_only_administrators_write_organisations_and_institutions(administrator, make_user, api, kind):
    url = f"/api/v1/{kind}/"
    assert api(make_user("ada")).post(url, {"name": "North"}).status_code == 403
    admin = api(administrator)
    made = admin.post(url, {"name": "North"}).json()
    assert admin.patch(f"{url}{made['id']}/", {"name": "South"}).json()["name"] == "South"
    assert AuditEntry.objects.first().changes == [
        {"field": "Name", "old": "North", "new": "South", "tag": None}
    ]


def test_people_see_only_their_own_organisations(make_user, api):
    create_organisation(actor=OPERATOR, name="A rival")
    results = api(make_user("ada")).get("/api/v1/organisations/").json()["results"]
    assert [item["name"] for item in results] == ["Our organisation"]
