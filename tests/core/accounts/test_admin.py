import pytest

from core.models import AuditEntry, Institution, User
from tests.conftest import PASSWORD


@pytest.fixture
def admin(client, administrator):
    client.force_login(administrator)
    return client


def test_admin_signs_in_through_our_page_and_is_for_administrators(client, make_user):
    assert (
        client.get("/admin/core/user/", follow=True).redirect_chain[-1][0]
        == "/sign-in/?next=/admin/core/user/"
    )
    client.force_login(make_user("ada"))
    assert client.get("/admin/", follow=True).status_code == 403


def test_admin_offers_no_way_around_the_services(admin, administrator):
    assert admin.get("/admin/auth/group/").status_code == 404
    assert admin.get("/admin/password_change/").url == "/password/change/"
    assert admin.post(f"/admin/core/user/{administrator.pk}/delete/", {"post": "yes"}).status_code == 403
    assert administrator.password not in admin.get(f"/admin/core/user/{administrator.pk}/change/").text


def test_a_user_made_in_admin_is_audited_and_has_the_password(admin, administrator, organisation):
    values = {
        "username": "ada",
        "new_password": PASSWORD,
        "organisations": [organisation.pk],
        "is_active": "on",
    }
    assert admin.post("/admin/core/user/add/", values).status_code == 302
    ada = User.objects.get(username="ada")
    assert ada.check_password(PASSWORD) and list(ada.organisations.all()) == [organisation]
    assert AuditEntry.objects.get(action="Created a user", subject="User ada").user == administrator


def test_a_refusal_is_shown_at_its_field_and_nothing_is_stored(admin):
    reply = admin.post("/admin/core/user/add/", {"username": "ada", "name": "Typed", "new_password": "short"})
    assert list(reply.context["adminform"].form.errors) == ["new_password"]
    assert 'value="Typed"' in reply.text
    assert not User.objects.filter(username="ada").exists()


def test_administrators_cannot_demote_themselves(admin, administrator):
    values = {"username": administrator.username, "is_active": "on"}
    assert (
        "Ask another administrator" in admin.post(f"/admin/core/user/{administrator.pk}/change/", values).text
    )
    assert User.objects.get().is_administrator


def test_an_edit_in_admin_is_audited(admin):
    admin.post("/admin/core/institution/add/", {"name": "North", "city": "Leeds"})
    admin.post(
        f"/admin/core/institution/{Institution.objects.get().pk}/change/", {"name": "North", "city": "York"}
    )
    assert AuditEntry.objects.first().changes == [
        {"field": "City", "old": "Leeds", "new": "York", "tag": None}
    ]
