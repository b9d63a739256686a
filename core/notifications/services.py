from collections.abc import Iterable

from django.db import transaction
from django.utils import timezone

from core.accounts.models import User
from core.jobs.services import start_job
from core.notifications.models import Notification
from core.text import storable


@transaction.atomic
def notify(*, users: Iterable[User], text: str, link: str = "") -> None:
    """Tell the users, in the page and by e-mail. Mail is not private: name no patient and no treatment."""
    for user in dict.fromkeys(users):
        if not user.is_active:
            continue
        notification = Notification.objects.create(user=user, text=storable(text), link=link)
        if user.email:
            arguments = {"notification": notification.pk}
            start_job(actor=user, kind="notification-mail", title="Send a notification", arguments=arguments)


def mark_read(*, actor: User, notification: Notification | None = None) -> None:
    """Mark one of the actor's notifications as read, or else all of them."""
    unread = Notification.objects.visible_to(actor).unread()
    if notification:
        unread = unread.filter(pk=notification.pk)
    unread.update(read_at=timezone.now())
