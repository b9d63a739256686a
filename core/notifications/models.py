from collections.abc import Callable

from django.db import models

from core.accounts.models import User

Guard = Callable[[User], models.Q]
_guards: list[Guard] = []


def register_guard(guard: Guard) -> None:
    """The guard returns the condition that a notification must meet for its user still to see it."""
    _guards.append(guard)


class NotificationQuerySet(models.QuerySet["Notification"]):
    def visible_to(self, user: User) -> "NotificationQuerySet":
        return self.filter(*(guard(user) for guard in _guards), user=user)

    def unread(self) -> "NotificationQuerySet":
        return self.filter(read_at=None)


class Notification(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="notifications")
    text = models.TextField()
    link = models.TextField(blank=True, help_text="A path on this site.")
    created_at = models.DateTimeField(auto_now_add=True)
    read_at = models.DateTimeField(null=True)

    objects = NotificationQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.text
