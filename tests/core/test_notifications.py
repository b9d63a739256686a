from smtplib import SMTPException

from core.jobs.sweep import sweep
from core.models import Job, Notification
from core.notifications.services import notify


def test_a_notification_is_mailed_to_open_accounts_with_an_address(worker, make_user, finish, mailoutbox):
    ada = make_user("ada", email="ada@example.org")
    closed = make_user("cy", email="cy@example.org", is_active=False)
    notify(users=[ada, ada, make_user("bo"), closed], text="R&D is\nready", link="/jobs/")
    finish(Job.objects.get())
    (mail,) = mailoutbox
    assert (mail.to, mail.subject) == (["ada@example.org"], "[ezTrial] R&D is ready")
    assert "R&D" in mail.body and "http://127.0.0.1:8000/jobs/" in mail.body
    assert sorted(Notification.objects.values_list("user__username", flat=True)) == ["ada", "bo"]
    assert not Job.objects.visible_to(ada).exists()


def test_mail_is_tried_three_times_and_its_failure_sends_no_more(make_user, monkeypatch):
    def refuse(*args):
        raise SMTPException

    monkeypatch.setattr("core.mail.send_mail", refuse)
    notify(users=[make_user("ada", email="ada@example.org")], text="Ready")
    for _ in range(5):
        sweep(all_waiting=True)
    assert Job.objects.values_list("state", "attempts").get() == ("failed", 3)
    assert Notification.objects.count() == 1


def test_the_bell_counts_what_is_unread(make_user, client):
    ada = make_user("ada")
    for text in ["One", "Two", "Three"]:
        notify(users=[ada], text=text, link="/jobs/")
    client.force_login(ada)
    assert client.post(f"/notifications/{Notification.objects.first().pk}/open/").url == "/jobs/"
    assert "Notifications, 2 unread" in client.get("/notifications/").text
    client.post("/notifications/read/")
    assert "unread" not in client.get("/notifications/").text


def test_only_its_reader_sees_or_marks_a_notification(make_user, administrator, api):
    user = make_user("ada")
    notify(users=[user], text="Ready")
    ada, other = api(user), api(administrator)
    url = f"/api/v1/notifications/{Notification.objects.get().pk}/read/"
    assert other.post(url).status_code == 404
    assert other.post("/api/v1/notifications/read-all/").status_code == 204
    assert ada.get("/api/v1/notifications/?unread=true").json()["count"] == 1
    assert ada.post(url).status_code == 204
    assert ada.get("/api/v1/notifications/?unread=true").json()["count"] == 0
